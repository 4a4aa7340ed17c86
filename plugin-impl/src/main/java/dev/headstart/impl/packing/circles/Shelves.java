package dev.headstart.impl.packing.circles;

import dev.headstart.packing.circles.Circle;
import dev.headstart.packing.circles.CirclePacking;
import dev.headstart.packing.circles.Layout;
import dev.headstart.packing.circles.Placement;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Run;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Next fit by decreasing height on the circles' bounding squares, in exact decimals. O(n log n).
 *
 * <p>Shelves run along a bin's shorter side. Then the squares cover over a quarter of every bin that is closed for lack
 * of space (Meir and Moser, 1968), and two bins in a row carry over one payload if the first is closed for weight. A
 * strip is at most twice the squares' area over its width, plus the first shelf (Coffman, Garey, Johnson and Tarjan,
 * 1980). A clearance grows the circles by half of it and the container by all of it.
 */
final class Shelves {
    private static final double BIN_FACTOR = 5.093; // 16/π, rounded up
    private static final double PAYLOAD_FACTOR = 7.093;
    private static final double STRIP_FACTOR = 2.5465; // 8/π, rounded up

    private Shelves() {}

    static Promise promise(CirclePacking problem) {
        if (!problem.isStrip()) {
            return Promise.factor(payloadBinds(problem) ? PAYLOAD_FACTOR : BIN_FACTOR, "Meir and Moser (1968)")
                    .plus(1);
        }
        BigDecimal largest = problem.circles().stream()
                .filter(circle -> circle.count() > 0)
                .map(Circle::radius)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        BigDecimal additive = largest.add(largest).add(problem.clearance().multiply(BigDecimal.valueOf(STRIP_FACTOR)));
        return Promise.factor(STRIP_FACTOR, "Coffman, Garey, Johnson and Tarjan (1980)")
                .plus(additive.round(new MathContext(10, RoundingMode.UP)).doubleValue());
    }

    static boolean payloadBinds(CirclePacking problem) {
        return problem.scaledTotalWeight() > problem.scaledPayload();
    }

    /** The circles that have copies, by falling radius and then falling weight. */
    static List<Circle> largestFirst(CirclePacking problem) {
        return problem.circles().stream()
                .filter(circle -> circle.count() > 0)
                .sorted(Comparator.comparing((Circle circle) -> circle.radius())
                        .thenComparingLong(Circle::scaledWeight)
                        .reversed())
                .toList();
    }

    /** Offers the shelves with their guarantee, unless that has been done in this solve. */
    static void offerOnce(CirclePacking problem, Run<Layout> run) {
        run.shared(Shelves.class, () -> {
            run.offer(pack(problem), promise(problem));
            return new Shelves();
        });
    }

    static Layout pack(CirclePacking problem) {
        BigDecimal height = problem.height().orElse(problem.width());
        boolean turned = height.compareTo(problem.width()) < 0;
        BigDecimal shelfLength = problem.width().min(height);
        BigDecimal depth = problem.width().max(height);
        List<Placement> placements = new ArrayList<>(problem.pieceCount());
        int bin = 1;
        long weight = 0;
        BigDecimal along = BigDecimal.ZERO;
        BigDecimal floor = BigDecimal.ZERO;
        BigDecimal nextFloor = BigDecimal.ZERO;
        for (Circle circle : largestFirst(problem)) {
            BigDecimal diameter = circle.radius().add(circle.radius());
            BigDecimal pitch = diameter.add(problem.clearance());
            for (int copy = 0; copy < circle.count(); copy++) {
                if (along.add(diameter).compareTo(shelfLength) > 0) {
                    along = BigDecimal.ZERO;
                    floor = nextFloor;
                }
                boolean full = !problem.isStrip() && floor.add(diameter).compareTo(depth) > 0;
                if (full || circle.scaledWeight() > problem.scaledPayload() - weight) {
                    bin++;
                    weight = 0;
                    along = BigDecimal.ZERO;
                    floor = BigDecimal.ZERO;
                }
                if (along.signum() == 0) {
                    nextFloor = floor.add(pitch);
                }
                BigDecimal x = along.add(circle.radius());
                BigDecimal y = floor.add(circle.radius());
                placements.add(new Placement(circle.id(), bin, turned ? y : x, turned ? x : y));
                along = along.add(pitch);
                weight += circle.scaledWeight();
            }
        }
        return Layout.of(placements);
    }
}

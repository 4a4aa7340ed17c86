package dev.headstart.impl.packing.circles;

import dev.headstart.packing.circles.Circle;
import dev.headstart.packing.circles.CirclePacking;
import dev.headstart.packing.circles.Layout;
import dev.headstart.problem.Quantities;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Fills square bins by first fit on the circles' areas, and lays each bin out with {@link SplitLayout}.
 *
 * <p>Uses at most 2.79 times the optimum plus one bin. If the last bin starts with a circle of size over 1/2, every bin
 * does and no two of those share a bin. If its size is at most 1/3, the other bins are two thirds full. Otherwise every
 * other bin has one large or two medium circles, and no bin can hold more than 2.5 times that. Assumes square bins and
 * no payload that binds. O(n log n). Fekete, Morr and Scheffer (2019).
 */
public final class SplitPacking extends CircleAlgorithm {
    static final Promise PROMISE =
            Promise.factor(2.79, "Fekete, Morr and Scheffer (2019)").plus(1);

    /** A little under the area π/(3+2√2) that always fits a unit square. The rest pays for rounding. */
    private static final double SAFE_AREA = 0.5389;

    /** Marks a solve in which this plan has been offered. */
    private record Offered() {}

    /** For the service loader. */
    public SplitPacking() {
        super(
                "circle-bin-split",
                Role.byDefault(Stage.CONSTRUCT, 10),
                "Split Packing: at most 2.79 x optimum + 1 bins, for square bins without a binding payload.");
    }

    @Override
    public Applicability applicability(CirclePacking problem) {
        return check(problem);
    }

    @Override
    public Promise promise(CirclePacking problem, Context context) {
        return PROMISE;
    }

    static Applicability check(CirclePacking problem) {
        if (problem.isStrip()) {
            return needsBins(problem);
        }
        BigDecimal height = problem.height().orElseThrow();
        if (height.compareTo(problem.width()) != 0) {
            return Applicability.no("It needs square bins, and these are "
                    + problem.width().toPlainString() + " x " + height.toPlainString() + ".");
        }
        if (Shelves.payloadBinds(problem)) {
            return Applicability.no("It takes no payload into account, and the circles weigh "
                    + Quantities.format(problem.scaledTotalWeight()) + ", more than the payload of "
                    + Quantities.format(problem.scaledPayload()) + ".");
        }
        return Applicability.applies();
    }

    @Override
    public void run(CirclePacking problem, Run<Layout> run) {
        offerOnce(problem, run);
    }

    static void offerOnce(CirclePacking problem, Run<Layout> run) {
        run.shared(Offered.class, () -> {
            SplitLayout layout = new SplitLayout(problem);
            for (List<Circle> bin : firstFit(problem, layout)) {
                if (run.shouldStop() && run.best().isPresent()) {
                    return new Offered();
                }
                layout.addBin(bin);
            }
            run.offer(layout.finish(), PROMISE);
            return new Offered();
        });
    }

    private static List<List<Circle>> firstFit(CirclePacking problem, SplitLayout layout) {
        int leaves = Integer.highestOneBit(problem.pieceCount()) * 2;
        double[] mostRoom = new double[2 * leaves];
        Arrays.fill(mostRoom, 1);
        List<List<Circle>> bins = new ArrayList<>();
        for (Circle circle : Shelves.largestFirst(problem)) {
            double radius = layout.relativeRadius(circle);
            double size = Math.min(Math.PI * radius * radius / SAFE_AREA, pairsUp(problem, circle) ? 0.5 : 1);
            for (int copy = 0; copy < circle.count(); copy++) {
                int node = 1;
                while (node < leaves) {
                    node = mostRoom[2 * node] >= size ? 2 * node : 2 * node + 1;
                }
                if (node - leaves == bins.size()) {
                    bins.add(new ArrayList<>());
                }
                bins.get(node - leaves).add(circle);
                mostRoom[node] -= size;
                for (node /= 2; node > 0; node /= 2) {
                    mostRoom[node] = Math.max(mostRoom[2 * node], mostRoom[2 * node + 1]);
                }
            }
        }
        return bins;
    }

    /** Whether two such circles fit opposite corners, exactly. */
    private static boolean pairsUp(CirclePacking problem, Circle circle) {
        BigDecimal diameter = circle.radius().add(circle.radius());
        BigDecimal offset = problem.width().subtract(diameter).pow(2);
        return offset.add(offset).compareTo(diameter.add(problem.clearance()).pow(2)) >= 0;
    }
}

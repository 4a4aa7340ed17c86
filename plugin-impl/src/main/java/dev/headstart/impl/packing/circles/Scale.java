package dev.headstart.impl.packing.circles;

import dev.headstart.packing.circles.Circle;
import dev.headstart.packing.circles.CirclePacking;
import dev.headstart.packing.circles.Layout;
import dev.headstart.packing.circles.Placement;
import dev.headstart.problem.Quantities;
import dev.headstart.spi.Context;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Takes a problem to a {@link Grid} and layouts back, so that what fits on the grid fits in exact decimals.
 *
 * <p>The unit is a power of ten, about 1e-12 of the shorter side, so lengths as people write them are whole numbers and
 * exact fits stay exact. Longer radii are rounded up and longer sides down. Circles of one size and weight are one
 * kind.
 */
final class Scale {
    private static final int SHORT_SIDE_DIGITS = 12;
    private static final int LONG_SIDE_DIGITS = 14;
    private static final BigDecimal HALF = new BigDecimal("0.5");

    /** A circle that fills the width to within a unit is moved by less than this on its way back. */
    private static final int NUDGE = 4;

    final Grid grid;
    private final CirclePacking problem;
    private final BigDecimal halfClearance;
    private final int decimals;
    private final List<List<Circle>> members = new ArrayList<>();
    private final int[] kindOf;

    Scale(CirclePacking problem) {
        this.problem = problem;
        halfClearance = problem.clearance().multiply(HALF);
        kindOf = new int[problem.circles().size()];
        boolean weighed = Shelves.payloadBinds(problem);
        BigDecimal inOneRow = BigDecimal.ZERO;
        Circle previous = null;
        for (Circle circle : Shelves.largestFirst(problem)) {
            if (previous == null
                    || previous.radius().compareTo(circle.radius()) != 0
                    || (weighed && previous.scaledWeight() != circle.scaledWeight())) {
                members.add(new ArrayList<>());
            }
            members.get(members.size() - 1).add(circle);
            kindOf[problem.circleIndex(circle.id())] = members.size() - 1;
            inOneRow =
                    inOneRow.add(circle.radius().add(halfClearance).multiply(BigDecimal.valueOf(2L * circle.count())));
            previous = circle;
        }
        // No side needs to be longer than this, and a longer one would cost digits.
        BigDecimal ample = inOneRow.add(inOneRow);
        BigDecimal width = problem.width().add(problem.clearance()).min(ample);
        BigDecimal height =
                problem.height().map(problem.clearance()::add).orElse(ample).min(ample);
        decimals =
                Math.min(SHORT_SIDE_DIGITS - digits(width.min(height)), LONG_SIDE_DIGITS - digits(width.max(height)));
        grid = grid(units(width, RoundingMode.FLOOR), units(height, RoundingMode.FLOOR), weighed);
    }

    private Grid grid(double width, double height, boolean weighed) {
        double[] radius = new double[members.size()];
        long[] weight = new long[radius.length];
        int[] count = new int[radius.length];
        for (int kind = 0; kind < radius.length; kind++) {
            Circle first = members.get(kind).get(0);
            radius[kind] = units(first.radius().add(halfClearance), RoundingMode.CEILING);
            radius[kind] += 2 * radius[kind] > Math.min(width, height) ? NUDGE : 0;
            weight[kind] = weighed ? first.scaledWeight() : 0;
            count[kind] = members.get(kind).stream().mapToInt(Circle::count).sum();
        }
        return new Grid(width, height, weighed ? problem.scaledPayload() : Quantities.LIMIT, radius, weight, count);
    }

    static Scale of(CirclePacking problem, Context context) {
        return context.shared(Scale.class, () -> new Scale(problem));
    }

    private static int digits(BigDecimal value) {
        return value.precision() - value.scale();
    }

    private double units(BigDecimal length, RoundingMode rounding) {
        return (double) length.scaleByPowerOfTen(decimals).setScale(0, rounding).longValueExact();
    }

    /** A circle of this kind, as the user gave it. */
    Circle example(int kind) {
        return members.get(kind).get(0);
    }

    /** About what the checker will charge for these sheets. */
    double cost(List<Sheet> sheets) {
        if (!problem.isStrip()) {
            return sheets.size();
        }
        return BigDecimal.valueOf((long) sheets.get(0).top, decimals)
                .subtract(problem.clearance())
                .doubleValue();
    }

    Layout toLayout(List<Sheet> sheets) {
        int[] member = new int[members.size()];
        int[] used = new int[members.size()];
        List<Placement> placements = new ArrayList<>(problem.pieceCount());
        for (int bin = 0; bin < sheets.size(); bin++) {
            Sheet sheet = sheets.get(bin);
            for (int index = 0; index < sheet.size(); index++) {
                int kind = sheet.kinds[index];
                Circle circle = members.get(kind).get(member[kind]);
                if (++used[kind] == circle.count()) {
                    used[kind] = 0;
                    member[kind]++;
                }
                BigDecimal x = coordinate(sheet.x[index], circle, Optional.of(problem.width()));
                BigDecimal y = coordinate(sheet.y[index], circle, problem.height());
                placements.add(new Placement(circle.id(), bin + 1, x, y));
            }
        }
        return Layout.of(placements);
    }

    private BigDecimal coordinate(double units, Circle circle, Optional<BigDecimal> side) {
        BigDecimal exact = BigDecimal.valueOf((long) units, decimals)
                .subtract(halfClearance)
                .max(circle.radius());
        return side.isEmpty() ? exact : exact.min(side.get().subtract(circle.radius()));
    }

    /** One bin of a feasible plan at the nearest grid points, where its circles may overlap by a unit or two. */
    Sheet toSheet(List<Placement> bin) {
        int[] kinds = new int[bin.size()];
        double[] x = new double[kinds.length];
        double[] y = new double[kinds.length];
        for (int index = 0; index < kinds.length; index++) {
            Placement at = bin.get(index);
            kinds[index] = kindOf[problem.circleIndex(at.circle())];
            x[index] = Math.rint(
                    at.x().add(halfClearance).scaleByPowerOfTen(decimals).doubleValue());
            y[index] = Math.rint(
                    at.y().add(halfClearance).scaleByPowerOfTen(decimals).doubleValue());
        }
        return new Sheet(grid, kinds, x, y);
    }
}

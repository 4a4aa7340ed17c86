package dev.headstart.packing.circles;

import dev.headstart.internal.Wording;
import dev.headstart.problem.Evaluation;
import dev.headstart.problem.Quantities;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Tests a layout against every rule in exact decimal arithmetic, in O(n log n) whatever the radii.
 *
 * <p>A vertical line sweeps each bin. Disjoint discs cut it in the order of their centres, and the two discs with the
 * leftmost overlap are neighbours in that order before the line passes it. So only neighbours are compared (Shamos and
 * Hoey, 1976). If any circles overlap, at least one pair is reported.
 */
final class LayoutCheck {
    private static final int MOST_VIOLATIONS = 100;
    private static final BigDecimal HALF = new BigDecimal("0.5");
    private static final Comparator<Disc> UPWARDS =
            Comparator.<Disc, BigDecimal>comparing(disc -> disc.at().y()).thenComparingInt(Disc::number);

    /** A circle grown by half the clearance. */
    private record Disc(int number, Placement at, BigDecimal radius, BigDecimal left, BigDecimal right) {}

    private final CirclePacking problem;
    private final BigDecimal halfClearance;
    private final int[] placed;
    private final List<String> violations = new ArrayList<>();
    private BigDecimal top = BigDecimal.ZERO;

    /** With repeats. Once there are enough, the geometry is looked at no further. */
    private int reports;

    LayoutCheck(CirclePacking problem) {
        this.problem = problem;
        halfClearance = problem.clearance().multiply(HALF);
        placed = new int[problem.circles().size()];
    }

    Evaluation evaluate(Layout layout) {
        List<List<Placement>> bins = layout.bins();
        bins.forEach(this::checkBin);
        for (int index = 0; index < placed.length; index++) {
            Circle circle = problem.circles().get(index);
            if (placed[index] != circle.count()) {
                report("The " + circle + " is placed " + Wording.count(placed[index], "time") + ", but its count is "
                        + circle.count() + ".");
            }
        }
        double cost = problem.isStrip() ? Double.parseDouble(top.toString()) : bins.size();
        return Evaluation.of(cost, Map.of(problem.isStrip() ? "height" : "bins", cost), violations);
    }

    private void checkBin(List<Placement> placements) {
        int bin = placements.get(0).bin();
        if (problem.isStrip() && bin != 1) {
            report("The " + describe(placements.get(0)) + " is in bin " + bin + ", but a strip is bin 1.");
        }
        List<Disc> discs = new ArrayList<>(placements.size());
        long weight = 0;
        for (Placement at : placements) {
            int index = problem.circleIndex(at.circle());
            Circle circle = problem.circles().get(index);
            placed[index]++;
            weight = Math.min(weight + circle.scaledWeight(), 2 * Quantities.LIMIT);
            BigDecimal upperEdge = at.y().add(circle.radius());
            top = top.max(upperEdge);
            if (reports >= MOST_VIOLATIONS) {
                continue;
            }
            checkWalls(at, circle.radius(), upperEdge);
            BigDecimal grown = circle.radius().add(halfClearance);
            discs.add(new Disc(
                    discs.size(), at, grown, at.x().subtract(grown), at.x().add(grown)));
        }
        if (weight > problem.scaledPayload()) {
            report("Bin " + bin + " holds a weight of " + Quantities.format(weight) + ", but its payload is "
                    + Quantities.format(problem.scaledPayload()) + ".");
        }
        sweep(discs);
    }

    private void checkWalls(Placement at, BigDecimal radius, BigDecimal upperEdge) {
        checkWall(at, "left", radius, at.x());
        checkWall(at, "bottom", radius, at.y());
        checkWall(at, "right", at.x().add(radius), problem.width());
        checkWall(at, "top", upperEdge, problem.height().orElse(upperEdge));
    }

    private void checkWall(Placement at, String wall, BigDecimal needed, BigDecimal available) {
        if (needed.compareTo(available) > 0) {
            report("The " + describe(at) + " crosses the " + wall + " wall of " + container(at) + " by "
                    + Lengths.format(needed.subtract(available)) + ".");
        }
    }

    private void sweep(List<Disc> discs) {
        List<Disc> leaving = new ArrayList<>(discs);
        leaving.sort(Comparator.comparing(Disc::right));
        discs.sort(Comparator.comparing(Disc::left));
        TreeSet<Disc> cut = new TreeSet<>(UPWARDS);
        int entered = 0;
        for (Disc gone : leaving) {
            while (entered < discs.size() && discs.get(entered).left().compareTo(gone.right()) < 0) {
                Disc disc = discs.get(entered++);
                checkPair(cut.lower(disc), disc);
                checkPair(disc, cut.higher(disc));
                cut.add(disc);
            }
            cut.remove(gone);
            checkPair(cut.lower(gone), cut.higher(gone));
        }
    }

    private void checkPair(@Nullable Disc lower, @Nullable Disc upper) {
        if (lower == null || upper == null || reports >= MOST_VIOLATIONS) {
            return;
        }
        BigDecimal needed = lower.radius().add(upper.radius());
        BigDecimal up = upper.at().y().subtract(lower.at().y());
        if (up.compareTo(needed) >= 0) {
            return;
        }
        BigDecimal across = upper.at().x().subtract(lower.at().x());
        if (across.multiply(across).add(up.multiply(up)).compareTo(needed.multiply(needed)) < 0) {
            String fault = halfClearance.signum() == 0
                    ? " overlap"
                    : " overlap or are closer than the clearance of " + Lengths.format(problem.clearance());
            report("In " + container(lower.at()) + ", " + describe(lower.at()) + " and " + describe(upper.at()) + fault
                    + ": their centres must be at least " + Lengths.format(needed) + " apart.");
        }
    }

    private void report(String violation) {
        reports++;
        if (violations.size() < MOST_VIOLATIONS && !violations.contains(violation)) {
            violations.add(violation);
        }
    }

    private String container(Placement at) {
        return problem.isStrip() ? "the strip" : "bin " + at.bin();
    }

    private static String describe(Placement at) {
        return Circle.label(at.circle()) + " at (" + Lengths.format(at.x()) + ", " + Lengths.format(at.y()) + ")";
    }
}

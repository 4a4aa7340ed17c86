package dev.headstart.impl.packing.circles;

import dev.headstart.packing.circles.Circle;
import dev.headstart.packing.circles.CirclePacking;
import dev.headstart.packing.circles.Layout;
import dev.headstart.packing.circles.Placement;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/**
 * Lays out circles that cover at most 53.89% of a square, by halving the set and a right triangle in step.
 *
 * <p>Each group gets the isosceles right triangle whose incircle has the group's area. The work is done in a unit
 * square on radii a little too large, so that rounding the centres to 14 digits cannot make an overlap.
 */
final class SplitLayout {
    private static final double GROWTH = 1 + 2e-5;
    private static final double PADDING = 1e-11;
    private static final double ROOT_HALF = Math.sqrt(0.5);
    private static final int DIGITS = 14;

    /** A corner with a right angle, and the direction of one leg. The other leg lies a quarter turn to its left. */
    private record Corner(double x, double y, double legX, double legY) {}

    private record Disc(Circle circle, double area) {}

    private record Group(List<Disc> discs, double area) {}

    private final CirclePacking problem;
    private final double side;
    private final double halfClearance;
    private final int decimals;
    private final List<Placement> placements = new ArrayList<>();
    private int bin;

    SplitLayout(CirclePacking problem) {
        this.problem = problem;
        BigDecimal grown = problem.width().add(problem.clearance());
        side = grown.doubleValue();
        halfClearance = problem.clearance().doubleValue() / 2;
        decimals = DIGITS - grown.precision() + grown.scale();
    }

    /** The radius with half the clearance, as a share of the side with all of it. */
    double relativeRadius(Circle circle) {
        return (circle.radius().doubleValue() + halfClearance) / side;
    }

    /** Adds a bin with these circles, which come largest first. */
    void addBin(List<Circle> circles) {
        bin++;
        if (circles.size() <= 2) {
            for (int index = 0; index < circles.size(); index++) {
                Circle circle = circles.get(index);
                BigDecimal at = index == 0 ? circle.radius() : problem.width().subtract(circle.radius());
                placements.add(new Placement(circle.id(), bin, at, at));
            }
            return;
        }
        List<Disc> discs = new ArrayList<>();
        for (Circle circle : circles) {
            double radius = relativeRadius(circle) * GROWTH + PADDING;
            discs.add(new Disc(circle, radius * radius));
        }
        List<Group> halves = split(discs);
        fill(new Corner(0, 0, 1, 0), halves.get(0));
        fill(new Corner(1, 1, -1, 0), halves.get(1));
    }

    Layout finish() {
        return Layout.of(placements);
    }

    private static List<Group> split(List<Disc> discs) {
        List<List<Disc>> halves = List.of(new ArrayList<>(), new ArrayList<>());
        double[] areas = new double[2];
        for (Disc disc : discs) {
            int lighter = areas[0] <= areas[1] ? 0 : 1;
            halves.get(lighter).add(disc);
            areas[lighter] += disc.area();
        }
        return List.of(new Group(halves.get(0), areas[0]), new Group(halves.get(1), areas[1]));
    }

    private void fill(Corner corner, Group group) {
        double inradius = Math.sqrt(group.area());
        double legX = corner.legX();
        double legY = corner.legY();
        if (group.discs().size() == 1) {
            Circle circle = group.discs().get(0).circle();
            double x = corner.x() + inradius * (legX - legY);
            double y = corner.y() + inradius * (legY + legX);
            placements.add(new Placement(circle.id(), bin, decimal(x), decimal(y)));
            return;
        }
        List<Group> halves = split(group.discs());
        double leg = inradius * (2 + Math.sqrt(2));
        // Along the hypotenuse, from the end of the first leg to the end of the second.
        double acrossX = (-legY - legX) * ROOT_HALF;
        double acrossY = (legX - legY) * ROOT_HALF;
        double first = Math.sqrt(halves.get(0).area()) * (2 + Math.sqrt(2));
        double second = Math.sqrt(halves.get(1).area()) * (2 + Math.sqrt(2));
        double firstX = corner.x() + leg * legX + first * acrossX;
        double firstY = corner.y() + leg * legY + first * acrossY;
        fill(new Corner(firstX, firstY, -acrossY, acrossX), halves.get(0));
        double secondX = corner.x() - leg * legY - second * acrossX;
        double secondY = corner.y() + leg * legX - second * acrossY;
        fill(new Corner(secondX, secondY, acrossX, acrossY), halves.get(1));
    }

    private BigDecimal decimal(double relative) {
        return BigDecimal.valueOf(relative * side - halfClearance).setScale(decimals, RoundingMode.HALF_EVEN);
    }
}

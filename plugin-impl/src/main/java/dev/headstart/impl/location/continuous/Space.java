package dev.headstart.impl.location.continuous;

import dev.headstart.location.continuous.ContinuousLocation;
import dev.headstart.location.continuous.Siting;
import dev.headstart.problem.Quantities;
import dev.headstart.spi.Context;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The customers as weighted points, which nobody may write to. Places on Earth are unit vectors, so every cost is a
 * function of the square of a straight line.
 */
final class Space {
    private static final double EARTH_RADIUS_KM = 6371.0088;
    private static final double KM_PER_MILE = 1.609344;

    /**
     * Within two degrees of the antipode the arc follows its tangent, as in the checker's bound, so slopes are finite.
     */
    private static final double LAST_CHORD = 1.9998;

    private static final double LAST_FLATNESS = 1 - LAST_CHORD * LAST_CHORD / 4;

    final ContinuousLocation problem;
    final int count;
    final int axes;
    final double[][] points;
    final double[] weights;
    final double power;
    final boolean onEarth;
    final double openingCost;

    /** The most sites that may open, and no more than there are customers. */
    final int most;

    /** The work of one cost. */
    final int effort;

    private final double radius;

    Space(ContinuousLocation problem) {
        this.problem = problem;
        count = problem.customerCount();
        onEarth = problem.isOnEarth();
        axes = onEarth ? 3 : problem.dimensions();
        power = problem.power();
        openingCost = problem.openingCost();
        most = Math.min(count, problem.maxOpen().orElse(count));
        radius = EARTH_RADIUS_KM / (problem.distance().inMiles() ? KM_PER_MILE : 1);
        effort = 1 + (axes + 1) / 2 + (onEarth ? 3 : 0) + (isHalfWhole(power) ? 0 : 25);
        double rate = problem.distance().rate() * problem.distance().detour();
        points = new double[count][];
        weights = new double[count];
        for (int customer = 0; customer < count; customer++) {
            points[customer] = point(problem.customers().get(customer).coordinates());
            weights[customer] = rate * Quantities.toDouble(problem.scaledDemand(customer));
        }
    }

    static Space of(ContinuousLocation problem, Context context) {
        return context.shared(Space.class, () -> new Space(problem));
    }

    private double[] point(List<Double> coordinates) {
        if (!onEarth) {
            return coordinates.stream().mapToDouble(value -> value).toArray();
        }
        double north = StrictMath.toRadians(coordinates.get(0));
        double east = StrictMath.toRadians(coordinates.get(1));
        return new double[] {
            StrictMath.cos(north) * StrictMath.cos(east),
            StrictMath.cos(north) * StrictMath.sin(east),
            StrictMath.sin(north)
        };
    }

    boolean isCountLimited() {
        return most < count;
    }

    int[] everyone() {
        return IntStream.range(0, count).toArray();
    }

    static double square(double[] from, double[] to) {
        double sum = 0;
        for (int axis = 0; axis < from.length; axis++) {
            double offset = from[axis] - to[axis];
            sum += offset * offset;
        }
        return sum;
    }

    double cost(int customer, double[] site) {
        return weights[customer] * unitCost(square(points[customer], site));
    }

    double unitCost(double square) {
        if (power == 2 && !onEarth) {
            return square;
        }
        double length = length(square);
        if (power == 1) {
            return length;
        }
        if (!isHalfWhole(power)) {
            return StrictMath.pow(length, power);
        }
        double product = power == (int) power ? 1 : Math.sqrt(length);
        for (int factor = 0; factor < (int) power; factor++) {
            product *= length;
        }
        return product;
    }

    private static boolean isHalfWhole(double value) {
        return 2 * value == (int) (2 * value);
    }

    private double length(double square) {
        double chord = Math.sqrt(square);
        if (!onEarth) {
            return chord;
        }
        if (square < 0.02) {
            return radius * chord * (1 + square * (1.0 / 24 + square * (3.0 / 640 + square * (5.0 / 7168))));
        }
        double beyond = Math.max(0, chord - LAST_CHORD) / Math.sqrt(LAST_FLATNESS);
        return radius * (2 * StrictMath.asin(Math.min(LAST_CHORD, chord) / 2) + beyond);
    }

    /** The gradient of a cost, as a multiple of the offset from the customer. Only for a positive square. */
    double pull(double square, double cost) {
        if (!onEarth) {
            return power * cost / square;
        }
        return power * cost * radius / (length(square) * Math.sqrt(square * Math.max(LAST_FLATNESS, 1 - square / 4)));
    }

    /** The slope of a customer's cost for a site that leaves its very position. */
    double grip(int customer) {
        return power > 1 ? 0 : weights[customer] * (onEarth ? radius : 1);
    }

    /** The square of the straight line within which each customer costs less than its price, or a little more. */
    double[] reaches(double[] prices) {
        double[] squares = new double[count];
        for (int customer = 0; customer < count; customer++) {
            double unit = prices[customer] > 0 ? prices[customer] / weights[customer] : 0;
            double length = (power == 1 ? unit : StrictMath.pow(unit, 1 / power)) / (onEarth ? radius : 1);
            squares[customer] = prices[customer] > 0 ? length * length : -1;
        }
        return squares;
    }

    /** Moves a point to the nearest place where a site can be. */
    void settle(double[] point) {
        if (onEarth) {
            double norm = Math.sqrt(point[0] * point[0] + point[1] * point[1] + point[2] * point[2]);
            for (int axis = 0; axis < axes; axis++) {
                point[axis] = norm > 0 ? point[axis] / norm : points[0][axis];
            }
        }
    }

    /** The most that moving each site to the best of its customers can multiply the service cost by. */
    double lossOnCustomers() {
        return StrictMath.pow(2, onEarth ? power : Math.max(1, power - 1));
    }

    double[][] sitesOf(Siting plan) {
        return plan.sites().stream().map(site -> point(site.coordinates())).toArray(double[][]::new);
    }

    /** The coordinates of a site. One that is on this customer gets its very numbers, which no rounding has touched. */
    double[] coordinates(double[] site, int customer) {
        if (!onEarth) {
            return site;
        }
        if (Arrays.equals(site, points[customer])) {
            return new double[] {problem.coordinate(customer, 0), problem.coordinate(customer, 1)};
        }
        double north = StrictMath.atan2(site[2], StrictMath.hypot(site[0], site[1]));
        return new double[] {StrictMath.toDegrees(north), StrictMath.toDegrees(StrictMath.atan2(site[1], site[0]))};
    }
}

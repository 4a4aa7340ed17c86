package dev.headstart.location.continuous;

import dev.headstart.internal.Inputs;
import dev.headstart.internal.Wording;
import dev.headstart.location.Distance;
import dev.headstart.location.Metric;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Quantities;
import java.util.Arrays;
import java.util.List;

/**
 * The customers as the checker sees them: points with weights. Places on Earth are unit vectors, so in every case a
 * cost is a convex, rising function of the straight line between two points, the chord.
 */
final class Geometry {
    private static final double EARTH_RADIUS_KM = 6371.0088;
    private static final double KM_PER_MILE = 1.609344;

    /** More than the rounding of two unit vectors can add to a chord. */
    private static final double CHORD_DOUBT = 1e-14;

    /** The arcsine is followed up to here, and its tangent beyond, which stays below it and keeps slopes finite. */
    private static final double LAST_SINE = 0.9999;

    /** Lengths and weights under this count as 0 in bounds, so that no underflow can matter. */
    private static final double VANISHING = 1e-100;

    private static final int WORK_OF_ARCSINE = 3;
    private static final int WORK_OF_POWER = 25;

    /** The factors of the odd powers in the arcsine. */
    private static final double[] SERIES = series();

    final double[][] points;
    final double[] weights;
    final double power;
    final boolean onEarth;

    /** The corners of a box that holds some best place for every site. */
    final double[] lowest;

    final double[] highest;

    /** More than the relative error of a floor, a slope, or a plain sum over all customers. */
    final double doubt;

    private final double radius;

    /** Such a power takes products and a square root, which are many times quicker than the library's power. */
    private final boolean isHalfWhole;

    Geometry(List<Customer> customers, int dimension, Distance distance, double power) {
        this.power = power;
        isHalfWhole = 2 * power == Math.rint(2 * power);
        onEarth = distance.metric() == Metric.GREAT_CIRCLE;
        radius = EARTH_RADIUS_KM / (distance.inMiles() ? KM_PER_MILE : 1);
        points = new double[customers.size()][];
        weights = new double[points.length];
        lowest = new double[onEarth ? 3 : dimension];
        highest = new double[lowest.length];
        Arrays.fill(lowest, onEarth ? -1 : Double.POSITIVE_INFINITY);
        Arrays.fill(highest, onEarth ? 1 : Double.NEGATIVE_INFINITY);
        double total = 0;
        for (int customer = 0; customer < points.length; customer++) {
            points[customer] = embed(customers.get(customer).place().values);
            weights[customer] =
                    Quantities.toDouble(customers.get(customer).scaledDemand()) * distance.rate() * distance.detour();
            total += weights[customer];
            for (int axis = 0; axis < lowest.length; axis++) {
                lowest[axis] = Math.min(lowest[axis], points[customer][axis]);
                highest[axis] = Math.max(highest[axis], points[customer][axis]);
            }
        }
        doubt = 1e-11 + (points.length + power * lowest.length) * 0x1p-50;
        double span = onEarth ? Math.PI * radius : chord(lowest, highest);
        if (total > 0 && !Inputs.isCost(total * raised(span))) {
            throw new InvalidInputException("Carrying all the demand across the map, a length of "
                    + Wording.number(span) + " to the power " + Wording.number(power)
                    + ", costs more than the limit of 1e100. Maybe use a larger unit of length or a lower rate.");
        }
    }

    double[] embed(double[] coordinates) {
        if (!onEarth) {
            return coordinates;
        }
        double latitude = StrictMath.toRadians(coordinates[0]);
        double longitude = StrictMath.toRadians(coordinates[1]);
        double ring = StrictMath.cos(latitude);
        return new double[] {
            ring * StrictMath.cos(longitude), ring * StrictMath.sin(longitude), StrictMath.sin(latitude)
        };
    }

    static double chord(double[] from, double[] to) {
        double square = 0;
        for (int axis = 0; axis < from.length; axis++) {
            square += (from[axis] - to[axis]) * (from[axis] - to[axis]);
        }
        return Math.sqrt(square);
    }

    double length(int customer, double[] site) {
        double chord = chord(points[customer], site);
        if (!onEarth) {
            return chord;
        }
        double[] antipode = {-site[0], -site[1], -site[2]};
        return 2 * radius * StrictMath.atan2(chord, chord(points[customer], antipode));
    }

    double cost(int customer, double[] site) {
        return weights[customer] == 0 ? 0 : weights[customer] * raised(length(customer, site));
    }

    private double raised(double length) {
        if (power == 1 || power == 2) {
            return power == 1 ? length : length * length;
        }
        if (!isHalfWhole) {
            return StrictMath.pow(length, power);
        }
        int whole = (int) power;
        double product = whole == power ? 1 : Math.sqrt(length);
        for (int factor = 0; factor < whole; factor++) {
            product *= length;
        }
        return product;
    }

    /** The work that slow functions add to a {@link #floor}, where an axis of a chord counts 1. */
    int extraWork() {
        return (onEarth ? WORK_OF_ARCSINE : 0) + (isHalfWhole ? 0 : WORK_OF_POWER);
    }

    /**
     * Writes the value and the slope at this chord of a convex function that is nowhere above the customer's cost. Both
     * are right to within {@link #doubt}.
     */
    void floor(int customer, double chord, double[] valueAndSlope) {
        double length = chord;
        double stretch = 1;
        if (onEarth) {
            double sine = (chord - CHORD_DOUBT) / 2;
            double followed = Math.min(sine, LAST_SINE);
            double slope = 1 / Math.sqrt(1 - followed * followed);
            length = 2 * radius * (arcsine(followed) + slope * (sine - followed));
            stretch = radius * slope;
        }
        double unit = length < VANISHING || weights[customer] < VANISHING ? 0 : raised(length);
        boolean vanishes = unit < VANISHING;
        valueAndSlope[0] = vanishes ? 0 : weights[customer] * unit;
        valueAndSlope[1] = vanishes ? 0 : power * stretch * valueAndSlope[0] / length;
    }

    /** The series is many times faster than the library, and up to a half it is right to 1e-14. */
    private static double arcsine(double sine) {
        if (sine > 0.5) {
            return Math.PI / 2 - 2 * arcsine(Math.sqrt((1 - sine) / 2));
        }
        double square = sine * sine;
        double sum = 0;
        for (int term = sine > 0.05 ? SERIES.length - 1 : 4; term >= 0; term--) {
            sum = sum * square + SERIES[term];
        }
        return sine * sum;
    }

    private static double[] series() {
        double[] series = new double[20];
        double product = 1;
        for (int term = 0; term < series.length; term++) {
            series[term] = product / (2 * term + 1);
            product *= (2 * term + 1.0) / (2 * term + 2);
        }
        return series;
    }

    /** A chord beyond which the customer's cost is surely above this price. */
    double reach(int customer, double price) {
        if (weights[customer] < VANISHING) {
            return Double.POSITIVE_INFINITY;
        }
        double length = StrictMath.pow(Math.max(VANISHING, price / weights[customer]), 1 / power) * (1 + 1e-9 + doubt);
        return onEarth ? length / radius + CHORD_DOUBT : length;
    }

    /**
     * The most that moving a site to the best of its customers can multiply their cost by.
     *
     * <p>Move it to a customer drawn by weight. In any metric the triangle inequality gives 2 to the power. In
     * Euclidean space the map from offsets to their differences has norm 2 in L1 and in the maximum norm, and √2 in L2,
     * and the Riesz-Thorin theorem gives the powers in between.
     */
    double lossOnCustomers() {
        return Math.nextUp(StrictMath.pow(2, onEarth ? power : Math.max(1, power - 1)));
    }
}

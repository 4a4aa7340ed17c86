package dev.headstart.benchmark.continuous;

import dev.headstart.location.continuous.ContinuousLocation;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The optimum of a tiny problem, by trying every partition of the customers. It shares no code with the product.
 *
 * <p>The best site for a group is enclosed by the ellipsoid method: each gradient of the convex cost halves an
 * ellipsoid that holds a best place, and bounds the cost in it from below. On Earth the method works in the gnomonic
 * chart around the first customer, where great circles are lines, so the customers must lie within 45 degrees of one
 * another.
 */
public final class Partitions {
    private static final double PRECISION = 1e-10;

    /**
     * Two values between which an optimum lies, up to rounding.
     *
     * @param lower no plan costs less
     * @param upper the cost of a plan
     */
    public record Enclosure(double lower, double upper) {}

    private final ContinuousLocation problem;
    private final double radius;
    private final double[][] points;
    private final double[] weights;

    private Partitions(ContinuousLocation problem) {
        this.problem = problem;
        radius = 6371.0088 / (problem.distance().inMiles() ? 1.609344 : 1);
        points = IntStream.range(0, problem.customerCount())
                .mapToObj(this::chart)
                .toArray(double[][]::new);
        double rate = problem.distance().rate() * problem.distance().detour();
        weights = problem.customers().stream()
                .mapToDouble(customer -> rate * customer.demand().doubleValue())
                .toArray();
    }

    /** The optimum, for up to about ten customers. */
    public static Enclosure optimum(ContinuousLocation problem) {
        Partitions partitions = new Partitions(problem);
        int groups = 1 << problem.customerCount();
        double[] lower = new double[groups];
        double[] upper = new double[groups];
        for (int group = 1; group < groups; group++) {
            Enclosure service = partitions.service(group);
            lower[group] = service.lower() + problem.openingCost();
            upper[group] = service.upper() + problem.openingCost();
        }
        return new Enclosure(partitions.cheapestCover(lower), partitions.cheapestCover(upper));
    }

    private double cheapestCover(double[] costs) {
        double[] best = costs.clone();
        for (int sites = 2; sites <= Math.min(points.length, problem.maxOpen().orElse(points.length)); sites++) {
            for (int set = costs.length - 1; set > 0; set--) {
                for (int part = set; part > 0; part = (part - 1) & set) {
                    best[set] = Math.min(best[set], costs[part] + best[set ^ part]);
                }
            }
        }
        return best[costs.length - 1];
    }

    private double[] chart(int customer) {
        if (!problem.isOnEarth()) {
            return IntStream.range(0, problem.dimensions())
                    .mapToDouble(axis -> problem.coordinate(customer, axis))
                    .toArray();
        }
        double origin = Math.toRadians(problem.coordinate(0, 0));
        double north = Math.toRadians(problem.coordinate(customer, 0));
        double east = Math.toRadians(problem.coordinate(customer, 1) - problem.coordinate(0, 1));
        double along = Math.cos(north) * Math.cos(east);
        double depth = Math.sin(origin) * Math.sin(north) + Math.cos(origin) * along;
        return new double[] {
            Math.cos(north) * Math.sin(east) / depth,
            (Math.cos(origin) * Math.sin(north) - Math.sin(origin) * along) / depth
        };
    }

    /** The length from a customer to a place, whose gradient is written too. */
    private double length(double[] from, double[] place, double[] gradient) {
        double square = 0;
        for (int axis = 0; axis < place.length; axis++) {
            gradient[axis] = place[axis] - from[axis];
            square += gradient[axis] * gradient[axis];
        }
        if (square == 0) {
            return 0;
        }
        if (!problem.isOnEarth()) {
            double length = Math.sqrt(square);
            Arrays.setAll(gradient, axis -> gradient[axis] / length);
            return length;
        }
        double twist = from[0] * gradient[1] - from[1] * gradient[0];
        double sine = Math.sqrt(square + twist * twist);
        double cosine = 1 + from[0] * place[0] + from[1] * place[1];
        double[] ofSine = {(gradient[0] - twist * from[1]) / sine, (gradient[1] + twist * from[0]) / sine};
        Arrays.setAll(
                gradient,
                axis -> radius * (cosine * ofSine[axis] - sine * from[axis]) / (sine * sine + cosine * cosine));
        return radius * Math.atan2(sine, cosine);
    }

    private double cost(int[] members, double[] place, double[] gradient) {
        Arrays.fill(gradient, 0);
        double[] part = new double[place.length];
        double total = 0;
        for (int customer : members) {
            double length = length(points[customer], place, part);
            double cost = weights[customer] * Math.pow(length, problem.power());
            total += cost;
            for (int axis = 0; axis < place.length && length > 0; axis++) {
                gradient[axis] += problem.power() * cost / length * part[axis];
            }
        }
        return total;
    }

    private Enclosure service(int group) {
        int[] members = IntStream.range(0, points.length)
                .filter(customer -> (group >> customer & 1) == 1 && weights[customer] > 0)
                .toArray();
        if (members.length < 2) {
            return new Enclosure(0, 0);
        }
        double[] centre = points[members[0]].clone();
        int size = centre.length;
        double reach = 0;
        for (int customer : members) {
            double[] point = points[customer];
            reach = Math.max(
                    reach,
                    IntStream.range(0, size)
                            .mapToDouble(axis -> Math.abs(point[axis] - centre[axis]))
                            .sum());
        }
        // The ellipsoid is the image of the unit ball under this matrix, which keeps it positive through rounding.
        double[][] shape = new double[size][size];
        for (int axis = 0; axis < size; axis++) {
            shape[axis][axis] = 1.5 * reach;
        }
        // A chart stretches lengths unevenly, so there the gradient's promise is taken with a wide margin.
        double margin = problem.isOnEarth() ? 4 : 1;
        double[] gradient = new double[size];
        double lower = 0;
        double upper = Double.POSITIVE_INFINITY;
        for (int step = 0; step < 300 * size * size && !(lower >= upper * (1 - PRECISION)); step++) {
            double cost = cost(members, centre, gradient);
            upper = Math.min(upper, cost);
            lower = Math.max(lower, cost - margin * cut(centre, shape, gradient));
        }
        return new Enclosure(Math.min(lower, upper), upper);
    }

    /** Shrinks the ellipsoid to the downhill half, and returns how far the gradient fell across that half. */
    private static double cut(double[] centre, double[][] shape, double[] gradient) {
        int size = centre.length;
        double[] direction = new double[size];
        double square = 0;
        for (int column = 0; column < size; column++) {
            for (int row = 0; row < size; row++) {
                direction[column] += shape[row][column] * gradient[row];
            }
            square += direction[column] * direction[column];
        }
        double fall = Math.sqrt(square);
        double across = size == 1 ? 1 : size / Math.sqrt(size * size - 1.0);
        for (int row = 0; row < size && fall > 0; row++) {
            double step = 0;
            for (int column = 0; column < size; column++) {
                step += shape[row][column] * direction[column] / fall;
            }
            centre[row] -= step / (size + 1);
            for (int column = 0; column < size; column++) {
                shape[row][column] =
                        across * shape[row][column] + (size / (size + 1.0) - across) * step * direction[column] / fall;
            }
        }
        return fall;
    }
}

package dev.headstart.location.continuous;

import dev.headstart.location.Distance;
import dev.headstart.location.Position;
import java.util.SplittableRandom;

/** A few customers in the plane, in space or on Earth, with their costs by the textbook formulas. */
final class Maps {
    static final int CUSTOMERS = 4;

    final ContinuousLocation problem;
    final double[][] places = new double[CUSTOMERS][];
    final double[] weights = new double[CUSTOMERS];
    final double radius;
    private final SplittableRandom random;
    private final int dimensions;

    Maps(SplittableRandom random, boolean onEarth, double opening, int maxOpen) {
        this.random = random;
        boolean inMiles = random.nextBoolean();
        radius = onEarth ? 6371.0088 / (inMiles ? 1.609344 : 1) : 0;
        dimensions = random.nextInt(1, 4);
        double power = new double[] {1, 2.2, 1.5, 2, 3, 4}[random.nextInt(6)];
        double rate = 0.7 / Math.pow(onEarth ? radius : 1, power);
        Distance distance =
                !onEarth ? Distance.euclidean() : inMiles ? Distance.greatCircleMiles() : Distance.greatCircleKm();
        ContinuousLocation.Builder builder = ContinuousLocation.builder()
                .distance(distance.atRate(rate).withDetour(1.3))
                .power(power)
                .openingCost(opening)
                .maxOpen(maxOpen);
        for (int index = 0; index < CUSTOMERS; index++) {
            places[index] = anywhere();
            int demand = random.nextInt(6);
            weights[index] = demand * rate * 1.3;
            Customer customer = Customer.named("c" + index).demand(demand);
            builder.customer(
                    onEarth
                            ? customer.at(Position.latLon(places[index][0], places[index][1]))
                            : customer.at(places[index]));
        }
        problem = builder.build();
    }

    double[] anywhere() {
        return radius > 0
                ? new double[] {random.nextDouble(-90, 90), random.nextDouble(-180, 180)}
                : random.doubles(dimensions, 1, 3).toArray();
    }

    double cost(int customer, double[] site) {
        double[] place = places[customer];
        double length = 0;
        for (int axis = 0; axis < site.length; axis++) {
            length = Math.hypot(length, site[axis] - place[axis]);
        }
        if (radius > 0) {
            double parallels = Math.cos(Math.toRadians(site[0])) * Math.cos(Math.toRadians(place[0]));
            double haversine = haversine(site[0] - place[0]) + parallels * haversine(site[1] - place[1]);
            length = 2 * radius * Math.asin(Math.sqrt(haversine));
        }
        return weights[customer] * Math.pow(length, problem.power());
    }

    private static double haversine(double degrees) {
        return Math.pow(Math.sin(Math.toRadians(degrees) / 2), 2);
    }

    double earnings(double[] prices, double[] site, double discount) {
        double earnings = 0;
        for (int customer = 0; customer < CUSTOMERS; customer++) {
            earnings += Math.max(0, prices[customer] - discount * cost(customer, site));
        }
        return earnings;
    }
}

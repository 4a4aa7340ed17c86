package dev.headstart.benchmark.continuous;

import dev.headstart.location.Distance;
import dev.headstart.location.Position;
import dev.headstart.location.continuous.ContinuousLocation;
import dev.headstart.location.continuous.Customer;
import java.util.SplittableRandom;

/** Random problems of continuous location that are small enough for {@link Partitions}. */
public final class TinyMaps {
    private static final double[] POWERS = {1, 1, 1, 2, 2, 1.5, 1.2, 3};
    private static final int[] DIMENSIONS = {1, 2, 2, 2, 3, 4, 8};

    private TinyMaps() {}

    /** Up to seven customers, at times on a coarse grid, on one spot, without demand, or under a limit on the sites. */
    public static ContinuousLocation draw(SplittableRandom random) {
        boolean onEarth = random.nextInt(5) == 0;
        double power = POWERS[random.nextInt(onEarth ? 4 : POWERS.length)];
        int dimension = onEarth ? 2 : DIMENSIONS[random.nextInt(DIMENSIONS.length)];
        boolean onGrid = random.nextInt(3) == 0;
        double side = random.nextBoolean() ? 30 : 0.5;
        double rate = random.nextBoolean() ? 1 : 0.37;
        ContinuousLocation.Builder builder = ContinuousLocation.builder();
        if (onEarth) {
            builder.distance(Distance.greatCircleKm().atRate(rate)).power(power);
        } else if (power == 2 && random.nextBoolean()) {
            builder.distance(Distance.squaredEuclidean().atRate(rate));
        } else {
            builder.distance(Distance.euclidean().atRate(rate).withDetour(1.25)).power(power);
        }
        double north = random.nextBoolean() ? -10 : 90 - side;
        int count = 1 + random.nextInt(7);
        for (int index = 0; index < count; index++) {
            double[] place = random.doubles(dimension)
                    .map(share -> side * (onGrid ? Math.floor(3 * share) / 2 : share))
                    .toArray();
            Customer customer = Customer.named("c" + index).demand(random.nextInt(3) == 0 ? random.nextInt(6) : 1);
            builder.customer(
                    onEarth ? customer.at(Position.latLon(north + place[0], 179.8 + place[1])) : customer.at(place));
        }
        boolean limited = random.nextInt(4) == 0;
        if (limited) {
            builder.maxOpen(1 + random.nextInt(3));
        }
        double typical = rate * Math.pow(side * (onEarth ? 111 : Math.sqrt(dimension)) / 2, power);
        boolean free = random.nextInt(limited ? 2 : 30) == 0;
        return builder.openingCost(free ? 0 : typical * Math.pow(10, random.nextDouble(-1, 0.7)))
                .build();
    }
}

package dev.headstart.benchmark.scale;

import dev.headstart.location.Distance;
import dev.headstart.location.Position;
import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Site;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Random networks about 3,000 km across. The same arguments give the same network. */
public enum Country {
    /** Points spread evenly over a square. */
    UNIFORM,

    /** Nine points in ten lie in 200 towns of very different sizes. Distances are great circles. */
    TOWNS;

    private static final double WIDTH = 3_000;
    private static final double MEAN_DEMAND = 50.5;
    private static final int TOWN_COUNT = 200;

    /**
     * A network in which demands run from 1 to 100 and opening costs vary by a factor of two.
     *
     * @param aim opening costs are such that about this many sites would open among uniform points
     * @param capacitated whether a site can carry only about that share of the demand
     */
    public FacilityLocation.Builder network(int sites, int customers, int aim, boolean capacitated) {
        SplittableRandom random = new SplittableRandom(aim);
        Supplier<Position> points = points(random);
        FacilityLocation.Builder builder =
                FacilityLocation.builder().distance(this == UNIFORM ? Distance.euclidean() : Distance.greatCircleKm());
        double share = MEAN_DEMAND * customers / aim;
        double opening = 0.19 * share * WIDTH / Math.sqrt(aim);
        for (int index = 0; index < sites; index++) {
            Site site = Site.named("s" + index)
                    .at(points.get())
                    .openingCost(Math.rint(opening * random.nextDouble(0.8, 1.6)));
            double capacity = Math.rint(share * random.nextDouble(0.6, 1.2));
            builder.site(capacitated ? site.capacity(capacity) : site);
        }
        for (int index = 0; index < customers; index++) {
            builder.customer(Customer.named("c" + index).at(points.get()).demand(random.nextInt(1, 101)));
        }
        return builder;
    }

    private Supplier<Position> points(SplittableRandom random) {
        if (this == UNIFORM) {
            return () -> Position.xy(rounded(WIDTH * random.nextDouble()), rounded(WIDTH * random.nextDouble()));
        }
        double[] centres = random.doubles(2 * TOWN_COUNT).toArray();
        return () -> {
            int town = (int) StrictMath.pow(TOWN_COUNT, random.nextDouble());
            double spread = 0.004 + 0.02 / Math.sqrt(town);
            boolean isRural = random.nextInt(10) == 0;
            double north = isRural ? random.nextDouble() : centres[2 * town] + spread * random.nextGaussian();
            double east = isRural ? random.nextDouble() : centres[2 * town + 1] + spread * random.nextGaussian();
            return Position.latLon(rounded(35 + 27 * north), rounded(-10 + 40 * east));
        };
    }

    private static double rounded(double coordinate) {
        return Math.rint(1e5 * coordinate) / 1e5;
    }
}

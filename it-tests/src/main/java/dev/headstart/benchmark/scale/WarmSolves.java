package dev.headstart.benchmark.scale;

import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.location.facility.FacilityLocation;

/** One thread against two in a JVM that has solved the network before, so that its compiler has little left to do. */
public final class WarmSolves {
    private static final int RUNS = 2;

    private WarmSolves() {}

    /** Takes the country. Prints the least seconds on one thread, and on two. */
    public static void main(String[] arguments) {
        FacilityLocation network = Country.valueOf(arguments[0])
                .network(Main.SITES, Main.CUSTOMERS, Main.AIM, false)
                .build();
        seconds(network, 2);
        double one = Double.POSITIVE_INFINITY;
        double two = Double.POSITIVE_INFINITY;
        for (int run = 0; run < RUNS; run++) {
            one = Math.min(one, seconds(network, 1));
            two = Math.min(two, seconds(network, 2));
        }
        System.out.println(one + " " + two);
    }

    private static double seconds(FacilityLocation network, int threads) {
        Options options = Options.defaults().stopAtGap(Main.GAP).threads(threads);
        return 1e-9
                * (double) Headstart.load().solve(network, options).elapsed().toNanos();
    }
}

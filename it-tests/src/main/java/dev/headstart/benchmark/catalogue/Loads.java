package dev.headstart.benchmark.catalogue;

import dev.headstart.benchmark.Generated;
import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.circles.Circle;
import dev.headstart.packing.circles.CirclePacking;
import java.util.SplittableRandom;

/** The catalogue's instances of packing. */
final class Loads {
    private Loads() {}

    static BinPacking bins(int pieces, int dimensions, int types, long seed) {
        return Generated.bins(pieces, dimensions, types, 1000, 200, 501, seed);
    }

    static CirclePacking circles(boolean isStrip, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        CirclePacking.Builder problem = isStrip
                ? CirclePacking.builder().strip(100)
                : CirclePacking.builder().bin(100, 100);
        for (int size = 0; size < 4; size++) {
            problem.circle(
                    Circle.named("c" + size).radius(random.nextInt(10, 31)).count(6));
        }
        return problem.build();
    }
}

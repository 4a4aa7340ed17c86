package dev.headstart.benchmark.stopping;

import dev.headstart.benchmark.Generated;
import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.circles.Circle;
import dev.headstart.packing.circles.CirclePacking;
import java.math.BigDecimal;
import java.util.SplittableRandom;

/** Seeded packing problems in which hardly two pieces are alike. */
final class Loads {
    private Loads() {}

    static BinPacking pieces(int count, int dimensions, int binTypes) {
        return Generated.bins(count, dimensions, binTypes, 1_000_000, 100_000, 500_000, 1);
    }

    /** Adds circles with radii from 0.1 to 1. */
    static CirclePacking circles(int count, CirclePacking.Builder container) {
        SplittableRandom random = new SplittableRandom(1);
        for (int number = 0; number < count; number++) {
            container.circle(Circle.named("c" + number).radius(BigDecimal.valueOf(random.nextInt(1_000, 10_001), 4)));
        }
        return container.build();
    }
}

package dev.headstart.benchmark.stopping;

import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.BinType;
import dev.headstart.packing.bins.Item;
import dev.headstart.packing.circles.Circle;
import dev.headstart.packing.circles.CirclePacking;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.SplittableRandom;

/** Seeded packing problems in which hardly two pieces are alike. */
final class Loads {
    private Loads() {}

    static BinPacking pieces(int count, int dimensions, int binTypes) {
        SplittableRandom random = new SplittableRandom(1);
        BinPacking.Builder problem = BinPacking.builder();
        for (int type = 0; type < binTypes; type++) {
            problem.bin(BinType.named("b" + type)
                    .capacity(Collections.nCopies(dimensions, BigDecimal.valueOf(1_000_000L - 200_000L * type)))
                    .cost(100 - 19 * type));
        }
        for (int number = 0; number < count; number++) {
            problem.item(Item.named("i" + number)
                    .size(random.longs(dimensions, 100_000, 500_000)
                            .mapToObj(BigDecimal::valueOf)
                            .toList()));
        }
        return problem.build();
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

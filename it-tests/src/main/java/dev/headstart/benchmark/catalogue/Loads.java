package dev.headstart.benchmark.catalogue;

import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.BinType;
import dev.headstart.packing.bins.Item;
import dev.headstart.packing.circles.Circle;
import dev.headstart.packing.circles.CirclePacking;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.SplittableRandom;

/** The catalogue's instances of packing. */
final class Loads {
    private Loads() {}

    static BinPacking bins(int pieces, int dimensions, int types, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        BinPacking.Builder problem = BinPacking.builder();
        for (int type = 0; type < types; type++) {
            problem.bin(BinType.named("b" + type)
                    .capacity(Collections.nCopies(dimensions, BigDecimal.valueOf(1000L - 200L * type)))
                    .cost(100 - 19 * type));
        }
        for (int number = 0; number < pieces; number++) {
            problem.item(Item.named("i" + number)
                    .size(random.longs(dimensions, 200, 501)
                            .mapToObj(BigDecimal::valueOf)
                            .toList()));
        }
        return problem.build();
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

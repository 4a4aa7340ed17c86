package dev.headstart.optaplanner.models;

import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.BinType;
import dev.headstart.packing.bins.Item;
import java.util.SplittableRandom;

/** Problems of a few pieces in two dimensions, with two types of bin of which one is scarce. */
final class TinyLoadings {
    private TinyLoadings() {}

    static BinPacking random(SplittableRandom random, double magnitude) {
        BinPacking.Builder builder = BinPacking.builder()
                .bin(BinType.named("small").capacity(6, 6.5).cost(magnitude * random.nextInt(1, 9)))
                .bin(BinType.named("large")
                        .capacity(random.nextInt(7, 14), random.nextInt(7, 14))
                        .cost(magnitude * random.nextInt(1, 14))
                        .count(random.nextInt(3)));
        for (int number = 0; number < 4; number++) {
            builder.item(Item.named("i" + number)
                    .size(random.nextInt(1, 14) / 2.0, random.nextInt(7))
                    .count(random.nextInt(3)));
        }
        return builder.build();
    }
}

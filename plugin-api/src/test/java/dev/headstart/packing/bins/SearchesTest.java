package dev.headstart.packing.bins;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.problem.Proof;
import dev.headstart.problem.Quantities;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The searches for the best pattern and the cheapest bins, where their estimates and their arithmetic matter most. */
class SearchesTest {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    @Test
    void theSearchAgreesWithTheTableWhereBulksTimesPricesComeNearTheLargestLong() {
        SplittableRandom random = new SplittableRandom(6);
        for (int round = 0; round < 400; round++) {
            BinType bin = BinType.named("bin").capacity(12, 12);
            List<PricedItem> fitting = new ArrayList<>();
            List<PricedItem> all = new ArrayList<>();
            int widest = random.nextInt(1, 13);
            for (int number = random.nextInt(2, 12); number > 0; number--) {
                long price = random.nextInt(1 << 29, Integer.MAX_VALUE);
                long[] size = {random.nextInt(1, 13) * Quantities.ONE, random.nextInt(widest + 1) * Quantities.ONE};
                fitting.add(new PricedItem(size, price, random.nextInt(1, 3)));
                all.add(fitting.get(fitting.size() - 1));
                all.add(new PricedItem(random.longs(2, 1L << 30, 1L << 50).toArray(), price, 1));
            }
            assertThat(new WorthSearch(all, bin.scaledCapacity(), Long.MAX_VALUE).worth())
                    .as("round %d", round)
                    .isEqualTo(new WorthTable(fitting, List.of(bin)).worth(bin.scaledCapacity()));
        }
    }

    @Test
    void theWeightsMoveToTheDimensionThatIsShort() {
        SplittableRandom random = new SplittableRandom(7);
        BinType bin = BinType.named("bin").capacity(40, 40, 40);
        for (int round = 0; round < 10; round++) {
            List<PricedItem> items = new ArrayList<>();
            for (int number = 0; number < 30; number++) {
                long[] size = random.longs(3, 0, 3).toArray();
                size[round % 3] = random.nextInt(3, 12);
                Arrays.setAll(size, dimension -> size[dimension] * Quantities.ONE);
                items.add(new PricedItem(size, size[round % 3] + random.nextInt(1_000_000), 3));
            }
            long exact = new WorthTable(items, List.of(bin)).worth(bin.scaledCapacity());
            // This work is spent on the weights, and leaves none for a search.
            assertThat(new WorthSearch(items, bin.scaledCapacity(), 7000).worth())
                    .isBetween(exact, exact + exact / 10);
        }
    }

    @Test
    void aJointCoverIsTheCheapestWhereTheSupplyIsScarce() {
        SplittableRandom random = new SplittableRandom(8);
        for (int round = 0; round < 1500; round++) {
            int[] needs = random.ints(2, 1, 16).toArray();
            BinPacking.Builder builder = BinPacking.builder()
                    .item(Item.named("x").size(1, 0).count(needs[0]))
                    .item(Item.named("y").size(0, 1).count(needs[1]));
            for (int type = 0; type < 5; type++) {
                builder.bin(BinType.named("b" + type)
                        .capacity(random.nextInt(12), random.nextInt(12))
                        .cost(random.nextInt(1, 30))
                        .count(random.nextInt(3)));
            }
            BinPacking problem = builder.build();
            List<Valuation> valuations = IntStream.range(0, 2)
                    .mapToObj(item -> new Valuation(problem, new int[] {1 - item, item}, 1000, 1e6))
                    .toList();
            assertThat(JointCover.leastCost(problem, valuations, Long.MAX_VALUE))
                    .as("round %d", round)
                    .isEqualTo(cheapest(problem.bins(), needs[0] * Quantities.ONE, needs[1] * Quantities.ONE));
        }
    }

    private static double cheapest(List<BinType> types, long first, long second) {
        if (types.isEmpty()) {
            return first <= 0 && second <= 0 ? 0 : NEVER;
        }
        BinType bin = types.get(0);
        long[] room = bin.scaledCapacity();
        double least = NEVER;
        for (int bins = 0; bins <= bin.count().orElseThrow(); bins++) {
            double rest = cheapest(types.subList(1, types.size()), first - bins * room[0], second - bins * room[1]);
            least = Math.min(least, bins * bin.cost() + rest);
        }
        return least;
    }

    @Test
    void manyBinsOfAHugeWorthDoNotWrapAround() {
        for (int count = 1000; count < 1040; count++) {
            BinPacking problem = BinPacking.builder()
                    .bin(BinType.named("small").capacity(300).cost(4))
                    .bin(BinType.named("large").capacity(700).cost(7))
                    .item(Item.named("box").size(1).count(count))
                    .build();
            assertThat(BinPacking.TYPE.checker(problem).prove(ResourcePrices.of(Math.PI)))
                    .isEqualTo(new Proof.Bound(count == 1000 ? 11 : 14));
        }
    }
}

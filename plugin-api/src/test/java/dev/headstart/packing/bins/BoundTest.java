package dev.headstart.packing.bins;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.problem.Checker;
import dev.headstart.problem.Proof;
import dev.headstart.problem.Witness;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The checker's bounds against the same formulas, worked out by plain enumeration in BigDecimal. */
class BoundTest {
    private static BinPacking random(SplittableRandom random) {
        int dimensions = random.nextInt(1, 4);
        int range = new int[] {12, 100, 1_000_000_000}[random.nextInt(3)];
        int decimals = random.nextInt(-2, 7);
        BinPacking.Builder builder = BinPacking.builder();
        for (int bin = random.nextInt(1, 4); bin > 0; bin--) {
            BinType type = BinType.named("b" + bin)
                    .capacity(measure(random, dimensions, range / 2, range, decimals))
                    .cost(random.nextBoolean() ? random.nextInt(9) : random.nextDouble());
            builder.bin(random.nextBoolean() ? type : type.count(random.nextInt(4)));
        }
        for (int item = random.nextInt(1, 6); item > 0; item--) {
            builder.item(Item.named("i" + item)
                    .size(measure(random, dimensions, 0, range / 2, decimals))
                    .count(random.nextInt(4)));
        }
        return builder.build();
    }

    private static List<BigDecimal> measure(SplittableRandom random, int dimensions, int least, int most, int scale) {
        return random.ints(dimensions, least, most + 1)
                .mapToObj(value -> BigDecimal.valueOf(value, scale))
                .toList();
    }

    /** The most that the items from one on are worth in a room. */
    private static long bestWorth(List<Item> items, int[] prices, int from, List<BigDecimal> room) {
        if (from == items.size()) {
            return 0;
        }
        long best = 0;
        List<BigDecimal> left = room;
        for (long pieces = 0; pieces <= items.get(from).count(); pieces++) {
            if (left.stream().allMatch(space -> space.signum() >= 0)) {
                best = Math.max(best, pieces * prices[from] + bestWorth(items, prices, from + 1, left));
            }
            List<BigDecimal> before = left;
            left = IntStream.range(0, room.size())
                    .mapToObj(dimension -> before.get(dimension)
                            .subtract(items.get(from).size().get(dimension)))
                    .toList();
        }
        return best;
    }

    private static Optional<BigDecimal> cover(BinPacking problem, List<BigDecimal> worths, int from, BigDecimal need) {
        if (need.signum() <= 0 || from == worths.size()) {
            return need.signum() <= 0 ? Optional.of(BigDecimal.ZERO) : Optional.empty();
        }
        BinType bin = problem.bins().get(from);
        return IntStream.rangeClosed(
                        0, Math.min(problem.pieceCount(), bin.count().orElse(Integer.MAX_VALUE)))
                .mapToObj(BigDecimal::valueOf)
                .flatMap(bins -> cover(problem, worths, from + 1, need.subtract(bins.multiply(worths.get(from))))
                        .map(rest -> rest.add(bins.multiply(new BigDecimal(bin.cost()))))
                        .stream())
                .min(BigDecimal::compareTo);
    }

    private static void assertProves(BinPacking problem, Witness witness, List<BigDecimal> worths, BigDecimal need) {
        assertIsJustBelow(BinPacking.TYPE.checker(problem).prove(witness), cover(problem, worths, 0, need));
    }

    private static void assertIsJustBelow(Proof proof, Optional<BigDecimal> exact) {
        assertThat(proof instanceof Proof.Bound).isEqualTo(exact.isPresent());
        if (proof instanceof Proof.Bound bound) {
            assertThat(new BigDecimal(bound.value()))
                    .isBetween(exact.get().subtract(new BigDecimal("1e-9")), exact.get());
        }
    }

    @Test
    void itemPricesGiveTheExactBoundFromBelow() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 600; round++) {
            BinPacking problem = random(random);
            int[] prices = random.ints(problem.items().size(), 0, round % 2 == 0 ? 4 : Integer.MAX_VALUE)
                    .toArray();
            long need = worthOfAll(problem, prices);
            List<BigDecimal> worths = problem.bins().stream()
                    .map(bin -> BigDecimal.valueOf(bestWorth(problem.items(), prices, 0, bin.capacity())))
                    .toList();
            assertProves(problem, ItemPrices.of(prices), worths, BigDecimal.valueOf(need));
        }
    }

    @Test
    void priceSetsGiveTheCheapestBinsThatMeetThemAll() {
        SplittableRandom random = new SplittableRandom(4);
        int aboveEachAlone = 0;
        for (int round = 0; round < 400; round++) {
            BinPacking problem = specialised(random);
            List<ItemPrices> sets = IntStream.range(0, 3)
                    .mapToObj(set -> ItemPrices.of(IntStream.range(0, 3)
                            .map(item -> item == set ? 1_000_000_007 : random.nextInt(9) / 8 * 500_000_000)
                            .toArray()))
                    .toList();
            long[] needs = sets.stream()
                    .mapToLong(set -> worthOfAll(problem, set.prices()))
                    .toArray();
            long[][] worths = problem.bins().stream()
                    .map(bin -> sets.stream()
                            .mapToLong(set -> bestWorth(problem.items(), set.prices(), 0, bin.capacity()))
                            .toArray())
                    .toArray(long[][]::new);
            Optional<BigDecimal> exact = jointCover(problem, worths, 0, needs);
            List<Valuation> valuations = sets.stream()
                    .map(set -> new Valuation(problem, set.prices(), 1000, 1e6))
                    .toList();
            double hurried = JointCover.leastCost(problem, valuations, round % 100);
            exact.ifPresent(least -> assertThat(new BigDecimal(hurried)).isLessThanOrEqualTo(least));
            Checker<Packing> checker = BinPacking.TYPE.checker(problem);
            Proof proof = checker.prove(PriceSets.of(sets));
            assertIsJustBelow(proof, exact);
            boolean isNew = proof instanceof Proof.Bound
                    && sets.stream().map(checker::prove).noneMatch(proof::equals);
            aboveEachAlone += isNew ? 1 : 0;
        }
        assertThat(aboveEachAlone).isGreaterThan(40);
    }

    /** Each item uses a dimension of its own. Costs are whole, or differ only in their last digits, or are any. */
    private static BinPacking specialised(SplittableRandom random) {
        int kind = random.nextInt(3);
        BinPacking.Builder builder = BinPacking.builder();
        for (int bin = random.nextInt(2, 5); bin > 0; bin--) {
            double cost =
                    kind == 0 ? random.nextInt(9) : kind == 1 ? 1 + random.nextInt(9) * 0x1p-45 : random.nextDouble();
            builder.bin(BinType.named("b" + bin)
                    .capacity(measure(random, 3, 0, 3, 0))
                    .cost(cost)
                    .count(random.nextInt(1, 5)));
        }
        return builder.item(Item.named("x").size(1, 0, 0).count(random.nextInt(1, 7)))
                .item(Item.named("y").size(0, 1, 0).count(random.nextInt(1, 7)))
                .item(Item.named("z").size(0, 0, 1).count(random.nextInt(1, 7)))
                .build();
    }

    private static long worthOfAll(BinPacking problem, int[] prices) {
        return IntStream.range(0, prices.length)
                .mapToLong(
                        item -> (long) prices[item] * problem.items().get(item).count())
                .sum();
    }

    private static Optional<BigDecimal> jointCover(BinPacking problem, long[][] worths, int from, long[] needs) {
        boolean met = Arrays.stream(needs).allMatch(need -> need <= 0);
        if (met || from == problem.bins().size()) {
            return met ? Optional.of(BigDecimal.ZERO) : Optional.empty();
        }
        BinType bin = problem.bins().get(from);
        return IntStream.rangeClosed(
                        0, Math.min(problem.pieceCount(), bin.count().orElse(Integer.MAX_VALUE)))
                .boxed()
                .flatMap(bins -> {
                    long[] left = new long[needs.length];
                    Arrays.setAll(left, set -> needs[set] - bins * worths[from][set]);
                    BigDecimal cost = new BigDecimal(bin.cost()).multiply(BigDecimal.valueOf(bins));
                    return jointCover(problem, worths, from + 1, left).map(cost::add).stream();
                })
                .min(BigDecimal::compareTo);
    }

    @Test
    void resourcePricesGiveTheExactBoundFromBelow() {
        SplittableRandom random = new SplittableRandom(2);
        for (int round = 0; round < 600; round++) {
            BinPacking problem = random(random);
            double[] prices = random.doubles(problem.dimensions())
                    .map(price -> price < 0.2 ? 0 : Math.scalb(price, random.nextInt(-3, 4) * 10))
                    .toArray();
            BigDecimal need = problem.items().stream()
                    .map(item -> worth(prices, item.size()).multiply(BigDecimal.valueOf(item.count())))
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
            List<BigDecimal> worths = problem.bins().stream()
                    .map(bin -> worth(prices, bin.capacity()))
                    .toList();
            assertProves(problem, ResourcePrices.of(prices), worths, need);
        }
    }

    private static BigDecimal worth(double[] prices, List<BigDecimal> measure) {
        return IntStream.range(0, prices.length)
                .mapToObj(dimension -> BigDecimal.valueOf(prices[dimension]).multiply(measure.get(dimension)))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    @Test
    void aSearchThatRunsOutOfWorkStillBoundsTheBestPattern() {
        SplittableRandom random = new SplittableRandom(3);
        int weakened = 0;
        for (int round = 0; round < 600; round++) {
            BinPacking problem = random(random);
            int[] prices =
                    random.ints(problem.items().size(), 0, Integer.MAX_VALUE).toArray();
            BinType bin = problem.bins().get(0);
            long exact = bestWorth(problem.items(), prices, 0, bin.capacity());
            List<PricedItem> items = PricedItem.merge(problem.items(), prices);
            assertThat(new WorthSearch(items, bin.scaledCapacity(), Long.MAX_VALUE).worth())
                    .isEqualTo(exact);
            for (int work = 0; work < 1500; work += 13) {
                long capped = new WorthSearch(items, bin.scaledCapacity(), work).worth();
                assertThat(capped >= exact)
                        .as("round %d with work %d", round, work)
                        .isTrue();
                weakened += capped > exact ? 1 : 0;
            }
        }
        assertThat(weakened).isGreaterThan(1000);
    }

    @Test
    void aPatternDeeperThanTheSearchGoesIsStillCounted() {
        BinPacking.Builder builder =
                BinPacking.builder().bin(BinType.named("bin").capacity(1e6, 1e6));
        IntStream.range(1, 501)
                .forEach(item -> builder.item(Item.named("i" + item).size(item, 501 - item)));
        int[] prices = new int[500];
        Arrays.fill(prices, 7);
        assertThat(BinPacking.TYPE.checker(builder.build()).prove(ItemPrices.of(prices)))
                .isEqualTo(new Proof.Bound(1));
    }

    @Test
    void theSearchIsExactOnCrowdedBinsAtTheHighestPrices() {
        // Some items are worth nothing, take no room or are far too large, and the last dimension is never short.
        SplittableRandom random = new SplittableRandom(5);
        for (int round = 0; round < 150; round++) {
            List<Item> items = new ArrayList<>();
            for (int number = 0; number < 9; number++) {
                double scale = new double[] {0, 1e5, 1, 1, 1, 1, 1, 1}[random.nextInt(8)];
                items.add(Item.named("i" + number)
                        .size(scale * random.nextInt(1, 40), scale * random.nextInt(1, 60), scale * 1e-3)
                        .count(random.nextInt(3)));
            }
            int[] prices = random.ints(items.size(), -(1 << 29), Integer.MAX_VALUE)
                    .map(price -> Math.max(0, price))
                    .toArray();
            BinType bin = BinType.named("bin").capacity(70, 70, 70);
            long exact = bestWorth(items, prices, 0, bin.capacity());
            List<PricedItem> priced = PricedItem.merge(items, prices);
            assertThat(new WorthSearch(priced, bin.scaledCapacity(), Long.MAX_VALUE).worth())
                    .as("round %d", round)
                    .isEqualTo(exact);
            assertThat(new WorthSearch(priced, bin.scaledCapacity(), 0).worth()).isGreaterThanOrEqualTo(exact);
        }
    }

    @Test
    void costsTooSmallForRatesAreNotCoveredJointly() {
        BinPacking problem = BinPacking.builder()
                .bin(BinType.named("bin").capacity(1).cost(1e-300))
                .item(Item.named("box").size(1))
                .build();
        assertThat(JointCover.leastCost(problem, List.of(new Valuation(problem, new int[] {1}, 1000, 1000)), 1000))
                .isZero();
    }

    @Test
    void aTableHasNoAxisForADimensionThatNothingUses() {
        double[] more = new double[20_000];
        more[more.length - 1] = 3;
        Item box = Item.named("box").size(0, more).count(7);
        more[more.length - 1] = 7;
        BinPacking problem = BinPacking.builder()
                .bin(BinType.named("bin").capacity(1, more))
                .item(box)
                .build();
        WorthTable table = new WorthTable(PricedItem.merge(problem.items(), new int[] {5}), problem.bins());
        assertThat(table.isAffordable(5)).isFalse();
        assertThat(table.isAffordable(6)).isTrue();
        assertThat(table.worth(problem.bins().get(0).scaledCapacity())).isEqualTo(10);
    }
}

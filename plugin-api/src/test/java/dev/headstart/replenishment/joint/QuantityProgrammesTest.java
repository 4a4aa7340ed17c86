package dev.headstart.replenishment.joint;

import static dev.headstart.replenishment.joint.AllPlans.NEVER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headstart.Exact;
import dev.headstart.problem.Quantities;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The programmes over quantities are exact, and still give lower bounds where they merge states to save work. */
class QuantityProgrammesTest {
    private static final int PERIODS = 3;

    @Test
    void aCoarseGridOfLotsStaysJustBelowTheFineOne() {
        SplittableRandom random = new SplittableRandom(1);
        int weaker = 0;
        for (int round = 0; round < 200; round++) {
            Item item = Item.named("bolt")
                    .minOrderQuantity(random.nextInt(1, 900))
                    .price(2)
                    .priceBreak(random.nextInt(900, 3000), 1.5);
            long[] covered = random.longs(PERIODS, 400, 900)
                    .map(units -> units * Quantities.ONE)
                    .toArray();
            Arrays.parallelPrefix(covered, Long::sum);
            List<LotGrid.Rejection> rejections = new ArrayList<>();
            for (int index = round % 4; index < PERIODS; index++) {
                rejections.add(new LotGrid.Rejection(index, random.nextLong(1, 400) * Quantities.ONE, 50));
            }
            double[] setups = random.doubles(PERIODS, 0, 500).toArray();
            double[] carrying = random.doubles(PERIODS, 0, 2).toArray();
            double[] shares = random.doubles(PERIODS).toArray();
            double[] lateness =
                    random.doubles(PERIODS, 0, round % 4 / 3 + 1e-30).toArray();
            double fine = new LotGrid(item, covered, rejections, 1).cheapest(setups, carrying, shares, lateness);
            LotGrid coarse = new LotGrid(item, covered, rejections, 1_000_000);
            double rough = coarse.cheapest(setups, carrying, shares, lateness);
            assertThat(rough).as("round %d", round).isBetween(0.8 * fine, fine + 1e-9);
            weaker += rough < fine - 1e-6 ? 1 : 0;
        }
        assertThat(weaker).isGreaterThan(100);
    }

    @Test
    void mergedTruckloadsStayBelowEveryChoiceOfOrders() {
        // Costs in proportion to the capacities leave no state dominated, and a long horizon has room for only 100.
        int busy = 11;
        SplittableRandom random = new SplittableRandom(2);
        int[] room = random.ints(busy, 1000, 2000).toArray();
        int demand = Arrays.stream(room).sum() / 2;
        double least = NEVER;
        for (int mask = 0; mask < 1 << busy; mask++) {
            int orders = mask;
            int carried = IntStream.range(0, busy)
                    .map(index -> (orders >> index & 1) * room[index])
                    .sum();
            least = carried >= demand ? Math.min(least, carried) : least;
        }
        assertThat(truckloads(room, demand, busy)).isLessThanOrEqualTo(least).isCloseTo(least, within(1e-9));
        assertThat(truckloads(room, demand, 10_000)).isBetween(0.5 * least, least - 1);
    }

    @Test
    void everySumOfTruckloadsIsRoundedDown() {
        // The last order is worth placing and brings one unit of four. The first must bring the rest, which then waits.
        SplittableRandom random = new SplittableRandom(4);
        for (int round = 0; round < 400; round++) {
            int periods = round % 2 == 0 ? 2 : 60;
            int[] room = new int[periods];
            room[0] = 3;
            room[periods - 1] = 1;
            long[] needed = new long[periods];
            needed[periods - 1] = 4 * Quantities.ONE;
            double[] ahead = random.doubles(periods).toArray();
            double[] costs = new double[periods];
            costs[0] = random.nextBoolean() ? 0 : random.nextDouble(1e6);
            costs[periods - 1] = random.nextBoolean() ? -3 * ahead[0] : -1000;
            if (round % 4 == 0) {
                // The price is just above a power of two and the sum just below, where its margin is smallest.
                ahead[0] = random.nextDouble(0.667, 0.668);
                costs[1] = -random.nextDouble(0.01, 0.02);
                costs[0] = -3 * ahead[0] - costs[1];
            }
            BigDecimal exact = Arrays.stream(ahead, 0, periods - 1)
                    .mapToObj(price -> new BigDecimal(price).multiply(BigDecimal.valueOf(3)))
                    .reduce(new BigDecimal(costs[0]).add(new BigDecimal(costs[periods - 1])), BigDecimal::add);
            Exact.assertJustBelow(trucks(room).cheapest(needed, costs, ahead), exact, 1e-9);
        }
        assertThat(trucks(new int[] {1}).cheapest(new long[] {2 * Quantities.ONE}, new double[1], new double[1]))
                .isEqualTo(-NEVER);
    }

    private static Truckloads trucks(int[] room) {
        return new Truckloads(JointReplenishment.builder(room.length)
                .capacity(Arrays.stream(room).mapToObj(BigDecimal::valueOf).toList())
                .item(Item.named("bolt"))
                .build()
                .timeline());
    }

    private static double truckloads(int[] room, int demand, int periods) {
        int[] all = Arrays.copyOf(room, periods);
        long[] needed = new long[periods];
        Arrays.fill(needed, room.length - 1, periods, demand * Quantities.ONE);
        return trucks(all).cheapest(needed, Arrays.stream(all).asDoubleStream().toArray(), new double[periods]);
    }

    @Test
    void aFineGridOfLotsGivesTheBestPlanInPacks() {
        SplittableRandom random = new SplittableRandom(3);
        for (int round = 0; round < 1000; round++) {
            int pack = random.nextInt(1, 8);
            int least = pack * random.nextInt(1, 4);
            int breakAt = least * random.nextInt(1, 4);
            int lot = round % 2 == 0 ? pack : random.nextInt(1, 4);
            int[] needs = random.ints(PERIODS, 1, 6).map(lots -> lots * lot).toArray();
            Arrays.parallelPrefix(needs, Integer::sum);
            double[] setups = random.doubles(PERIODS, 0, 20).toArray();
            double[] carrying = random.doubles(PERIODS, 0, 2).toArray();
            double[] lateness = round % 2 == 0 ? random.doubles(PERIODS).toArray() : new double[PERIODS];
            int total = needs[PERIODS - 1];
            double[] best = new double[total + 1];
            Arrays.fill(best, 1, best.length, NEVER);
            for (int index = 0; index < PERIODS; index++) {
                for (int from = total - 1; from >= 0; from--) {
                    for (int order = least; order < Math.max(total, breakAt) + 2 * pack + least; order += pack) {
                        int to = Math.min(total, from + order);
                        double cost = setups[index] + order * (carrying[index] + (order < breakAt ? 2 : 1));
                        best[to] = Math.min(best[to], best[from] + cost + lateness[index] * (to - from));
                    }
                }
                Arrays.fill(best, 0, needs[index], NEVER);
            }
            Item item = Item.named("bolt")
                    .packSize(pack)
                    .minOrderQuantity(least)
                    .price(2)
                    .priceBreak(breakAt, 1);
            long[] covered = Arrays.stream(needs)
                    .mapToLong(units -> units * Quantities.ONE)
                    .toArray();
            assertThat(new LotGrid(item, covered, List.of(), 1)
                            .cheapest(setups, carrying, new double[] {1, 1, 1}, lateness))
                    .as("round %d", round)
                    .isCloseTo(best[total], within(1e-9));
        }
    }
}

package dev.headstart.internal;

import static dev.headstart.Exact.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The checkers' arithmetic against exact decimals. */
class ArithmeticTest {
    private final SplittableRandom random = new SplittableRandom(1);

    private double awkward() {
        return random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-12, 18));
    }

    @Test
    void aDirectedSumEnclosesTheExactOneThroughCancellation() {
        for (int trial = 0; trial < 500; trial++) {
            DirectedSum sum = new DirectedSum();
            BigDecimal exact = BigDecimal.ZERO;
            double huge = awkward();
            sum.add(huge);
            for (int term = random.nextInt(20); term >= 0; term--) {
                double first = awkward();
                double second = random.nextBoolean() ? 1 : awkward();
                sum.addProduct(first, second);
                exact = exact.add(new BigDecimal(first).multiply(new BigDecimal(second)));
            }
            sum.add(-huge);
            assertThat(exact).isBetween(new BigDecimal(sum.below()), new BigDecimal(sum.above()));
        }
        assertThat(new DirectedSum().add(3).addProduct(0.5, 7).below()).isEqualTo(6.5);
    }

    @Test
    void directedDifferencesAreTheNeighboursOfTheExactOne() {
        for (int trial = 0; trial < 1000; trial++) {
            double first = awkward();
            double second = awkward();
            double below = DirectedSum.differenceBelow(first, second);
            double above = DirectedSum.differenceAbove(first, second);
            assertThat(new BigDecimal(first).subtract(new BigDecimal(second)))
                    .isBetween(new BigDecimal(below), new BigDecimal(above));
            assertThat(above).isLessThanOrEqualTo(Math.nextUp(below));
        }
    }

    @Test
    void aBoundIsRoundedUpOnlyToAUnitThatEveryCostHas() {
        CostUnit unit = new CostUnit();
        unit.include(30);
        unit.include(0);
        unit.include(45);
        assertThat(unit.exists()).isTrue();
        assertThat(unit.roundUp(60)).isEqualTo(60);
        assertThat(unit.roundUp(Math.nextUp(60.0))).isEqualTo(75);
        assertThat(unit.roundUp(0x1p53)).isEqualTo(0x1p53);
        assertThat(unit.roundUp(-20)).isEqualTo(-20);
        assertThat(new CostUnit().roundUp(0.5)).isEqualTo(0.5);
        CostUnit huge = new CostUnit();
        huge.include(0x1p63);
        assertThat(huge.exists()).isFalse();
        unit.include(7.5);
        assertThat(unit.roundUp(61)).isEqualTo(61);
    }

    @Test
    void knapsackBoundsAreSafeAndTight() {
        for (int trial = 0; trial < 400; trial++) {
            int count = random.nextInt(1, 9);
            long[] weights = random.longs(count, 0, trial % 2 == 0 ? 12 : 400_000_000_000_000_000L)
                    .toArray();
            double[] values = new double[count];
            long total = 0;
            for (int item = 0; item < count; item++) {
                values[item] = trial % 3 == 0 ? 0.1 * weights[item] + 0.1 : random.nextDouble(50);
                total += weights[item];
            }
            assertAgainstAllSubsets(values, weights, random.nextLong(total + 2));
        }
    }

    private static void assertAgainstAllSubsets(double[] values, long[] weights, long limit) {
        BigDecimal most = BigDecimal.ZERO;
        BigDecimal least = null;
        for (int subset = 0; subset < 1 << values.length; subset++) {
            BigDecimal value = BigDecimal.ZERO;
            long weight = 0;
            for (int item = 0; item < values.length; item++) {
                if ((subset >> item & 1) == 1) {
                    value = value.add(new BigDecimal(values[item]));
                    weight += weights[item];
                }
            }
            most = weight <= limit ? most.max(value) : most;
            least = weight >= limit && (least == null || value.compareTo(least) < 0) ? value : least;
        }
        double whole = Knapsacks.mostProfit(values, weights, values.length, limit, 1, Effort.FREE);
        double cover = Knapsacks.leastCover(values, weights, values.length, limit);
        assertThat(new BigDecimal(whole))
                .isBetween(most, most.multiply(new BigDecimal("1.000000001")).add(new BigDecimal("1e-9")));
        assertThat(new BigDecimal(Knapsacks.mostProfitInParts(values, weights, values.length, limit, Effort.FREE)))
                .isGreaterThanOrEqualTo(most);
        if (least == null) {
            assertThat(cover).isInfinite();
        } else {
            assertThat(new BigDecimal(cover))
                    .isBetween(least.multiply(new BigDecimal("0.999999999")).subtract(new BigDecimal("1e-9")), least);
        }
    }

    @Test
    void aKnapsackTooHardToFinishStillGetsASafeBound() {
        long[] weights = random.longs(80, 1_000_000_000, 2_000_000_000)
                .map(weight -> 2 * weight)
                .toArray();
        double[] profits = new double[weights.length];
        long planted = 0;
        for (int item = 0; item < weights.length; item++) {
            profits[item] = weights[item];
            planted += item % 2 == 0 ? weights[item] : 0;
        }
        double[] spent = {0};
        double bound =
                Knapsacks.mostProfit(profits, weights, weights.length, planted + 1, 20_000, steps -> spent[0] += steps);
        assertThat(bound).isBetween((double) planted, planted + 2.0);
        assertThat(spent[0]).isBetween(1e5, 5e5);
    }

    @Test
    void onlyKnapsacksThatMustLeaveSomethingOutCountAsWork() {
        double[] profits = {3, 3, 2};
        long[] weights = {3, 3, 2};
        Effort none = steps -> assertThat(steps).isZero();
        assertThat(Knapsacks.mostProfit(profits, weights, 3, 8, 1, none)).isEqualTo(8);
        assertThat(Knapsacks.mostProfitInParts(profits, weights, 3, 8, none)).isEqualTo(8);
        assertThat(Knapsacks.leastCover(profits, weights, 3, 0, none)).isZero();
        assertRefused(() -> Knapsacks.mostProfit(profits, weights, 3, 7, 1, Effort.upTo(299)), "299 steps");
        assertRefused(() -> Knapsacks.mostProfitInParts(profits, weights, 3, 7, Effort.upTo(299)), "299 steps");
        assertRefused(() -> Knapsacks.leastCover(profits, weights, 3, 7, Effort.upTo(599)), "599 steps");
        assertThat(Knapsacks.mostProfitInParts(profits, weights, 3, 7, Effort.upTo(300)))
                .isBetween(7.0, 7.001);
    }

    @Test
    void onlyAListThatIsExactlyOneTreeIsTaken() {
        for (int length = 0; length < 8; length++) {
            for (int splits = 0; splits < 1 << length; splits++) {
                String word = Integer.toBinaryString(1 << length | splits).substring(1);
                List<Integer> nodes = word.chars().boxed().toList();
                String reduced = word;
                while (reduced.contains("100")) {
                    reduced = reduced.replace("100", "0");
                }
                if (reduced.equals("0")) {
                    Preorder.requireWhole(nodes, node -> node == '1');
                    assertThat(Preorder.leafCount(nodes)).isEqualTo(length - Integer.bitCount(splits));
                } else {
                    assertRefused(() -> Preorder.requireWhole(nodes, node -> node == '1'), "its tree");
                }
            }
        }
        assertRefused(() -> Preorder.requireWhole(Collections.nCopies(2_000_001, 0), node -> true), "past the limit");
        assertRefused(() -> Preorder.requireWhole(Collections.nCopies(2_000_000, 0), node -> false), "after the end");
        Preorder.requireAffordable(1, Long.MAX_VALUE);
        Preorder.requireAffordable(3, 2_500_000);
        assertThat(Preorder.mostPasses(2_500_000)).isEqualTo(3);
        assertRefused(() -> Preorder.requireAffordable(3, 2_500_001), "past the limit");
    }

    @Test
    void aSearchThatIsCutShortKeepsTheHopesOfItsStates() {
        double[] profits = {7, 5, 5, 1};
        long[] weights = {6, 5, 5, 4};
        for (int work = 0; work < 5; work++) {
            assertThat(Knapsacks.mostProfit(profits, weights, 4, 10, 200_000_001 / (work + 1), Effort.FREE))
                    .isBetween(10.0, 11.001);
        }
    }

    @Test
    void knapsacksKeepTheAllowanceThatTheirProofNeeds() {
        double[] profits = {3, 3, 2, 0x1p-1074};
        long[] weights = {3, 3, 2, 4};
        assertThat(Knapsacks.mostProfit(profits, weights, 3, 5, 1, Effort.FREE)).isEqualTo(5 + 8 * 7 * 0x1p-50);
        assertThat(Knapsacks.mostProfitInParts(profits, weights, 3, 4, Effort.FREE))
                .isEqualTo(4 + 8 * 7 * 0x1p-50);
        assertThat(Knapsacks.mostProfitInParts(new double[] {0x1p-1070}, new long[] {64}, 1, 32, Effort.FREE))
                .isBetween(0x1p-1071, 1e-300);
    }

    @Test
    void aCoverOfHugeWeightsDoesNotOverflow() {
        double[] costs = new double[40];
        long[] weights = new long[costs.length];
        Arrays.fill(costs, 1);
        Arrays.fill(weights, (1L << 59) + 1);
        assertThat(Knapsacks.leastCover(costs, weights, costs.length, (1L << 60) + 2))
                .isBetween(1.999, 2.0);
        Arrays.fill(weights, Long.MAX_VALUE);
        costs[0] = 1e100;
        assertThat(Knapsacks.leastCover(costs, weights, costs.length, 5)).isBetween(0.999, 1.0);
    }

    @Test
    void aDirectedSumAllowsForWhatItsErrorsLoseAndForUnderflow() {
        for (int sign = -1; sign <= 1; sign += 2) {
            DirectedSum sum = new DirectedSum().add(0x1p200).add(1);
            for (int term = 0; term < 1000; term++) {
                sum.add(sign * 0x1p-55);
            }
            sum.add(-1).add(-0x1p200);
            assertThat(sign * 1000 * 0x1p-55).isBetween(sum.below(), sum.above());
            DirectedSum tiny = new DirectedSum().addProduct(sign * 1e-200, 1e-200);
            assertThat(0.0).isStrictlyBetween(tiny.below(), tiny.above());
        }
        assertThat(new DirectedSum().addProduct(0, 1).addProduct(1, 0).above()).isZero();
        assertThat(new DirectedSum().add(1e100).add(3).add(-1e100).nearest()).isEqualTo(3);
    }
}

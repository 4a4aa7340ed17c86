package dev.headstart.replenishment.joint;

import static dev.headstart.replenishment.joint.AllPlans.NEVER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.problem.Checker;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Proof;
import dev.headstart.problem.Witness;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Prices and trees of them, against the same relaxation by enumeration and against the optimum. */
class PriceCheckTest {
    private final PeriodTree.Leaf free = new PeriodTree.Leaf(OrderPrices.of(new double[1][0]));

    private final Checker<OrderPlan> checker = JointReplenishment.TYPE.checker(JointReplenishment.builder(2)
            .orderCost(10)
            .item(Item.named("bolt").demand(1, 1))
            .build());

    private static Proof prove(TinyPurchase data, Witness witness) {
        return JointReplenishment.TYPE.checker(data.builder().build()).prove(witness);
    }

    @Test
    void pricesProveTheirRelaxation() {
        int positive = 0;
        for (long seed = 0; seed < 900; seed++) {
            if (AllPlans.optimum(seed) < NEVER) {
                TinyPurchase data = new TinyPurchase(seed);
                PricedPlans prices = new PricedPlans(data);
                double exact = prices.bound(new int[3], new int[3]);
                AllPlans.assertProves(prove(data, prices.witness()), exact, seed);
                positive += exact > 0 ? 1 : 0;
            }
        }
        assertThat(positive).isGreaterThan(400);
    }

    @Test
    void aTreeProvesItsWeakestCase() {
        for (long seed = 0; seed < 300; seed++) {
            if (AllPlans.optimum(seed) < NEVER) {
                TinyPurchase data = new TinyPurchase(seed);
                List<PeriodTree.Node> nodes = new ArrayList<>();
                double exact = grow(data, nodes, new int[3], new int[3], 2);
                AllPlans.assertProves(prove(data, PeriodTree.of(nodes)), exact, seed);
            }
        }
    }

    /** Adds a random tree, and gives the least bound of its leaves. */
    private static double grow(TinyPurchase data, List<PeriodTree.Node> nodes, int[] lacks, int[] has, int depth) {
        int row = data.random.nextInt(data.articles.size() + 1);
        int index = data.random.nextInt(data.periods);
        if (depth == 0 || ((lacks[row] | has[row]) >> index & 1) != 0) {
            PricedPlans prices = new PricedPlans(data);
            nodes.add(new PeriodTree.Leaf(prices.witness()));
            return prices.bound(lacks, has);
        }
        nodes.add(row == 0 ? new PeriodTree.Split(index + 1) : new PeriodTree.ItemSplit(index + 1, row - 1));
        int[] without = lacks.clone();
        int[] with = has.clone();
        without[row] |= 1 << index;
        with[row] |= 1 << index;
        return Math.min(grow(data, nodes, without, has, depth - 1), grow(data, nodes, lacks, with, depth - 1));
    }

    private void assertRefused(Witness witness, String words) {
        assertThatThrownBy(() -> checker.prove(witness))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void aSplitMustBeOnAnOpenQuestion() {
        PeriodTree.Split first = new PeriodTree.Split(1);
        assertRefused(PeriodTree.of(List.of(first, first, free, free, free)), "already settled");
        assertRefused(PeriodTree.of(List.of(first, free, first, free, free)), "already settled");
        assertRefused(PeriodTree.of(List.of(new PeriodTree.Split(0), free, free)), "period 0");
        assertRefused(PeriodTree.of(List.of(new PeriodTree.Split(3), free, free)), "period 3");
        assertRefused(PeriodTree.of(List.of(new PeriodTree.ItemSplit(1, -1), free, free)), "index -1");
        assertRefused(PeriodTree.of(List.of(new PeriodTree.ItemSplit(1, 1), free, free)), "index 1");
        assertThatThrownBy(() -> PeriodTree.of(List.of(first, free))).hasMessageContaining("without prices");
    }

    @Test
    void pricesMustFitTheProblemAndTheirRange() {
        OrderPrices none = free.prices();
        assertThat(checker.prove(none)).isEqualTo(new Proof.Bound(10));
        assertRefused(OrderPrices.of(new double[2][2]), "2 rows of shares");
        assertRefused(none.stockPrices(new double[2][2]), "2 rows of stockPrices");
        assertRefused(none.groupPrices(new double[1]), "groupPrices");
        assertRefused(none.capacityPrices(new double[1]), "capacityPrices");
        assertRefused(none.aheadPrices(new double[1]), "aheadPrices");
        assertRefused(() -> "luck", "\"luck\"");
        double[] negative = {0, -Double.MIN_VALUE};
        assertThatThrownBy(() -> OrderPrices.of(new double[][] {negative})).hasMessageContaining("shares");
        assertThatThrownBy(() -> none.stockPrices(new double[][] {negative})).hasMessageContaining("stockPrices");
        assertThatThrownBy(() -> none.capacityPrices(negative)).hasMessageContaining("capacityPrices");
        assertThatThrownBy(() -> none.aheadPrices(negative)).hasMessageContaining("aheadPrices");
        assertThatThrownBy(() -> none.groupPrices(negative)).hasMessageContaining("groupPrices");
        assertThatThrownBy(() -> none.valuePrices(new double[] {Math.nextUp(1.0)}))
                .hasMessageContaining("valuePrices");
    }

    private static double bound(JointReplenishment.Builder builder, OrderPrices prices) {
        return ((Proof.Bound) JointReplenishment.TYPE.checker(builder.build()).prove(prices)).value();
    }

    @Test
    void aWindowDoesNotForceLaterDemandOntoItsOrder() {
        // The window takes the dear order of period 2, and the later demand the free one of period 1.
        JointReplenishment.Builder builder = JointReplenishment.builder(3)
                .orderPeriods(1, 2)
                .capacity(List.of(BigDecimal.TEN, BigDecimal.ONE, BigDecimal.ZERO))
                .item(Item.named("bolt").demand(0, 0, 10))
                .demand(Demand.named("d").item("bolt").deadline(2).earliest(2));
        assertThat(bound(builder, free.prices().capacityPrices(new double[] {0, 5, 0})))
                .isZero();
    }

    @Test
    void theLongestLeadTimeDoesNotWrapAround() {
        Item bolt =
                Item.named("bolt").leadTime(Integer.MAX_VALUE).holdingCost(1).initialStock(2);
        assertThat(bound(JointReplenishment.builder(3).item(bolt), free.prices()))
                .isEqualTo(6);
    }

    @Test
    void noPriceProvesACostWhereNothingCostsAnything() {
        JointReplenishment.Builder builder = JointReplenishment.builder(2)
                .capacity(5)
                .item(Item.named("bolt").demand(5, 0));
        double[] first = {1, 0};
        assertThat(bound(builder, free.prices().capacityPrices(first))).isZero();
        assertThat(bound(builder, free.prices().aheadPrices(first))).isZero();
    }

    @Test
    void eachFamilyComesBeforeItsParent() {
        SplittableRandom random = new SplittableRandom(1);
        JointReplenishment.Builder builder =
                JointReplenishment.builder(1).item(Item.named("bolt")).family(Family.named("f0"));
        for (int family = 1; family < 20; family++) {
            builder.family(Family.named("f" + family).parent("f" + random.nextInt(family)));
        }
        JointReplenishment problem = builder.build();
        List<Integer> upwards = Arrays.stream(problem.familiesUpwards()).boxed().toList();
        assertThat(upwards).doesNotHaveDuplicates().endsWith(0);
        for (int family = 1; family < 20; family++) {
            assertThat(upwards).containsSubsequence(family, problem.parentOf(family));
        }
    }

    @Test
    void anItemKeepsAMarginForEachTermOfItsSums() {
        Item bolt = Item.named("bolt").orderCost(0.5).demand(0, 0, 700);
        Demand optional = Demand.named("d").item("bolt").deadline(3).penalty(0);
        assertMargin(JointReplenishment.builder(3).item(bolt), 43);
        assertMargin(JointReplenishment.builder(3).item(bolt).demand(optional), 43 + 2);
        assertMargin(JointReplenishment.builder(3).item(bolt.minOrderQuantity(3)), 43 + 700);
        assertMargin(
                JointReplenishment.builder(3).item(bolt.minOrderQuantity(3)).demand(optional), 43 + 2 + 701);
        JointReplenishment.Builder crowded = JointReplenishment.builder(3).item(bolt);
        for (int number = 0; number < 50; number++) {
            crowded.demand(Demand.named("d" + number).item("bolt").deadline(3).penalty(0));
        }
        assertMargin(crowded, 43 + 100);
    }

    private void assertMargin(JointReplenishment.Builder builder, int terms) {
        assertThat(bound(builder, free.prices())).isBetween(0.5 - 1e-12, 0.5 * (1 - terms * 0x1p-52));
    }

    @Test
    void decimalsAreRoundedAgainstTheBound() {
        for (long scaled : new long[] {100_000, 700_000, 999_999_999_999_999_999L}) {
            assertThat(new BigDecimal(RequestTable.below(scaled))).isLessThan(BigDecimal.valueOf(scaled, 6));
            assertThat(new BigDecimal(RequestTable.above(scaled))).isGreaterThan(BigDecimal.valueOf(scaled, 6));
        }
        JointReplenishment.Builder builder = JointReplenishment.builder(1)
                .minOrderValue(0.1)
                .item(Item.named("bolt").price(1).demand(0.000001));
        assertThat(new BigDecimal(bound(builder, free.prices().valuePrices(new double[] {1}))))
                .isBetween(new BigDecimal("0.09999899999"), new BigDecimal("0.099999"));
    }

    @Test
    void aHoldingCostThatStandsForABanDoesNotDrownTheBound() {
        Item bolt = Item.named("bolt").orderCost(2.5).holdingCost(1, 1e30, 1).demand(1, 1, 1);
        assertThat(bound(JointReplenishment.builder(3).item(bolt), free.prices()))
                .isBetween(6 - 1e-9, 6.0);
    }
}

package dev.headstart.replenishment.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headstart.problem.Proof;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** When a bound may be rounded up, and when it is so high that there can be no plan. */
class CostLimitsTest {
    private static final Item BOLT = Item.named("bolt").price(3).demand(1, 2);

    private static JointReplenishment.Builder with(Item item) {
        return JointReplenishment.builder(2).item(item);
    }

    private static CostLimits limits(JointReplenishment.Builder builder) {
        return new CostLimits(builder.build());
    }

    @Test
    void anyOneFractionStopsTheRoundingUp() {
        Item whole = BOLT.orderCost(2)
                .holdingCost(3)
                .initialStock(1)
                .safetyStock(1)
                .packSize(2)
                .minOrderQuantity(2);
        JointReplenishment.Builder allWhole = with(whole.priceBreak(4, 2))
                .orderCost(5)
                .capacity(9)
                .family(Family.named("steel").orderCost(2))
                .demand(Demand.named("d").item("bolt").deadline(1).penalty(2));
        assertThat(limits(allWhole).roundUp(0.25)).isEqualTo(1);
        assertThat(limits(with(BOLT)).roundUp(0.25)).isEqualTo(1);
        Stream<Item> items = Stream.of(
                BOLT.orderCost(1, 0.5),
                BOLT.holdingCost(1, 0.5),
                BOLT.demand(1, 0.5),
                BOLT.receipt(2, 0.5),
                BOLT.closingStock(0.5),
                BOLT.demand(1, 0.5).receipt(2, 0.5),
                BOLT.demand(1, 0.5).closingStock(0.5),
                BOLT.demand(1, 0.5).minOrderQuantity(0.5),
                BOLT.packSize(0.5).minOrderQuantity(0.5),
                BOLT.packSize(1.5),
                BOLT.minOrderQuantity(1.5),
                BOLT.price(2.5),
                BOLT.priceBreak(2, 2.5),
                BOLT.priceBreak(2.5, 2));
        Stream<JointReplenishment.Builder> others = Stream.of(
                with(BOLT).orderCost(1, 0.5),
                with(BOLT).minOrderValue(4),
                with(BOLT).capacity(List.of(BigDecimal.TEN, new BigDecimal("0.5"))),
                with(BOLT).family(Family.named("steel").orderCost(1, 0.5)),
                with(BOLT).demand(Demand.named("d").item("bolt").deadline(1).penalty(0.5)),
                with(BOLT)
                        .demand(Demand.named("d")
                                .item("bolt")
                                .deadline(1)
                                .penalty(1)
                                .quantity(0.5)));
        assertThat(Stream.concat(items.map(item -> with(item).item(Item.named("nut"))), others))
                .allMatch(builder -> limits(builder).roundUp(0.25) == 0.25);
    }

    @Test
    void theCeilingCountsEveryKindOfCost() {
        JointReplenishment.Builder builder = with(BOLT.orderCost(100)
                        .holdingCost(2, 5)
                        .receipt(2, 1)
                        .packSize(2)
                        .minOrderQuantity(3))
                .orderCost(1000)
                .family(Family.named("steel").orderCost(10_000))
                .demand(Demand.named("d").item("bolt").deadline(1).quantity(7).penalty(100_000));
        double fixed = 2 * 11_100 + 100_000;
        double enough = 2 + 4 + 2 + 7;
        assertThat(limits(builder).dearestPlan()).isCloseTo((fixed + (1 + 2 * enough) * 10) * 1.001 + 1, within(1e-6));
        assertThat(limits(builder.minOrderValue(1)).dearestPlan()).isInfinite();
        assertThat(limits(builder.capacity(40)).dearestPlan()).isCloseTo((fixed + 81 * 10) * 1.001 + 1, within(1e-6));
    }

    @Test
    void aBoundAboveTheCeilingProvesThatThereIsNoPlan() {
        JointReplenishment problem = JointReplenishment.builder(1)
                .capacity(3)
                .item(Item.named("bolt"))
                .group(CustomerGroup.named("north").rejectionBudget(2))
                .demand(Demand.named("a").item("bolt").deadline(1).quantity(2).group("north"))
                .demand(Demand.named("b").item("bolt").deadline(1).quantity(2).group("north"))
                .demand(Demand.named("c").item("bolt").deadline(1).quantity(2).group("north"))
                .build();
        double[] high = {100};
        OrderPrices prices =
                OrderPrices.of(new double[1][1]).capacityPrices(high).groupPrices(high);
        assertThat(JointReplenishment.TYPE.checker(problem).prove(prices)).isInstanceOf(Proof.Infeasible.class);
    }
}

package dev.headstart.replenishment.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.problem.Checker;
import dev.headstart.problem.Evaluation;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Proof;
import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the model refuses, what a plan costs, and how shortages are told. */
class JointReplenishmentTest {
    @Test
    void aSingleDemandNeedsAnItemAndADeadlineInAnyOrder() {
        Demand bare = Demand.named("rush");
        assertRefused(
                () -> JointReplenishment.builder(3)
                        .item(Item.named("bolt"))
                        .demand(bare.deadline(2))
                        .build(),
                "item of demand \"rush\" is missing");
        assertRefused(
                () -> JointReplenishment.builder(3)
                        .item(Item.named("bolt"))
                        .demand(bare.item("bolt"))
                        .build(),
                "deadline of demand \"rush\" is missing");
        assertRefused(() -> bare.earliest(3).deadline(2), "is empty");
        assertRefused(() -> bare.deadline(2).earliest(3), "is empty");
        assertThat(bare.earliest(2).deadline(3).earliest()).isEqualTo(2);
    }

    private static final Item BOLT =
            Item.named("bolt").orderCost(10).holdingCost(0.5).demand(0, 4, 0, 7);

    private static JointReplenishment.Builder with(Item item) {
        return JointReplenishment.builder(4).orderCost(100).item(item);
    }

    private static void assertRefused(Runnable slip, String... words) {
        assertThatThrownBy(slip::run).isInstanceOf(InvalidInputException.class).hasMessageContainingAll(words);
    }

    private static Evaluation evaluate(JointReplenishment problem, Order... orders) {
        return JointReplenishment.TYPE.checker(problem).evaluate(OrderPlan.of(List.of(orders)));
    }

    private static String whyInfeasible(JointReplenishment problem) {
        Checker<OrderPlan> checker = JointReplenishment.TYPE.checker(problem);
        return ((Proof.Infeasible) checker.prove(checker.firstWitness())).explanation();
    }

    @Test
    void slipsAreRefusedByName() {
        assertRefused(() -> BOLT.demand(1, -2, 0, 0), "demand", "\"bolt\"", "period 2", "negative");
        assertRefused(() -> with(BOLT.demand(1, 2, 3)).build(), "demand", "\"bolt\"", "3 values", "4 periods");
        assertRefused(() -> with(BOLT.holdingCost(1, 2)).build(), "holdingCost", "\"bolt\"", "2 values");
        assertRefused(() -> with(BOLT).item(BOLT).build(), "\"bolt\"", "repeated");
        assertRefused(() -> BOLT.packSize(0), "packSize", "\"bolt\"");
        assertRefused(() -> with(BOLT.price(2).priceBreak(10, 3)).build(), "priceBreaks", "\"bolt\"");
        assertRefused(() -> with(BOLT).minOrderValue(5).build(), "minOrderValue", "price");
        assertRefused(
                () -> with(BOLT)
                        .demand(Demand.named("d").item("nut").deadline(2))
                        .build(),
                "\"d\"",
                "\"nut\"");
        assertRefused(
                () -> with(BOLT)
                        .demand(Demand.named("d").item("bolt").deadline(5))
                        .build(),
                "deadline",
                "\"d\"");
        assertRefused(() -> Demand.named("d").item("bolt").deadline(2).earliest(3), "\"d\"", "empty");
        assertRefused(() -> with(BOLT.receipt(LocalDate.of(2026, 1, 1), 1)).build(), "\"bolt\"", "startDate");
        assertRefused(() -> evaluate(with(BOLT).build(), Order.of(0, "bolt", 11)), "\"bolt\"", "from 1 to 4");
        assertRefused(() -> JointReplenishment.builder(4).build(), "items", "empty");
    }

    @Test
    void aCyclicTreeIsRefusedByName() {
        JointReplenishment.Builder builder = with(BOLT.family("leaf"))
                .family(Family.named("leaf").parent("steel"))
                .family(Family.named("steel").parent("metal"))
                .family(Family.named("metal").parent("steel"));
        assertRefused(builder::build, "cycle", "\"steel\"", "\"metal\"");
    }

    @Test
    void stockPaysHoldingAndGoodsInTransitDoNot() {
        JointReplenishment problem = with(BOLT.initialStock(2).leadTime(1)).build();
        Evaluation evaluation = evaluate(problem, Order.of(1, "bolt", 10));
        assertThat(evaluation.isFeasible()).isTrue();
        assertThat(evaluation.cost()).isEqualTo(110 + 0.5 * (2 + 8 + 8 + 1));
    }

    @Test
    void theSpendThatNoPlanAvoidsIsLeftOutOfTheCost() {
        JointReplenishment problem =
                with(BOLT.holdingCost(0).price(3).priceBreak(12, 2)).build();
        assertThat(evaluate(problem, Order.of(2, "bolt", 11)).cost()).isEqualTo(110 + 11);
        assertThat(evaluate(problem, Order.of(2, "bolt", 12)).breakdown())
                .containsEntry("extraSpend", 2.0)
                .containsEntry("unavoidableSpend", 22.0);
    }

    @Test
    void orderValuesAddUpAsTheDecimalsThatWereTyped() {
        JointReplenishment problem =
                with(BOLT.demand(0, 0, 0, 3).price(0.7)).minOrderValue(2.1).build();
        assertThat(evaluate(problem, Order.of(4, "bolt", 3)).violations()).isEmpty();
        assertThat(evaluate(problem, Order.of(3, "bolt", 2), Order.of(4, "bolt", 3))
                        .violations())
                .singleElement()
                .asString()
                .contains("1.4", "2.1");
    }

    @Test
    void aLateReceiptDoesNotHideAnEarlyShortage() {
        JointReplenishment.Builder builder = with(BOLT.leadTime(3)
                        .initialStock(1)
                        .receipt(LocalDate.of(2026, 3, 31), 50))
                .dates(LocalDate.of(2026, 1, 31), Period.ofMonths(1));
        assertThat(whyInfeasible(builder.build())).contains("\"bolt\" is short of 3 in period 2", "serveLate");
        JointReplenishment late = builder.serveLate(true).build();
        assertThat(late.shortages())
                .singleElement()
                .hasToString("item \"bolt\" is short of 3 in period 2, until period 3");
        assertThat(evaluate(late).isFeasible()).isTrue();
        assertThat(evaluate(late).cost()).isEqualTo(0.5 * (1 + 0 + 47 + 40));
    }

    @Test
    void lateDemandMustComeWithTheFirstArrival() {
        JointReplenishment late =
                with(BOLT.leadTime(2).safetyStock(1)).serveLate(true).build();
        assertThat(late.shortages())
                .extracting(ItemShortage::toString)
                .containsExactly(
                        "item \"bolt\" is short of 1 in period 1 for its safety or closing stock, until period 3",
                        "item \"bolt\" is short of 4 in period 2, until period 3");
        assertThat(evaluate(late, Order.of(2, "bolt", 12)).violations())
                .singleElement()
                .asString()
                .contains("short of 5 in period 3");
        assertThat(evaluate(late, Order.of(1, "bolt", 12)).isFeasible()).isTrue();
    }

    @Test
    void aSharedCapacityGoesToWhatIsDueFirst() {
        JointReplenishment.Builder builder =
                with(BOLT).item(Item.named("nut").demand(5, 5, 0, 0)).capacity(6);
        assertThat(whyInfeasible(builder.build()))
                .contains("\"nut\" is short of 2 in period 2", "must bring 14", "is 12");
        JointReplenishment late = builder.serveLate(true).build();
        assertThat(evaluate(
                                late,
                                Order.of(1, "nut", 5),
                                Order.of(1, "bolt", 1),
                                Order.of(2, "bolt", 3),
                                Order.of(2, "nut", 3),
                                Order.of(3, "nut", 2),
                                Order.of(3, "bolt", 1),
                                Order.of(4, "bolt", 6))
                        .violations())
                .isEmpty();
    }

    @Test
    void aBudgetThatCannotBeKeptIsNamed() {
        JointReplenishment problem = with(Item.named("bolt").leadTime(2))
                .group(CustomerGroup.named("north").rejectionBudget(1))
                .demand(Demand.named("first").item("bolt").deadline(1).group("north"))
                .demand(Demand.named("second").item("bolt").deadline(2).group("north"))
                .build();
        assertThat(whyInfeasible(problem)).contains("\"second\"", "\"north\"", "weigh 2");
    }

    @Test
    void aFalseWitnessProvesNothing() {
        Checker<OrderPlan> checker = JointReplenishment.TYPE.checker(with(BOLT).build());
        assertRefused(() -> checker.prove(Shortage.ofAnyItem()), "finds none");
        assertRefused(() -> checker.prove(OrderPrices.of(new double[1][3])), "3 values");
        assertRefused(() -> OrderPrices.of(new double[][] {{Double.NaN}}), "shares");
        assertThat(checker.prove(OrderPrices.of(new double[][] {{1e9, 1e9, 1e9, 1e9}})))
                .isEqualTo(new Proof.Bound(0));
    }
}

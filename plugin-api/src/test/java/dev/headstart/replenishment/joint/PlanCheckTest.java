package dev.headstart.replenishment.joint;

import static dev.headstart.replenishment.joint.AllPlans.NEVER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.headstart.problem.Checker;
import dev.headstart.problem.Evaluation;
import dev.headstart.replenishment.joint.AllPlans.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Verdicts and costs, against the rules written out a second time. */
class PlanCheckTest {
    private static final List<String> RULES = List.of(
            "neither a penalty nor a group",
            "past its rejectionBudget",
            "packSize",
            "minOrderQuantity",
            "after the last period",
            "safety or closing stock",
            "too little of item",
            "outside the orderPeriods",
            "past the capacity",
            "under the minOrderValue");

    @Test
    void plansOnEitherSideOfEachRuleGetTheRightVerdictAndCost() {
        List<String> soleViolations = new ArrayList<>();
        int feasible = 0;
        for (long seed = 0; seed < 300; seed++) {
            TinyPurchase data = new TinyPurchase(seed);
            Checker<OrderPlan> checker =
                    JointReplenishment.TYPE.checker(data.builder().build());
            List<List<Part>> choices = data.articles.stream()
                    .map(item -> AllPlans.parts(data, item))
                    .toList();
            for (int trial = 0; trial < 12 && choices.stream().noneMatch(List::isEmpty); trial++) {
                Part[] parts = choices.stream().map(list -> near(data, list)).toArray(Part[]::new);
                double exact = AllPlans.cost(data, parts);
                Evaluation evaluation = checker.evaluate(plan(data, parts));
                assertThat(evaluation.isFeasible()).as("seed %d", seed).isEqualTo(exact < NEVER);
                if (exact < NEVER) {
                    assertThat(evaluation.cost()).as("seed %d", seed).isCloseTo(exact / 10, within(1e-12));
                    feasible++;
                } else if (evaluation.violations().size() == 1) {
                    soleViolations.addAll(evaluation.violations());
                }
            }
        }
        assertThat(feasible).isGreaterThan(500);
        assertThat(RULES).allMatch(rule -> soleViolations.stream().anyMatch(words -> words.contains(rule)));
    }

    /** One of the cheaper parts, often with a lot more, less or moved, or with another rejection. */
    private static Part near(TinyPurchase data, List<Part> parts) {
        Part part = parts.get(data.random.nextInt(data.random.nextInt(parts.size()) + 1));
        int[] lots = part.lots.clone();
        int index = data.random.nextInt(lots.length);
        lots[index] -= lots[index] > 0 && data.oneIn(3) ? 1 : 0;
        lots[data.random.nextInt(lots.length)] += data.oneIn(3) ? 1 : 0;
        int rejected = data.oneIn(5) ? data.random.nextInt(1 << part.item.singles.size()) : part.rejected;
        return new Part(data, part.item, lots, rejected, true);
    }

    /** Each order is written as lines of one lot, which must add up. */
    private static OrderPlan plan(TinyPurchase data, Part[] parts) {
        List<Order> orders = new ArrayList<>();
        List<String> rejected = new ArrayList<>();
        for (Part part : parts) {
            for (int index = 0; index < data.periods; index++) {
                for (int lot = 0; lot < part.lots[index]; lot++) {
                    orders.add(Order.of(index + 1, part.item.id, data.units(1)));
                }
            }
            for (int single = 0; single < part.item.singles.size(); single++) {
                if (part.rejects(single)) {
                    rejected.add(part.item.singles.get(single).id());
                }
            }
        }
        return OrderPlan.of(orders, rejected);
    }

    @Test
    void twoWindowsCannotShareTheSameGoods() {
        JointReplenishment problem = JointReplenishment.builder(2)
                .item(Item.named("bolt").initialStock(5))
                .demand(Demand.named("first").item("bolt").deadline(2).earliest(2))
                .demand(Demand.named("second").item("bolt").deadline(2).earliest(2))
                .build();
        assertThat(JointReplenishment.TYPE
                        .checker(problem)
                        .evaluate(OrderPlan.of(List.of(Order.of(2, "bolt", 1))))
                        .violations())
                .containsExactly("The demand \"second\" is short of 1: too little of item \"bolt\" arrives in periods"
                        + " 2 to 2.");
    }

    @Test
    void aDemandTakesNoMoreOfAWindowsGoodsThanItNeeds() {
        Demand window = Demand.named("window").item("bolt").deadline(3).earliest(2);
        for (Demand earlier : List.of(
                Demand.named("narrow").item("bolt").deadline(2).earliest(2),
                Demand.named("wide").item("bolt").deadline(2).penalty(1))) {
            JointReplenishment problem = JointReplenishment.builder(3)
                    .item(Item.named("bolt"))
                    .demand(earlier)
                    .demand(window)
                    .build();
            assertThat(JointReplenishment.TYPE
                            .checker(problem)
                            .evaluate(OrderPlan.of(List.of(Order.of(2, "bolt", 2))))
                            .violations())
                    .isEmpty();
        }
    }

    @Test
    void aPlanFromArraysListsItsOrdersAndRejectionsAndKeepsToTheHorizon() {
        JointReplenishment problem = JointReplenishment.builder(2)
                .item(Item.named("bolt"))
                .demand(Demand.named("d").item("bolt").deadline(1).penalty(1))
                .build();
        OrderPlan plan = OrderPlan.ofScaled(problem, new long[][] {{0, 7}}, new boolean[] {true});
        assertThat(plan.orders()).containsExactly(new Order(2, "bolt", 7));
        assertThat(plan.rejected()).containsExactly("d");
        assertThatThrownBy(() -> OrderPlan.of(List.of(new Order(3, "bolt", 7))).scaledQuantities(problem))
                .hasMessageContaining("period of an order");
    }

    @Test
    void quantitiesCannotWrapAroundOrCancel() {
        JointReplenishment problem =
                JointReplenishment.builder(1).item(Item.named("bolt")).build();
        Checker<OrderPlan> checker = JointReplenishment.TYPE.checker(problem);
        OrderPlan huge = OrderPlan.of(
                Stream.generate(() -> Order.of(1, "bolt", 1e12)).limit(19).toList());
        assertThatThrownBy(() -> checker.evaluate(huge)).hasMessageContaining("past the limit");
        OrderPlan negative = OrderPlan.of(List.of(new Order(1, "bolt", -1)));
        assertThatThrownBy(() -> checker.evaluate(negative)).hasMessageContaining("negative");
    }

    @Test
    void receiptsSingleDemandsAndEachRiseOfAStockTargetCountTowardsTheLimit() {
        Item bolt = Item.named("bolt");
        for (JointReplenishment.Builder builder : List.of(
                JointReplenishment.builder(3).item(bolt.initialStock(6e11).receipt(2, 6e11)),
                JointReplenishment.builder(3).item(bolt.safetyStock(6e11, 0, 6e11)),
                JointReplenishment.builder(3)
                        .item(bolt.initialStock(6e11))
                        .demand(Demand.named("d").item("bolt").deadline(1).quantity(6e11)))) {
            assertThatThrownBy(builder::build).hasMessageContaining("past the limit");
        }
    }

    @Test
    void theQuantitiesOfAllItemsTogetherHaveALimit() {
        Item half = Item.named("bolt").demand(0, 2e11).safetyStock(2e11).minOrderQuantity(1e11);
        JointReplenishment.Builder builder = JointReplenishment.builder(2).item(half);
        assertThat(builder.item(Item.named("nut").initialStock(5e11)).build().shortages())
                .isEmpty();
        assertThatThrownBy(() -> builder.item(Item.named("pin").initialStock(1)).build())
                .hasMessageContaining("past the limit");
    }
}

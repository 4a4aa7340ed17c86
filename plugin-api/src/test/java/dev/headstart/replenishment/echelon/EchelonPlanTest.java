package dev.headstart.replenishment.echelon;

import static dev.headstart.replenishment.echelon.TinyChain.NEVER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.headstart.problem.Checker;
import dev.headstart.problem.Evaluation;
import dev.headstart.replenishment.distribution.DistributionPlan;
import dev.headstart.replenishment.warehouse.WarehousePlan;
import dev.headstart.replenishment.warehouse.WarehouseRetailer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** Verdicts and costs of both problems, against the rules written out a second time. Figures are in tenths. */
class EchelonPlanTest {
    private record Line(int warehouse, int retailer, int index, int tenths) {}

    private static BigDecimal units(Line line) {
        return BigDecimal.valueOf(line.tenths(), 1);
    }

    /** The same goods in the same period or an earlier one, and now and then a tenth more or less. */
    private static Line earlier(TinyChain chain, int retailer, int index, int tenths) {
        int change = chain.random.nextInt(8) == 0 ? chain.random.nextInt(-1, 2) : 0;
        return new Line(
                chain.random.nextInt(chain.warehouseOrder.length),
                retailer,
                chain.random.nextInt(index + 1),
                Math.max(0, tenths + change));
    }

    @Test
    void plansOnEitherSideOfEachRuleGetTheRightVerdictAndCost() {
        int feasible = 0;
        for (long seed = 0; seed < 600; seed++) {
            TinyChain chain = new TinyChain(seed);
            List<Line> shipments = new ArrayList<>();
            for (int retailer = 0; retailer < chain.demand.length; retailer++) {
                for (int due = 0; due < chain.periods; due++) {
                    shipments.add(earlier(chain, retailer, due, chain.demand[retailer][due]));
                }
            }
            List<Line> orders = !chain.hasStock
                    ? shipments
                    : shipments.stream()
                            .map(line -> earlier(chain, 0, line.index(), line.tenths()))
                            .toList();
            Evaluation evaluation = evaluate(chain, orders, shipments);
            double exact = cost(chain, orders, shipments);
            assertThat(evaluation.isFeasible()).as("seed %d", seed).isEqualTo(exact < NEVER);
            if (exact < NEVER) {
                assertThat(evaluation.cost()).as("seed %d", seed).isCloseTo(exact / 10, within(1e-12));
                feasible++;
            }
        }
        assertThat(feasible).isBetween(300, 550);
    }

    private static Evaluation evaluate(TinyChain chain, List<Line> orders, List<Line> shipments) {
        if (chain.hasStock) {
            return chain.warehouseChecker()
                    .evaluate(WarehousePlan.of(
                            orders.stream()
                                    .map(line -> new WarehousePlan.Order(line.index() + 1, units(line)))
                                    .toList(),
                            shipments.stream()
                                    .map(line -> new WarehousePlan.Shipment(
                                            line.index() + 1, "r" + line.retailer(), units(line)))
                                    .toList()));
        }
        return chain.distributionChecker()
                .evaluate(DistributionPlan.of(shipments.stream()
                        .map(line -> new DistributionPlan.Shipment(
                                line.index() + 1, "w" + line.warehouse(), "r" + line.retailer(), units(line)))
                        .toList()));
    }

    private static double cost(TinyChain chain, List<Line> orders, List<Line> shipments) {
        int placed = 0;
        int[] change = new int[chain.periods];
        for (Line line : orders) {
            placed |= line.tenths() > 0 ? 1 << line.warehouse() * chain.periods + line.index() : 0;
            change[line.index()] += line.tenths();
        }
        double cost = 0;
        int received = 0;
        int[][] changes = new int[chain.demand.length][chain.periods];
        for (Line line : shipments) {
            received |= line.tenths() > 0 ? 1 << line.retailer() * chain.periods + line.index() : 0;
            cost += line.tenths() > 0 ? line.tenths() * chain.transport[line.retailer()][line.warehouse()] : 0;
            change[line.index()] -= line.tenths();
            changes[line.retailer()][line.index()] += line.tenths();
        }
        cost += holding(change, new int[chain.periods], chain.waiting);
        for (int retailer = 0; retailer < changes.length; retailer++) {
            cost += holding(changes[retailer], chain.demand[retailer], chain.holding[retailer]);
        }
        return cost + chain.fixedCost(chain.warehouseOrder, placed) + chain.fixedCost(chain.retailerOrder, received);
    }

    private static double holding(int[] incoming, int[] outgoing, double[] rates) {
        double cost = 0;
        int stock = 0;
        for (int index = 0; index < rates.length; index++) {
            stock += incoming[index] - outgoing[index];
            cost += stock < 0 ? NEVER : stock * rates[index];
        }
        return cost;
    }

    @Test
    void aShortageIsToldByItsSizeAndPeriod() {
        Checker<WarehousePlan> checker = WarehouseRetailer.TYPE.checker(WarehouseRetailer.builder(2)
                .retailer(Retailer.named("shop").demand(0, 5))
                .build());
        IntFunction<WarehousePlan> shipIn = period ->
                WarehousePlan.of(List.of(), List.of(new WarehousePlan.Shipment(period, "shop", BigDecimal.ONE)));
        assertThat(checker.evaluate(shipIn.apply(1)).violations())
                .containsExactly(
                        "The warehouse ships 1 more than it has in period 1.",
                        "Retailer \"shop\" is short of 4 in period 2.");
        assertThatThrownBy(() -> checker.evaluate(shipIn.apply(3))).hasMessageContaining("period of a shipment");
    }

    @Test
    void aWarehouseOrdersWhatItShips() {
        DistributionPlan plan = DistributionPlan.of(List.of(
                new DistributionPlan.Shipment(2, "north", "shop", BigDecimal.TEN),
                new DistributionPlan.Shipment(2, "north", "kiosk", BigDecimal.ONE),
                new DistributionPlan.Shipment(1, "south", "shop", BigDecimal.ZERO)));
        assertThat(plan.warehouseOrders())
                .containsExactly(new DistributionPlan.Order(2, "north", BigDecimal.valueOf(11)));
    }

    @Test
    void quantitiesCannotWrapAroundOrCancel() {
        for (BigDecimal quantity : List.of(new BigDecimal("1e12"), new BigDecimal(-1))) {
            String words = quantity.signum() > 0 ? "past the limit" : "negative";
            WarehousePlan orders =
                    WarehousePlan.of(Collections.nCopies(19, new WarehousePlan.Order(1, quantity)), List.of());
            assertThatThrownBy(() -> new TinyChain(0).warehouseChecker().evaluate(orders))
                    .hasMessageContainingAll("warehouse order", words);
            DistributionPlan shipments = DistributionPlan.of(
                    Collections.nCopies(19, new DistributionPlan.Shipment(1, "w0", "r0", quantity)));
            assertThatThrownBy(() -> new TinyChain(1).distributionChecker().evaluate(shipments))
                    .hasMessageContainingAll("ship", words);
        }
    }
}

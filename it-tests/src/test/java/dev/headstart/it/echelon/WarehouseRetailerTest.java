package dev.headstart.it.echelon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.headstart.Certificate;
import dev.headstart.Outcome;
import dev.headstart.Status;
import dev.headstart.benchmark.BestKnown;
import dev.headstart.benchmark.echelon.Generated;
import dev.headstart.files.spi.Result;
import dev.headstart.it.PublicData;
import dev.headstart.problem.Checker;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Proof;
import dev.headstart.problem.Witness;
import dev.headstart.replenishment.baseline.Baselines;
import dev.headstart.replenishment.echelon.DemandPrices;
import dev.headstart.replenishment.echelon.OrderTree;
import dev.headstart.replenishment.echelon.Retailer;
import dev.headstart.replenishment.warehouse.WarehousePlan;
import dev.headstart.replenishment.warehouse.WarehouseRetailer;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WarehouseRetailerTest {
    private static final String SMALL = """
            {"format": 1, "type": "warehouse-retailer", "periods": 3,
             "warehouse": {"orderCost": [90, 80, 95], "holdingCost": 0.5},
             "retailers": [{"id": "r1", "orderCost": 20, "holdingCost": 0.8, "demand": [5, 0, 9]}]}""";

    private static WarehouseRetailer small() {
        return (WarehouseRetailer) Judge.FILES.fromJson(SMALL);
    }

    @Test
    void everyAlgorithmKeepsItsWordForAnyHoldingCosts() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < Integer.getInteger("trials", 200); trial++) {
            WarehouseRetailer problem = Truth.warehouse(random, false);
            double optimum = Truth.optimum(problem);
            for (String algorithm : List.of("owmr-shift", "owmr-prices", "owmr-search", "owmr-branching")) {
                Judge.solve(problem, algorithm, optimum);
            }
            boolean steady = problem.retailers().stream()
                    .allMatch(place ->
                            place.orderCost().isConstant() || place.demand().isZero());
            assertThat(Judge.solve(problem, "owmr-wave", optimum).guarantee().isPresent())
                    .isEqualTo(steady);
            assertThat(Judge.solve(problem, Judge.DEFAULTS, optimum)
                            .orElseThrow()
                            .certificate()
                            .cost())
                    .isCloseTo(optimum, within(1e-6 * optimum + 1e-9));
        }
    }

    @Test
    void roundsAndProvesWhereTheRelaxationHasAGap() {
        SplittableRandom random = new SplittableRandom(2);
        for (int found = 0; found < Integer.getInteger("trials", 200) / 25; ) {
            WarehouseRetailer problem = Truth.warehouse(random, true);
            if (Judge.HEADSTART
                            .solve(problem, Judge.DEFAULTS.algorithm("owmr-search"))
                            .orElseThrow()
                            .certificate()
                            .gap()
                    > 1e-3) {
                found++;
                double optimum = Truth.optimum(problem);
                assertThat(Judge.solve(problem, "owmr-shift", 1.8, optimum).bound())
                        .isLessThan(optimum);
                Judge.solve(problem, "owmr-wave", 5, optimum);
                Outcome<WarehousePlan> proven = Judge.solve(problem, Judge.DEFAULTS.stopAtGap(0), optimum);
                assertThat(proven.status()).isEqualTo(Status.OPTIMAL);
                Judge.survivesFiles(problem, proven);
            }
        }
    }

    @Test
    void noPricesProveTooMuch() {
        SplittableRandom random = new SplittableRandom(3);
        for (int trial = 0; trial < 200; trial++) {
            WarehouseRetailer problem = Truth.warehouse(random, false);
            DemandPrices best = (DemandPrices) Judge.HEADSTART
                    .solve(problem, Judge.DEFAULTS.algorithm("owmr-prices"))
                    .witness();
            Supplier<DemandPrices> near = () -> DemandPrices.of(IntStream.range(0, best.retailerCount())
                    .mapToObj(row -> Arrays.stream(best.row(row))
                            .map(price -> price * random.nextDouble(0.95, 1.2) + random.nextDouble(-1, 1))
                            .toArray())
                    .toArray(double[][]::new));
            OrderTree tree = OrderTree.of(List.of(
                    new OrderTree.Split(0, 1 + random.nextInt(problem.periods())),
                    new OrderTree.Leaf(near.get()),
                    new OrderTree.Leaf(near.get())));
            double optimum = Truth.optimum(problem);
            for (Witness witness : List.of(near.get(), tree)) {
                assertThat(((Proof.Bound)
                                        WarehouseRetailer.TYPE.checker(problem).prove(witness))
                                .value())
                        .isLessThanOrEqualTo(optimum * (1 + 1e-13));
            }
        }
    }

    @Test
    void shipsAtOnceWhereTheWarehouseIsTheDearerPlace() {
        WarehouseRetailer problem = WarehouseRetailer.builder(3)
                .warehouseOrderCost(10, 500, 500)
                .warehouseHoldingCost(9)
                .retailer(Retailer.named("shop").orderCost(1).holdingCost(1).demand(0, 0, 4))
                .build();
        assertThat(Judge.solve(problem, Judge.DEFAULTS, 19).orElseThrow().plan().shipments())
                .containsExactly(new WarehousePlan.Shipment(1, "shop", BigDecimal.valueOf(4)));
    }

    @Test
    void copesWithCostsOfAnySize() {
        for (double size : new double[] {1e-200, 1e-9, 1e12, 1e95}) {
            for (double holding : new double[] {size, 1e99}) {
                WarehouseRetailer problem = WarehouseRetailer.builder(4)
                        .warehouseOrderCost(30 * size)
                        .warehouseHoldingCost(size, holding, size, size)
                        .retailer(Retailer.named("a")
                                .orderCost(7 * size)
                                .holdingCost(2 * size)
                                .demand(3, 0.000001, 5, 2))
                        .retailer(Retailer.named("b")
                                .orderCost(size)
                                .holdingCost(holding)
                                .demand(0, 4, 0, 1e9))
                        .build();
                double optimum = Truth.optimum(problem);
                assertThat(Judge.solve(problem, Judge.DEFAULTS, optimum)
                                .orElseThrow()
                                .certificate()
                                .cost())
                        .isLessThanOrEqualTo(1.01 * optimum);
            }
        }
    }

    @Test
    void summarisesTheSavings() {
        Outcome<WarehousePlan> outcome = Judge.solve(small(), Judge.DEFAULTS, 124.4);
        assertThat(Judge.FILES.summary(Result.of(small(), outcome)))
                .contains(
                        "Saves 100.6 (44.7%) over lot-for-lot, which costs 225.",
                        "Saves 0 (0.0%) over planning each retailer alone, which costs 124.4.");
    }

    @Test
    void aRetailerAloneIsOptimalWhereTheWarehouseIsFree() {
        SplittableRandom random = new SplittableRandom(4);
        for (int trial = 0; trial < 100; trial++) {
            WarehouseRetailer drawn = Truth.warehouse(random, false);
            WarehouseRetailer problem = WarehouseRetailer.builder(drawn.periods())
                    .retailer(drawn.retailers().get(0))
                    .build();
            assertThat(Baselines.of(problem).eachAlone().orElseThrow()).isCloseTo(Truth.optimum(problem), within(1e-9));
            assertThat(Baselines.of(drawn).eachAlone()).isPresent();
        }
    }

    @Test
    void theCheckerNamesShortagesAndChargesLeftovers() {
        Checker<WarehousePlan> checker = WarehouseRetailer.TYPE.checker(small());
        assertThat(checker.evaluate(plan(13, 14)).violations())
                .containsExactly("The warehouse ships 1 more than it has in period 1.");
        assertThat(checker.evaluate(plan(14, 13)).violations())
                .containsExactly("Retailer \"r1\" is short of 1 in period 3.");
        assertThat(checker.evaluate(plan(17, 15)).cost()).isCloseTo(124.4 + 3 * 2 * 0.5 + 3 * 0.8, within(1e-9));
        assertThatThrownBy(() -> checker.evaluate(plan(14, -1))).hasMessageContainingAll("\"r1\"", "negative");
        assertThatThrownBy(() -> checker.prove(DemandPrices.of(new double[1][2])))
                .hasMessageContaining("2 prices");
        assertThatThrownBy(() -> OrderTree.of(
                        List.of(new OrderTree.Split(0, 1), new OrderTree.Leaf(DemandPrices.of(new double[1][3])))))
                .hasMessageContaining("1 case");
    }

    private static WarehousePlan plan(int ordered, int shipped) {
        return WarehousePlan.of(
                List.of(new WarehousePlan.Order(1, BigDecimal.valueOf(ordered))),
                List.of(new WarehousePlan.Shipment(1, "r1", BigDecimal.valueOf(shipped))));
    }

    @Test
    void refusesBadInputByName() {
        Map<String, String> expected = Map.of(
                SMALL.replace("[5, 0, 9]", "[5, -1, 9]"), "demand of retailer \"r1\" in period 2",
                SMALL.replace("[5, 0, 9]", "[5, 0]"), "demand of retailer \"r1\" has 2 values",
                SMALL.replace("[90, 80, 95]", "[90]"), "orderCost of the warehouse has 1 value",
                SMALL.replace("0.8", "-0.8"), "holdingCost of retailer \"r1\"",
                SMALL.replace("\"demand\"", "\"demands\""), "\"demand\"",
                SMALL.replaceAll("\\[\\{.*}]", "[]"), "empty");
        expected.forEach((json, message) -> assertThatThrownBy(() -> Judge.FILES.fromJson(json))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message));
    }

    @Test
    void givesTheSamePlanOnAnyNumberOfThreadsAndOneWhenCancelled() {
        WarehouseRetailer problem = Generated.warehouse(700, 12, 3, 5);
        assertThat(Judge.HEADSTART
                        .solve(problem, Judge.DEFAULTS.threads(3))
                        .orElseThrow()
                        .plan())
                .isEqualTo(Judge.HEADSTART
                        .solve(problem, Judge.DEFAULTS)
                        .orElseThrow()
                        .plan());
        Outcome<WarehousePlan> cancelled = Judge.HEADSTART.solve(problem, Judge.DEFAULTS.cancelWhen(() -> true));
        assertThat(cancelled.failures()).isEmpty();
        assertThat(cancelled.solution()).isPresent();
    }

    @Test
    void meetsThePublishedOptima() {
        List<BestKnown> published = BestKnown.of(PublicData.folder(), "owmr");
        assertThat(published).isNotEmpty();
        for (BestKnown known : published) {
            Certificate certificate = Judge.HEADSTART
                    .solve(Judge.FILES.read(known.file()), Judge.DEFAULTS)
                    .orElseThrow()
                    .certificate();
            assertThat(known.refutes(certificate.bound())).isFalse();
            assertThat(known.excess(certificate.cost())).isCloseTo(0, within(1e-6));
        }
    }
}

package dev.headstart.it.echelon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.Certificate;
import dev.headstart.Outcome;
import dev.headstart.Status;
import dev.headstart.problem.Checker;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Problem;
import dev.headstart.replenishment.baseline.Baselines;
import dev.headstart.replenishment.distribution.DistributionPlan;
import dev.headstart.replenishment.distribution.ProductionDistribution;
import dev.headstart.replenishment.distribution.UnreachableRetailer;
import dev.headstart.replenishment.distribution.Warehouse;
import dev.headstart.replenishment.echelon.Retailer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ProductionDistributionTest {
    private static final int TRIALS = Integer.getInteger("trials", 200) / 4;
    private static final String SMALL = """
            {"format": 1, "type": "production-distribution", "periods": 2, "distance": {"metric": "euclidean", "rate": 0.5},
             "warehouses": [{"id": "A", "orderCost": 30, "x": 0, "y": 0}],
             "retailers": [{"id": "r1", "holdingCost": 1, "demand": [2, 3], "x": 3, "y": 4},
                           {"id": "r2", "holdingCost": 1, "demand": [1, 0], "x": 0, "y": 2}]}""";

    @Test
    void theRoundingsStateTheirFactorsOnMetricCosts() {
        SplittableRandom random = new SplittableRandom(1);
        int fractional = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            ProductionDistribution problem = Truth.distribution(random, true, false);
            double optimum = Truth.optimum(problem);
            Certificate extra = Judge.solve(problem, "pdp-extra-orders", 3.104, optimum);
            Certificate filtered = Judge.solve(problem, "pdp-filtering", 4, optimum);
            assertThat(Judge.solve(problem, "pdp-combined", 2.767, optimum).cost())
                    .isLessThanOrEqualTo(Math.max(extra.cost(), filtered.cost()));
            fractional += extra.bound() < 0.995 * optimum ? 1 : 0;
        }
        assertThat(fractional).isGreaterThan(TRIALS / 5);
    }

    @Test
    void retailersMayPayForOrders() {
        SplittableRandom random = new SplittableRandom(2);
        int fractional = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            ProductionDistribution problem = Truth.distribution(random, true, true);
            double optimum = Truth.optimum(problem);
            fractional +=
                    Judge.solve(problem, "pdp-retailer-orders", 5, optimum).bound() < 0.995 * optimum ? 1 : 0;
            Outcome<DistributionPlan> proven = Judge.solve(problem, Judge.DEFAULTS.stopAtGap(0), optimum);
            assertThat(proven.status()).isEqualTo(Status.OPTIMAL);
            Judge.survivesFiles(problem, proven);
        }
        assertThat(fractional).isGreaterThan(TRIALS / 10);
    }

    @Test
    void everyAlgorithmStaysTrueWithoutThePreconditions() {
        SplittableRandom random = new SplittableRandom(3);
        for (int trial = 0; trial < TRIALS; trial++) {
            ProductionDistribution problem = Truth.distribution(random, false, trial % 2 == 0);
            double optimum = Truth.optimum(problem);
            for (String algorithm : List.of(
                    "pdp-cadence",
                    "pdp-prices",
                    "pdp-search",
                    "pdp-branching",
                    trial % 2 == 0 ? "pdp-retailer-orders" : "pdp-combined")) {
                Judge.solve(problem, algorithm, optimum);
            }
            Outcome<DistributionPlan> outcome = Judge.solve(problem, Judge.DEFAULTS, optimum);
            assertThat(outcome.orElseThrow().certificate().cost()).isLessThanOrEqualTo(1.02 * optimum);
            Judge.survivesFiles(problem, outcome);
            Baselines simple = Baselines.of(problem);
            assertThat(List.of(
                            simple.lotForLot().orElseThrow(), simple.eachAlone().orElseThrow()))
                    .allMatch(cost -> cost >= optimum * (1 - 1e-9));
        }
    }

    @Test
    void metricDistancesAloneGiveNoFactor() {
        Problem<?> unequal = Judge.FILES.fromJson(
                SMALL.replace("\"holdingCost\": 1, \"demand\": [2", "\"holdingCost\": 4, \"demand\": [2"));
        assertThat(Judge.solve(unequal, "pdp-combined", 55.5).noGuarantee().orElseThrow())
                .contains("\"r1\"", "\"r2\"", "\"A\"");
        assertThat(Judge.solve(Judge.FILES.fromJson(SMALL), "pdp-combined", 2.767, 46.5)
                        .cost())
                .isEqualTo(46.5);
    }

    @Test
    void aRetailerWithoutALaneIsProvenUnreachable() {
        ProductionDistribution problem = ProductionDistribution.builder(1)
                .warehouse(Warehouse.named("A"))
                .retailer(Retailer.named("idle"))
                .retailer(Retailer.named("island").demand(1))
                .transportCosts(new double[][] {{ProductionDistribution.FORBIDDEN}, {ProductionDistribution.FORBIDDEN}})
                .build();
        Outcome<DistributionPlan> outcome = Judge.HEADSTART.solve(problem);
        assertThat(outcome.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(outcome.message().orElseThrow()).contains("\"island\"");
        Judge.survivesFiles(problem, outcome);
        Checker<DistributionPlan> checker = ProductionDistribution.TYPE.checker(problem);
        assertThatThrownBy(() -> checker.prove(UnreachableRetailer.of("idle"))).hasMessageContaining("no demand");
        DistributionPlan smuggled =
                DistributionPlan.of(List.of(new DistributionPlan.Shipment(1, "A", "island", BigDecimal.ONE)));
        assertThat(checker.evaluate(smuggled).violations())
                .singleElement()
                .asString()
                .contains("forbidden");
    }

    @Test
    void refusesBadInputByName() {
        String distance = "\"distance\": {\"metric\": \"euclidean\", \"rate\": 0.5}";
        Map<String, String> expected = Map.of(
                SMALL.replace(", \"x\": 3, \"y\": 4", ""), "retailer \"r1\" has no x and y",
                SMALL.replace(distance + ",", ""), "neither",
                SMALL.replace(distance, "\"transportCosts\": [[1], [1, 2]]"), "retailer \"r2\" have 2 values",
                SMALL.replace(distance, "\"transportCosts\": [[1], [-1]]"), "warehouse \"A\" to retailer \"r2\"",
                SMALL.replace("\"r2\"", "\"r1\""), "repeated");
        expected.forEach((json, message) -> assertThatThrownBy(() -> Judge.FILES.fromJson(json))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message));
    }
}

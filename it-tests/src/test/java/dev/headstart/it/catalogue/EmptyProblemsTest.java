package dev.headstart.it.catalogue;

import static dev.headstart.it.catalogue.Claims.assertTrueClaims;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.Assessment;
import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.Status;
import dev.headstart.files.ProblemFiles;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where there is nothing to serve, order or pack, nothing is done at no cost, or the problem is refused. */
class EmptyProblemsTest {
    private static final Headstart HEADSTART = Headstart.load();
    private static final ProblemFiles FILES = ProblemFiles.load();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            facility-location       | "sites": [], "customers": [], "serviceCosts": []
            facility-location       | "sites": [{"id": "a", "openingCost": 5}], "customers": [], "serviceCosts": []
            facility-location       | "sites": [{"id": "a", "openingCost": 5, "capacity": 5}], "customers": [], \
                                      "serviceCosts": []
            multilevel-location     | "levels": [{"id": "l", "sites": [{"id": "a", "openingCost": 5}]}], \
                                      "customers": [{"id": "c", "penalty": 0}], "serviceCosts": [[null]]
            profit-location         | "sites": [{"id": "a", "openingCost": 5}], "customers": [{"id": "c"}], \
                                      "profits": [[null]]
            continuous-location     | "openingCost": 5, "distance": {"metric": "euclidean"}, "customers": []
            joint-replenishment     | "periods": 2, "orderCost": 5, "items": [{"id": "i", "demand": [0, 0]}]
            warehouse-retailer      | "periods": 1, "warehouse": {"orderCost": 5, "holdingCost": 1}, \
                                      "retailers": [{"id": "r", "holdingCost": 1, "demand": [0]}]
            production-distribution | "periods": 1, "warehouses": [{"id": "w", "orderCost": 5}], \
                                      "retailers": [{"id": "r", "holdingCost": 1, "demand": [0]}], \
                                      "transportCosts": [[1]]
            bin-packing             | "bins": [{"id": "b", "capacity": 5}], "items": []
            bin-packing             | "bins": [{"id": "b", "capacity": 5}], \
                                      "items": [{"id": "i", "size": 1, "count": 0}]
            """)
    void theOptimumIsZero(String type, String members) {
        solveAll(read(type, members));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            customers | multilevel-location     | "levels": [{"id": "l", "sites": [{"id": "a", "openingCost": 5}]}], \
                                                  "customers": [], "serviceCosts": []
            sites     | profit-location         | "sites": [], "customers": [{"id": "c"}], "profits": [[]]
            customers | profit-location         | "sites": [{"id": "a", "openingCost": 5}], "customers": [], \
                                                  "profits": []
            items     | joint-replenishment     | "periods": 3, "orderCost": 5, "items": []
            retailers | warehouse-retailer      | "periods": 3, "warehouse": {"orderCost": 5, "holdingCost": 1}, \
                                                  "retailers": []
            retailers | production-distribution | "periods": 3, "warehouses": [{"id": "w", "orderCost": 5}], \
                                                  "retailers": [], "transportCosts": []
            circles   | circle-packing          | "bin": {"width": 2, "height": 2}, "circles": []
            """)
    void aListThatMayNotBeEmptyIsNamed(String list, String type, String members) {
        assertThatThrownBy(() -> read(type, members))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("The list of " + list + " is empty");
    }

    private static Problem<?> read(String type, String members) {
        return FILES.fromJson("{\"format\": 1, \"type\": \"" + type + "\", " + members + "}");
    }

    private static <L extends Plan> void solveAll(Problem<L> problem) {
        Outcome<L> outcome = HEADSTART.solve(problem);
        assertThat(outcome.status()).isEqualTo(Status.OPTIMAL);
        assertThat(outcome.orElseThrow().certificate().cost()).isZero();
        Known known = new Known(problem, 0, 0);
        assertTrueClaims(known, outcome, "the default run");
        for (Assessment assessment : HEADSTART.assess(problem)) {
            String id = assessment.algorithm().id();
            if (assessment.applicability().isApplicable()) {
                assertTrueClaims(
                        known, HEADSTART.solve(problem, Options.defaults().algorithm(id)), id);
            }
        }
    }
}

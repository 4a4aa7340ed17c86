package dev.headstart.it.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headstart.Certificate;
import dev.headstart.Headstart;
import dev.headstart.files.ProblemFiles;
import dev.headstart.impl.replenishment.joint.EveryPlan;
import dev.headstart.it.echelon.JointTruth;
import dev.headstart.it.echelon.Truth;
import dev.headstart.problem.Problem;
import dev.headstart.replenishment.distribution.ProductionDistribution;
import dev.headstart.replenishment.joint.JointReplenishment;
import org.junit.jupiter.api.Test;

/** Huge costs that a first plan or an average runs into, and that must not set the scale of the prices. */
class BansTest {
    private static final ProblemFiles FILES = ProblemFiles.load();

    @Test
    void onOrderingAndOnHoldingTogether() {
        JointReplenishment problem = (JointReplenishment) FILES.fromJson("""
                {"format": 1, "type": "joint-replenishment", "periods": 4, "orderCost": [1, 1e30, 1e30, 2],
                 "items": [{"id": "i", "orderCost": [3, 1e30, 3, 3], "holdingCost": [0.7, 2.1, 2.1, 1e30],
                   "demand": [1, 1, 2, 2], "receipts": [{"period": 3, "quantity": 3}], "minOrderQuantity": 2}],
                 "demands": [{"id": "a", "item": "i", "deadline": 1, "quantity": 2, "penalty": 1},
                   {"id": "b", "item": "i", "earliest": 3, "deadline": 3, "quantity": 1}]}""");
        assertProven(problem, new EveryPlan(problem).optimum());
    }

    @Test
    void onEveryOrderOfOneItem() {
        JointReplenishment problem = (JointReplenishment) FILES.fromJson("""
                {"format": 1, "type": "joint-replenishment", "periods": 4, "orderCost": 5,
                 "items": [{"id": "i", "orderCost": 4}, {"id": "j", "orderCost": 1e18}, {"id": "k", "orderCost": 4}],
                 "groups": [{"id": "g", "rejectionBudget": 3}],
                 "demands": [{"id": "a", "item": "i", "deadline": 1, "quantity": 2, "penalty": 1e18},
                   {"id": "b", "item": "i", "deadline": 2, "group": "g"},
                   {"id": "c", "item": "k", "earliest": 2, "deadline": 4, "quantity": 2, "group": "g"},
                   {"id": "d", "item": "i", "deadline": 1, "group": "g"},
                   {"id": "e", "item": "i", "earliest": 3, "deadline": 4, "quantity": 3, "group": "g"},
                   {"id": "f", "item": "k", "deadline": 1, "penalty": 1e18}]}""");
        assertProven(problem, JointTruth.optimum(problem));
    }

    @Test
    void onOrdersAtEveryFixedInterval() {
        ProductionDistribution problem = (ProductionDistribution) FILES.fromJson("""
                {"format": 1, "type": "production-distribution", "periods": 2,
                 "warehouses": [{"id": "u", "orderCost": [1e30, 11]}, {"id": "v", "orderCost": [1e30, 11]},
                   {"id": "w", "orderCost": [12, 1e30]}],
                 "retailers": [{"id": "r", "holdingCost": [1e30, 0], "demand": [2, 7]},
                   {"id": "s", "holdingCost": [2, 0], "demand": [5, 0]}],
                 "transportCosts": [[3, 1, 1], [1e30, 3, 1]]}""");
        assertProven(problem, Truth.optimum(problem));
    }

    private static void assertProven(Problem<?> problem, double optimum) {
        Certificate certificate = Headstart.load().solve(problem).orElseThrow().certificate();
        assertThat(certificate.cost()).isCloseTo(optimum, within(1e-9));
        assertThat(certificate.bound()).isBetween(0.999 * optimum, optimum + 1e-9);
    }
}

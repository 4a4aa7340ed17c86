package dev.headstart.replenishment.baseline;

import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.problem.Evaluation;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import dev.headstart.replenishment.distribution.ProductionDistribution;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.warehouse.WarehouseRetailer;
import java.util.OptionalDouble;

/** The checked costs of two simple ways to plan, against which to state a saving. Both obey all the same rules. */
public final class Baselines {
    private final OptionalDouble lotForLot;
    private final OptionalDouble eachAlone;

    private Baselines(OptionalDouble lotForLot, OptionalDouble eachAlone) {
        this.lotForLot = lotForLot;
        this.eachAlone = eachAlone;
    }

    /**
     * Runs {@code jrp-lot-for-lot} and {@code jrp-items-alone}. A cost is absent where one is missing or finds no plan.
     */
    public static Baselines of(Headstart headstart, JointReplenishment problem) {
        return new Baselines(cost(headstart, problem, "jrp-lot-for-lot"), cost(headstart, problem, "jrp-items-alone"));
    }

    /** Works out both plans at once. */
    public static Baselines of(WarehouseRetailer problem) {
        return new Baselines(
                cost(problem, WarehouseBaselines.lotForLot(problem)),
                cost(problem, WarehouseBaselines.eachAlone(problem)));
    }

    /** Works out both plans at once. The costs are absent where no lane reaches a retailer with demand. */
    public static Baselines of(ProductionDistribution problem) {
        return new Baselines(
                cost(problem, DistributionBaselines.lotForLot(problem)),
                cost(problem, DistributionBaselines.eachAlone(problem)));
    }

    private static <L extends Plan> OptionalDouble cost(Problem<L> problem, L plan) {
        Evaluation checked = problem.type().checkerFor(problem).evaluate(plan);
        return checked.isFeasible() ? OptionalDouble.of(checked.cost()) : OptionalDouble.empty();
    }

    private static OptionalDouble cost(Headstart headstart, JointReplenishment problem, String id) {
        if (headstart.algorithms().stream()
                .noneMatch(algorithm -> algorithm.id().equals(id))) {
            return OptionalDouble.empty();
        }
        return headstart.solve(problem, Options.defaults().algorithm(id).threads(1)).solution().stream()
                .mapToDouble(solution -> solution.certificate().cost())
                .findFirst();
    }

    /** The cost of ordering each period's net demand as late as possible. */
    public OptionalDouble lotForLot() {
        return lotForLot;
    }

    /** The cost of the best plan for each item or retailer on its own, with shared order costs then paid once. */
    public OptionalDouble eachAlone() {
        return eachAlone;
    }
}

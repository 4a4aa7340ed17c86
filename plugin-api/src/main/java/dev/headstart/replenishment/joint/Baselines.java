package dev.headstart.replenishment.joint;

import dev.headstart.Headstart;
import dev.headstart.Options;
import java.util.OptionalDouble;

/** The checked costs of two simple ways to plan, against which to state a saving. Both obey all the same rules. */
public final class Baselines {
    private final OptionalDouble lotForLot;
    private final OptionalDouble itemsAlone;

    private Baselines(OptionalDouble lotForLot, OptionalDouble itemsAlone) {
        this.lotForLot = lotForLot;
        this.itemsAlone = itemsAlone;
    }

    /**
     * Runs {@code jrp-lot-for-lot} and {@code jrp-items-alone}. A cost is absent where one is missing or finds no plan.
     */
    public static Baselines of(Headstart headstart, JointReplenishment problem) {
        return new Baselines(cost(headstart, problem, "jrp-lot-for-lot"), cost(headstart, problem, "jrp-items-alone"));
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

    /** The cost of the best plan for each item on its own, with the joint cost paid once in each period. */
    public OptionalDouble itemsAlone() {
        return itemsAlone;
    }
}

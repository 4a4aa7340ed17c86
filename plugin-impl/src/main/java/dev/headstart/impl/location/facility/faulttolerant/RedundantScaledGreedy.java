package dev.headstart.impl.location.facility.faulttolerant;

import dev.headstart.impl.location.facility.ascent.BudgetAlgorithm;
import dev.headstart.impl.location.facility.ascent.Budgets;
import dev.headstart.impl.location.facility.metric.MetricCheck;
import dev.headstart.impl.location.facility.metric.Rules;
import dev.headstart.impl.location.facility.metric.UnitCosts;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Stage;

/**
 * Runs the primal-dual algorithm with cheaper sites, and then adds sites greedily at their true cost.
 *
 * <p>With metric costs and the same redundancy for all, it costs at most 1.853 times the optimum. The proof compares
 * with the LP optimum, which is not computed: the witness comes from a run at the true costs, and may show a higher
 * ratio. Takes O(mn log mn), and O(n) for each site added. Bumb (2002), lemma 3.7, with the augmentation of Guha,
 * Meyerson and Munagala (2001).
 */
public final class RedundantScaledGreedy extends BudgetAlgorithm {
    private static final double SCALE = 0.782;

    /** For the service loader. */
    public RedundantScaledGreedy() {
        super(
                "ftfl-scaled-greedy",
                Role.byDefault(Stage.CONSTRUCT, 11),
                "Primal-dual with scaling and augmentation: factor 1.853 on metric costs with equal redundancy.");
    }

    @Override
    public Applicability applicability(FacilityLocation problem) {
        Rules rules = Rules.of(problem).noCapacities().noMaxOpen();
        if (Rules.of(problem).noRedundancy().obstacle().isEmpty()) {
            rules.refuse("No customer has a redundancy above 1, and for that ufl-jms and ufl-myz have better factors.");
        }
        return rules.applicability();
    }

    @Override
    public Promise promise(FacilityLocation problem, Context context) {
        return Rules.of(problem)
                .equalRedundancy()
                .noFactor()
                .orElseGet(() -> MetricCheck.of(problem, context)
                        .ifMetric(Promise.factor(1.853, "Bumb (2002); Guha, Meyerson and Munagala (2001)")));
    }

    @Override
    protected Budgets budgets(Network network, UnitCosts costs, double openingScale) {
        return new BlockingBudgets(network, costs, openingScale);
    }

    @Override
    protected double openingScale(FacilityLocation problem, Context context) {
        return SCALE;
    }
}

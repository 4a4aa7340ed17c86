package dev.headstart.impl.location.facility.uncapacitated;

import dev.headstart.impl.location.facility.ascent.BudgetAlgorithm;
import dev.headstart.impl.location.facility.ascent.Budgets;
import dev.headstart.impl.location.facility.metric.MetricCheck;
import dev.headstart.impl.location.facility.metric.UnitCosts;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Stage;

/**
 * Runs greedy dual fitting with dearer sites, so that it opens few, and then adds sites greedily at their true cost.
 *
 * <p>Costs at most 1.52 times the optimum on metric costs and 2.17 times on their squares. The proof compares with the
 * LP optimum, which is not computed: the witness comes from a run at the true costs, and may show a higher ratio. Takes
 * about three times as long as {@link GreedyDualFitting}. Mahdian, Ye and Zhang (2006); the squared case is Pedrosa
 * (2014), section 2.4.2.
 */
public final class ScaledDualFitting extends BudgetAlgorithm {
    private static final double METRIC_SCALE = 1.504;
    private static final double SQUARED_SCALE = 2.0543;

    /** For the service loader. */
    public ScaledDualFitting() {
        super(
                "ufl-myz",
                Role.onRequest(Stage.CONSTRUCT),
                "Dual fitting with scaling and augmentation: factor 1.52 on metric costs, 2.17 on squared distances.");
    }

    @Override
    public Promise promise(FacilityLocation problem, Context context) {
        return withoutPenalties(
                problem,
                context,
                metric -> metric.ifMetric(
                        Promise.factor(1.52, "Mahdian, Ye and Zhang (2006)"), Promise.factor(2.17, "Pedrosa (2014)")));
    }

    @Override
    protected Budgets budgets(Network network, UnitCosts costs, double openingScale) {
        return new SwitchingBudgets(network, costs, openingScale);
    }

    @Override
    protected double openingScale(FacilityLocation problem, Context context) {
        return MetricCheck.of(problem, context).isOnlySquaredMetric() ? SQUARED_SCALE : METRIC_SCALE;
    }
}

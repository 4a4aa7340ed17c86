package dev.headstart.impl.location.facility.uncapacitated;

import dev.headstart.impl.location.facility.ascent.LocationAlgorithm;
import dev.headstart.impl.location.facility.ascent.OpenSites;
import dev.headstart.impl.location.facility.metric.MetricCheck;
import dev.headstart.impl.location.facility.metric.Rules;
import dev.headstart.impl.location.facility.metric.UnitCosts;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/**
 * Runs greedy dual fitting with dearer sites, so that it opens few, and then adds sites greedily at their true cost.
 *
 * <p>Costs at most 1.52 times the optimum on metric costs and 2.17 times on their squares. The proof compares with the
 * LP optimum, which is not computed: the witness comes from a run at the true costs, and may show a higher ratio. Takes
 * about three times as long as {@link GreedyDualFitting}. Mahdian, Ye and Zhang (2006); the squared case is Pedrosa
 * (2014), section 2.4.2.
 */
public final class ScaledDualFitting extends LocationAlgorithm {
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
    public Applicability applicability(FacilityLocation problem) {
        return Rules.of(problem).noCapacities().noMaxOpen().noRedundancy().applicability();
    }

    @Override
    public Promise promise(FacilityLocation problem, Context context) {
        return Rules.of(problem)
                .noPenalties()
                .noFactor()
                .orElseGet(() -> MetricCheck.of(problem, context)
                        .ifMetric(
                                Promise.factor(1.52, "Mahdian, Ye and Zhang (2006)"),
                                Promise.factor(2.17, "Pedrosa (2014)")));
    }

    @Override
    public void run(FacilityLocation problem, Run<Assignment> run) {
        Network network = Network.of(problem, run);
        UnitCosts costs = UnitCosts.of(problem, run);
        double scale = MetricCheck.of(problem, run).isOnlySquaredMetric() ? SQUARED_SCALE : METRIC_SCALE;
        SwitchingBudgets scaled = new SwitchingBudgets(network, costs, scale);
        boolean ended = scaled.raise(run);
        OpenSites sites = new OpenSites(network, costs, scaled.open());
        ended = ended && sites.augment(run);
        offer(problem, run, sites.plan(), ended);
        SwitchingBudgets unscaled = new SwitchingBudgets(network, costs, 1);
        if (ended && unscaled.raise(run)) {
            run.offer(unscaled.fittedPrices(run));
        }
    }
}

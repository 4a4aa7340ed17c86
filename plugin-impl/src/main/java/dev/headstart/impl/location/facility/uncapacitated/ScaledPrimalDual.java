package dev.headstart.impl.location.facility.uncapacitated;

import dev.headstart.impl.location.facility.ascent.LocationAlgorithm;
import dev.headstart.impl.location.facility.ascent.OpenSites;
import dev.headstart.impl.location.facility.metric.MetricCheck;
import dev.headstart.impl.location.facility.metric.Rules;
import dev.headstart.impl.location.facility.metric.UnitCosts;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Prices;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/**
 * Runs {@link PrimalDual} with cheaper sites, and then adds sites greedily at their true cost.
 *
 * <p>If the primal-dual factor is ρ and opening costs are scaled by δ, this pays 1 + ln(ρδ) times the optimum's opening
 * costs and 1 + (ρ − 1) / (ρδ) times its service. Those meet at 1.853 on metric costs, and at 2.606 on their squares.
 * The witness comes from a run at the true costs, and may show a higher ratio. Takes O(mn log mn), and O(n) for each
 * site added. Charikar and Guha (1999), as in Bumb (2002), section 2.2.3; the squared case is that proof with ρ = 9.
 */
public final class ScaledPrimalDual extends LocationAlgorithm {
    private static final double METRIC_SCALE = 0.782;
    private static final double SQUARED_SCALE = 0.5536;

    /** For the service loader. */
    public ScaledPrimalDual() {
        super(
                "ufl-charikar-guha",
                Role.onRequest(Stage.CONSTRUCT),
                "Primal-dual with scaling and augmentation: factor 1.853 on metric costs, 2.606 on squared distances.");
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
                                Promise.factor(1.853, "Charikar and Guha (1999)"),
                                Promise.factor(2.606, "after Charikar and Guha (1999)")));
    }

    @Override
    public void run(FacilityLocation problem, Run<Assignment> run) {
        Network network = Network.of(problem, run);
        UnitCosts costs = UnitCosts.of(problem, run);
        double scale = MetricCheck.of(problem, run).isOnlySquaredMetric() ? SQUARED_SCALE : METRIC_SCALE;
        StandingBudgets scaled = new StandingBudgets(network, costs, scale);
        boolean ended = scaled.raise(run);
        OpenSites sites = new OpenSites(network, costs, scaled.independentSites());
        ended = ended && sites.augment(run);
        offer(problem, run, sites.plan(), ended);
        StandingBudgets unscaled = new StandingBudgets(network, costs, 1);
        if (ended && unscaled.raise(run)) {
            run.offer(Prices.of(unscaled.budgets()));
        }
    }
}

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
 * Runs {@link PrimalDual} with cheaper sites, and then adds sites greedily at their true cost.
 *
 * <p>If the primal-dual factor is ρ and opening costs are scaled by δ, this pays 1 + ln(ρδ) times the optimum's opening
 * costs and 1 + (ρ − 1) / (ρδ) times its service. Those meet at 1.853 on metric costs, and at 2.606 on their squares.
 * The witness comes from a run at the true costs, and may show a higher ratio. Takes O(mn log mn), and O(n) for each
 * site added. Charikar and Guha (1999), as in Bumb (2002), section 2.2.3; the squared case is that proof with ρ = 9.
 */
public final class ScaledPrimalDual extends BudgetAlgorithm {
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
    public Promise promise(FacilityLocation problem, Context context) {
        return withoutPenalties(
                problem,
                context,
                metric -> metric.ifMetric(
                        Promise.factor(1.853, "Charikar and Guha (1999)"),
                        Promise.factor(2.606, "after Charikar and Guha (1999)")));
    }

    @Override
    protected Budgets budgets(Network network, UnitCosts costs, double openingScale) {
        return new StandingBudgets(network, costs, openingScale);
    }

    @Override
    protected double openingScale(FacilityLocation problem, Context context) {
        return MetricCheck.of(problem, context).isOnlySquaredMetric() ? SQUARED_SCALE : METRIC_SCALE;
    }
}

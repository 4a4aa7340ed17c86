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
 * Raises every customer's budget, and opens each site that is paid for unless a customer with enough sites blocks it.
 *
 * <p>With metric costs and the same redundancy for all, service plus 3 times the opening costs is at most 3 times its
 * own dual. Takes O(mn log mn). Bumb (2002), section 3.2.2, except that sites which are paid for at the same moment
 * open one at a time: opening them together breaks the factor.
 */
public final class RedundantPrimalDual extends BudgetAlgorithm {
    /** For the service loader. */
    public RedundantPrimalDual() {
        super(
                "ftfl-primal-dual",
                Role.onRequest(Stage.CONSTRUCT),
                "Primal-dual for redundancy without capacities: factor 3 on metric costs with equal redundancy.");
    }

    @Override
    public Applicability applicability(FacilityLocation problem) {
        return Rules.of(problem).noCapacities().noMaxOpen().applicability();
    }

    @Override
    public Promise promise(FacilityLocation problem, Context context) {
        return Rules.of(problem)
                .noPenalties()
                .equalRedundancy()
                .noFactor()
                .orElseGet(() -> MetricCheck.of(problem, context).ifMetric(Promise.factor(3, "Bumb (2002)")));
    }

    @Override
    protected Budgets budgets(Network network, UnitCosts costs, double openingScale) {
        return new BlockingBudgets(network, costs, openingScale);
    }
}

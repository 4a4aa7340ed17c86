package dev.headstart.impl.location.facility.uncapacitated;

import dev.headstart.impl.location.facility.ascent.BudgetAlgorithm;
import dev.headstart.impl.location.facility.ascent.Budgets;
import dev.headstart.impl.location.facility.metric.UnitCosts;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Stage;

/**
 * Raises all budgets until each has reached a site that is paid for, and opens those sites that share no payer.
 *
 * <p>On metric costs, service plus 3 times the opening costs is at most 3 times its own dual; on their squares, the
 * same holds with 9. Takes O(mn log mn). Jain and Vazirani (2001), as in Bumb (2002), section 2.2.2.
 */
public final class PrimalDual extends BudgetAlgorithm {
    private static final String SOURCE = "Jain and Vazirani (2001)";

    /** For the service loader. */
    public PrimalDual() {
        super(
                "ufl-jain-vazirani",
                Role.onRequest(Stage.CONSTRUCT),
                "Primal-dual without capacities: factor 3 on metric costs, 9 on squared distances.");
    }

    @Override
    public Promise promise(FacilityLocation problem, Context context) {
        return withoutPenalties(
                problem, context, metric -> metric.ifMetric(Promise.factor(3, SOURCE), Promise.factor(9, SOURCE)));
    }

    @Override
    protected Budgets budgets(Network network, UnitCosts costs, double openingScale) {
        return new StandingBudgets(network, costs, openingScale);
    }
}

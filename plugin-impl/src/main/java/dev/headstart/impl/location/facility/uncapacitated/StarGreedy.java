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
 * Keeps opening the site that can serve some of the remaining customers at the least cost for each unit of demand.
 *
 * <p>Costs at most 1.861 times its own dual on metric costs, and 2.87 times on their squares. It is run as budgets that
 * rise together, at O(log n) for each pair within a budget. Jain, Mahdian, Markakis, Saberi and Vazirani (2003); the
 * squared case is Pedrosa (2014), section 2.3.
 */
public final class StarGreedy extends BudgetAlgorithm {
    /** For the service loader. */
    public StarGreedy() {
        super(
                "ufl-greedy",
                Role.onRequest(Stage.CONSTRUCT),
                "Greedy choice of stars without capacities: factor 1.861 on metric costs, 2.87 on squared distances.");
    }

    @Override
    public Promise promise(FacilityLocation problem, Context context) {
        return withoutPenalties(
                problem,
                context,
                metric -> metric.ifMetric(
                        Promise.factor(1.861, "Jain, Mahdian, Markakis, Saberi and Vazirani (2003)"),
                        Promise.factor(2.87, "Pedrosa (2014)")));
    }

    @Override
    protected Budgets budgets(Network network, UnitCosts costs, double openingScale) {
        return new WithdrawnBudgets(network, costs, openingScale);
    }

    /** A served customer takes back what it has offered to other sites. */
    private static final class WithdrawnBudgets extends FittedBudgets {
        WithdrawnBudgets(Network network, UnitCosts costs, double openingScale) {
            super(network, costs, openingScale);
        }

        @Override
        protected void onOpen(int customer, int site) {
            if (isRising(customer) || network.cost(customer, site) < level(customer)) {
                stopAt(customer, 0);
            }
        }
    }
}

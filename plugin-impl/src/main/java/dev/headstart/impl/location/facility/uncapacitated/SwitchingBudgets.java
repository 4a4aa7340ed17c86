package dev.headstart.impl.location.facility.uncapacitated;

import dev.headstart.impl.location.facility.metric.UnitCosts;
import dev.headstart.impl.location.facility.network.Network;

/**
 * Budgets that stop at the first open site. A served customer goes on offering other sites what it would save there.
 */
final class SwitchingBudgets extends FittedBudgets {
    SwitchingBudgets(Network network, UnitCosts costs, double openingScale) {
        super(network, costs, openingScale);
    }

    @Override
    protected void onOpen(int customer, int site) {
        double cost = network.cost(customer, site);
        if (isRising(customer) || cost < level(customer)) {
            stopAt(customer, cost);
        }
    }
}

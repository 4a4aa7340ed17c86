package dev.headstart.impl.location.facility.uncapacitated;

import dev.headstart.impl.location.facility.ascent.Budgets;
import dev.headstart.impl.location.facility.metric.UnitCosts;
import dev.headstart.impl.location.facility.network.Network;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;

/** Budgets that stop at the first site that is paid for, and leave their offers standing. No site is ever overpaid. */
final class StandingBudgets extends Budgets {
    private final Set<Integer> paidInOrder = new LinkedHashSet<>();

    StandingBudgets(Network network, UnitCosts costs, double openingScale) {
        super(network, costs, openingScale);
    }

    @Override
    protected void onReach(int customer, int site, double cost) {
        if (open()[site]) {
            stop(customer);
        }
    }

    @Override
    protected void onOpen(int customer, int site) {
        paidInOrder.add(site);
        stop(customer);
    }

    private void stop(int customer) {
        if (isRising(customer)) {
            stopAt(customer, budget(customer));
        }
    }

    /** As many of the paid sites as can open without any customer paying towards two, the earliest first. */
    @Override
    public boolean[] chosenSites() {
        boolean[] chosen = new boolean[network.siteCount];
        boolean[] spent = new boolean[network.customerCount];
        for (int site : paidInOrder) {
            int[] payers = Arrays.stream(visitors(site))
                    .filter(customer -> pays(customer, site))
                    .toArray();
            chosen[site] = Arrays.stream(payers).noneMatch(customer -> spent[customer]);
            for (int customer : payers) {
                spent[customer] |= chosen[site];
            }
        }
        return chosen;
    }

    /** A budget that stopped on reaching a site must not seem to pay it through rounding. */
    private boolean pays(int customer, int site) {
        return costs.openingCost(site) > 0
                && (isRising(customer) || network.cost(customer, site) < level(customer) * (1 - 1e-14));
    }
}

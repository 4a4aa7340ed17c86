package dev.headstart.impl.location.facility.uncapacitated;

import dev.headstart.impl.location.facility.ascent.Budgets;
import dev.headstart.impl.location.facility.metric.UnitCosts;
import dev.headstart.impl.location.facility.network.Candidates;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.location.facility.Prices;
import dev.headstart.spi.Context;

/** Budgets that pay for a plan exactly once, and so may overpay other sites until they are scaled down. */
abstract class FittedBudgets extends Budgets {
    private static final int MOST_ROUNDS = 30;

    FittedBudgets(Network network, UnitCosts costs, double openingScale) {
        super(network, costs, openingScale);
    }

    @Override
    protected final void onReach(int customer, int site, double cost) {
        if (open()[site]) {
            onOpen(customer, site);
        }
    }

    /**
     * The budgets, which add up to the cost of the plan, divided by the least number that lets them overpay no site.
     * That number is the ratio that they certify, whatever the costs.
     */
    @Override
    public final Prices prices(Context context) {
        double divisor = 1;
        for (int round = 0; round < MOST_ROUNDS && (round < 3 || !context.shouldStop()); round++) {
            double next = worstOverpayment(divisor);
            if (!(next > divisor)) {
                break;
            }
            divisor = next;
        }
        double[] prices = budgets().clone();
        for (int customer : costs.bidders()) {
            prices[customer] /= divisor;
        }
        return Prices.of(prices);
    }

    /**
     * Dinkelbach's step: the greatest ratio of budgets to cost, over each site with those who pay it at this divisor.
     */
    private double worstOverpayment(double divisor) {
        double[] paid = new double[network.siteCount];
        double[] spent = new double[network.siteCount];
        for (int customer : costs.bidders()) {
            Candidates list = reachedSites(customer);
            double budget = budgets()[customer];
            double price = budget / divisor;
            for (int rank = 0; rank < reachedCount(customer) && list.costs[rank] < price; rank++) {
                paid[list.sites[rank]] += budget;
                spent[list.sites[rank]] += list.costs[rank];
            }
        }
        double worst = 0;
        for (int site : costs.sites()) {
            double cost = costs.openingCost(site) + spent[site];
            worst = cost > 0 ? Math.max(worst, paid[site] / cost) : worst;
        }
        return worst;
    }
}

package dev.headstart.impl.location.facility.ascent;

import dev.headstart.impl.location.facility.metric.UnitCosts;
import dev.headstart.impl.location.facility.network.Candidates;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.location.facility.Assignment;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;

/** A choice of sites in a network whose capacities do not bind, on its way to a plan. */
public final class OpenSites {
    /** What an algorithm says in place of its factor when it was cut short. */
    public static final Promise CUT_SHORT =
            Promise.none("The solve was stopped before the algorithm with a factor had ended.");

    private final Network network;
    private final UnitCosts costs;
    private final boolean[] open;
    private final int[] listed;
    private int count;

    /** The sites that {@link #findNearest} found, and their costs, nearest first. */
    private final int[] nearest;

    private final double[] nearestCosts;

    /** These sites, those that cost nothing more, and what else it takes to serve all who must be served. */
    public OpenSites(Network network, UnitCosts costs, boolean[] chosen) {
        this.network = network;
        this.costs = costs;
        open = new boolean[network.siteCount];
        listed = new int[network.siteCount];
        nearest = new int[network.siteCount + 1];
        nearestCosts = new double[network.siteCount + 1];
        for (int site : costs.sites()) {
            if (chosen[site] || costs.openingCost(site) == 0) {
                add(site);
            }
        }
        for (int customer = 0; customer < network.customerCount; customer++) {
            if (network.mustServe(customer)) {
                provideFor(customer);
            }
        }
    }

    private void add(int site) {
        open[site] = true;
        listed[count++] = site;
    }

    private void provideFor(int customer) {
        int missing = network.redundancies[customer];
        for (int place = 0; place < count && missing > 0; place++) {
            missing -= network.cost(customer, listed[place]) < Double.POSITIVE_INFINITY ? 1 : 0;
        }
        for (; missing > 0; missing--) {
            int best = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int site : costs.sites()) {
                double cost = costs.openingCost(site) + network.cost(customer, site);
                if (!open[site] && cost < least) {
                    least = cost;
                    best = site;
                }
            }
            if (best < 0) {
                return;
            }
            add(best);
        }
    }

    /** Finds as many open sites as a customer needs, among those no dearer than its penalty, and counts them. */
    private int findNearest(int customer) {
        int wanted = network.redundancies[customer];
        int found = 0;
        for (int place = 0; place < count; place++) {
            double cost = network.cost(customer, listed[place]);
            if (cost < Double.POSITIVE_INFINITY && cost <= network.penalties[customer]) {
                int rank = found;
                for (; rank > 0 && cost < nearestCosts[rank - 1]; rank--) {
                    nearest[rank] = nearest[rank - 1];
                    nearestCosts[rank] = nearestCosts[rank - 1];
                }
                nearest[rank] = listed[place];
                nearestCosts[rank] = cost;
                found = Math.min(wanted, found + 1);
            }
        }
        return found;
    }

    /** What a customer would save by a new site that served it at no cost. */
    private double dearestDelivery(int customer) {
        int found = findNearest(customer);
        return found < network.redundancies[customer] ? network.penalties[customer] : nearestCosts[found - 1];
    }

    /**
     * Greedy augmentation: keeps opening the site that saves most for each unit of its opening cost, while one saves
     * more than it costs. Says whether it got there before the solve was stopped. Guha and Khuller (1999).
     */
    public boolean augment(Context context) {
        double[] dearest = new double[network.customerCount];
        double[] savings = new double[network.siteCount];
        boolean isLarge = (long) network.siteCount * network.customerCount > 20_000;
        for (int customer : costs.bidders()) {
            if (isLarge && context.shouldStop()) {
                return false;
            }
            dearest[customer] = dearestDelivery(customer);
            changeSavings(customer, 0, dearest[customer], savings);
        }
        for (int site = bestAddition(savings); site >= 0; site = bestAddition(savings)) {
            add(site);
            for (int customer : costs.bidders()) {
                if (network.cost(customer, site) < dearest[customer]) {
                    if (isLarge && context.shouldStop()) {
                        return false;
                    }
                    double before = dearest[customer];
                    dearest[customer] = dearestDelivery(customer);
                    changeSavings(customer, before, dearest[customer], savings);
                }
            }
        }
        return true;
    }

    private void changeSavings(int customer, double before, double after, double[] savings) {
        double reach = Math.max(before, after);
        Candidates list = network.below(customer, reach);
        for (int rank = 0; rank < list.sites.length && list.costs[rank] < reach; rank++) {
            savings[list.sites[rank]] += Math.max(after, list.costs[rank]) - Math.max(before, list.costs[rank]);
        }
    }

    private int bestAddition(double[] savings) {
        int best = -1;
        double bestRatio = 1;
        for (int site : costs.sites()) {
            if (!open[site] && savings[site] / costs.openingCost(site) > bestRatio) {
                bestRatio = savings[site] / costs.openingCost(site);
                best = site;
            }
        }
        return best;
    }

    /** The plan that serves everyone from the nearest sites. It needs no sorted lists, so it is quick after a stop. */
    public Assignment plan() {
        Assignment.Builder plan = network.emptyPlan();
        for (int customer = 0; customer < network.customerCount; customer++) {
            int found = findNearest(customer);
            for (int rank = 0; rank < found; rank++) {
                plan.open(nearest[rank]).assign(customer, nearest[rank]);
            }
        }
        return plan.build();
    }
}

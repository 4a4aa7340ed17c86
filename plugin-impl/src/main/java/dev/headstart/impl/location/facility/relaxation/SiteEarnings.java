package dev.headstart.impl.location.facility.relaxation;

import dev.headstart.impl.location.facility.network.Core;
import dev.headstart.impl.location.facility.network.Network;
import java.util.Arrays;

/** The most that each site can earn at given prices, and from whom. Different sites may be worked on at once. */
final class SiteEarnings {
    /** By site: the slots of the core that its exact solution uses, how much of each, and how many there are. */
    final int[][] slots;

    final double[][] shares;
    final int[] counts;

    /** Whether to take customers in part under single sourcing too, which is quicker and gives a weaker bound. */
    boolean isRough;

    private final Network network;
    private final Core core;
    private final Decisions decisions;
    /** The prices, with nothing on offer from customers who are already served. */
    private final double[] offers;

    SiteEarnings(Network network, Core core, Decisions decisions) {
        this.network = network;
        this.core = core;
        this.decisions = decisions;
        offers = new double[network.customerCount];
        slots = new int[network.siteCount][0];
        shares = new double[network.siteCount][0];
        counts = new int[network.siteCount];
    }

    void setPrices(double[] prices) {
        for (int customer = 0; customer < offers.length; customer++) {
            offers[customer] = decisions.timesServed[customer] < network.redundancies[customer] ? prices[customer] : 0;
            core.includeBelow(customer, offers[customer]);
        }
    }

    /** The earnings with no capacity, which is at least the true figure. */
    double unlimited(int site) {
        int[] customers = core.customers[site];
        double[] costs = core.costs[site];
        int size = core.sizes[site];
        double twice = 0;
        for (int slot = 0; slot < size; slot++) {
            double profit = offers[customers[slot]] - costs[slot];
            twice += profit + Math.abs(profit); // no branch to mispredict
        }
        return twice / 2;
    }

    /** Takes from the slope the customers whom a site with no capacity would serve. */
    void serveUnlimited(int site, double[] slope) {
        int[] customers = core.customers[site];
        double[] costs = core.costs[site];
        for (int slot = 0; slot < core.sizes[site]; slot++) {
            slope[customers[slot]] -= offers[customers[slot]] > costs[slot] ? 1 : 0;
        }
    }

    /** The earnings if customers may be served in part. */
    double inParts(int site, Knapsack knapsack) {
        gather(site, knapsack);
        return knapsack.solveInParts(decisions.room[site]);
    }

    /** The earnings under the problem's sourcing, noting the customers. */
    double exact(int site, Knapsack knapsack) {
        gather(site, knapsack);
        long room = decisions.room[site];
        double earnings = network.splitsDemand || isRough
                ? knapsack.solveInParts(room)
                : knapsack.solveWhole(room, asBefore(site));
        if (slots[site].length < knapsack.count()) {
            slots[site] = Arrays.copyOf(slots[site], 2 * knapsack.count());
            shares[site] = new double[slots[site].length];
        }
        int count = 0;
        for (int place = 0; place < knapsack.count(); place++) {
            double share = knapsack.share(place);
            if (share > 0) {
                slots[site][count] = knapsack.id(place);
                shares[site][count++] = share;
            }
        }
        counts[site] = count;
        return earnings;
    }

    /** What the site would earn from its last customers, as far as they are still to be had and fit. */
    private double asBefore(int site) {
        long room = decisions.room[site];
        double total = 0;
        for (int place = 0; place < counts[site]; place++) {
            int slot = slots[site][place];
            int customer = core.customers[site][slot];
            double profit = offers[customer] - core.costs[site][slot];
            boolean isOnOffer = slot < core.sizes[site] && profit > 0 && !decisions.isSettled(customer, site);
            if (isOnOffer && network.demands[customer] <= room) {
                room -= network.demands[customer];
                total += profit;
            }
        }
        return total;
    }

    private void gather(int site, Knapsack knapsack) {
        int[] customers = core.customers[site];
        double[] costs = core.costs[site];
        long largest = network.splitsDemand ? Long.MAX_VALUE : decisions.room[site];
        knapsack.clear();
        for (int slot = 0; slot < core.sizes[site]; slot++) {
            int customer = customers[slot];
            double profit = offers[customer] - costs[slot];
            if (profit > 0 && network.demands[customer] <= largest && !decisions.isSettled(customer, site)) {
                knapsack.add(slot, profit, network.demands[customer]);
            }
        }
    }
}

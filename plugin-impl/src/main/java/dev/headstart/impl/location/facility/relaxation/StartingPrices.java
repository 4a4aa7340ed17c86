package dev.headstart.impl.location.facility.relaxation;

import dev.headstart.impl.location.facility.network.Candidates;
import dev.headstart.impl.location.facility.network.Network;
import java.util.Arrays;

/** A first guess at the prices, and at how far each will have to move. Customers may differ in size a thousandfold. */
final class StartingPrices {
    private static final int MOST_RANKS = 32;

    final double[] prices;
    final double[] strides;

    private final Network network;
    private final int expectedOpen;

    /** Guesses for a plan with about this many open sites. */
    StartingPrices(Network network, int expectedOpen) {
        this.network = network;
        this.expectedOpen = Math.max(1, expectedOpen);
        int customers = network.customerCount;
        prices = new double[customers + (network.isCapacitated() && network.isCountLimited() ? 1 : 0)];
        strides = new double[prices.length];
        double totalDemand = Arrays.stream(network.demands).asDoubleStream().sum();
        for (int customer = 0; customer < customers; customer++) {
            guess(customer, totalDemand);
        }
        double[] positive =
                Arrays.stream(strides).filter(stride -> stride > 0).sorted().toArray();
        double typical = positive.length == 0 ? 1 : positive[positive.length / 2];
        for (int customer = 0; customer < customers; customer++) {
            strides[customer] = Math.max(0.05, Math.min(100, strides[customer] / typical));
        }
        if (prices.length > customers) {
            strides[customers] = Math.max(1, customers / this.expectedOpen);
        }
    }

    /** A customer pays its way to one of the nearer sites, and its part of that site's opening cost. */
    private void guess(int customer, double totalDemand) {
        Candidates list = network.withRank(customer, MOST_RANKS - 1);
        int ranks = Math.min(MOST_RANKS, list.sites.length);
        if (ranks == 0) {
            prices[customer] = network.mustServe(customer) ? 0 : network.penalties[customer];
            return;
        }
        double part = totalDemand > 0 ? (double) network.demands[customer] / totalDemand : 1.0 / network.customerCount;
        double own = Double.POSITIVE_INFINITY;
        double alone = Double.POSITIVE_INFINITY;
        for (int rank = 0; rank < ranks; rank++) {
            int site = list.sites[rank];
            double ofCapacity = (double) network.demands[customer] / Math.max(1, (double) network.capacities[site]);
            double opening = network.forcedOpen[site] ? 0 : network.openingCosts[site];
            own = Math.min(own, list.costs[rank] + opening * Math.min(1, Math.max(ofCapacity, part * expectedOpen)));
            alone = Math.min(alone, list.costs[rank] + opening);
        }
        int usualRank =
                Math.min(ranks - 1, Math.max(1, network.redundancies[customer] * network.siteCount / expectedOpen));
        double nearby = list.costs[usualRank];
        boolean isSpread = network.isCountLimited() || network.isCapacitated() || network.redundancies[customer] > 1;
        double margin = Math.max(own, isSpread ? nearby : Math.min(nearby, alone)) - list.costs[0];
        prices[customer] = Math.min(network.penalties[customer], own);
        strides[customer] = margin;
    }
}

package dev.headstart.impl.replenishment.echelon;

import java.util.Arrays;

/**
 * What some retailers would pay each warehouse order at given prices, and which of their demands it would then meet.
 * Prices and slopes are indexed by {@code retailer * periods + period}.
 */
final class PricedRetailers {
    /** By order: what these retailers pay it. */
    final double[] income;

    long work;

    private final Chain chain;
    private final int from;
    private final int to;
    private final Frontier frontier;
    private final int[] lastShipment;
    private final double[] gains;

    /** For each retailer and order, the last demand that would pay anything, or -1. Only where stock is held. */
    private final int[][] reach;

    PricedRetailers(Chain chain, int from, int to) {
        this.chain = chain;
        this.from = from;
        this.to = to;
        income = new double[chain.orders];
        frontier = new Frontier(chain.periods);
        lastShipment = new int[chain.periods];
        gains = new double[chain.periods];
        reach = new int[chain.holdsStock ? to - from : 0][chain.periods];
    }

    /** Works out {@link #income}. */
    void collect(double[] prices) {
        Arrays.fill(income, 0);
        for (int retailer = from; retailer < to; retailer++) {
            if (chain.holdsStock) {
                collectThroughStock(retailer, prices);
            } else {
                collectDirect(retailer, prices);
            }
        }
    }

    /** Writes each demand's slope for these placed orders, and how many of them ship to the retailer in each period. */
    void serve(double[] prices, boolean[] placed, double[] slope, double[] shipments) {
        for (int retailer = from; retailer < to; retailer++) {
            int row = retailer * chain.periods;
            double[] demand = chain.demand[retailer];
            for (int period = 0; period < demand.length; period++) {
                slope[row + period] = demand[period] > 0 ? 1 : 0;
            }
            if (chain.holdsStock) {
                serveThroughStock(retailer, prices, placed, slope);
            } else {
                serveDirect(retailer, prices, placed, slope, shipments);
            }
        }
    }

    private void collectThroughStock(int retailer, double[] prices) {
        int row = retailer * chain.periods;
        double[] demand = chain.demand[retailer];
        double[] holding = chain.holding[retailer];
        int[] last = reach[retailer - from];
        Arrays.fill(last, -1);
        for (int due = 0; due < demand.length; due++) {
            double atOnce = 0;
            double cheapest = 0;
            for (int order = due; prices[row + due] > demand[due] * cheapest; ) {
                last[order] = due;
                if (--order < 0) {
                    break;
                }
                atOnce += holding[order];
                cheapest += chain.waiting[order];
                cheapest = atOnce < cheapest ? atOnce : cheapest;
            }
        }
        for (int order = 0; order < demand.length; order++) {
            income[order] += earn(retailer, order, prices);
        }
    }

    /** Lot sizing in which any demand may be left out, with the prices as negative costs. */
    private double earn(int retailer, int order, double[] prices) {
        int row = retailer * chain.periods;
        double[] demand = chain.demand[retailer];
        double[] holding = chain.holding[retailer];
        double[] shipmentCost = chain.shipmentCost[retailer];
        double[] costs = frontier.cost;
        double[] units = frontier.unit;
        int last = reach[retailer - from][order];
        frontier.count = 0;
        double best = 0;
        double arrival = 0;
        for (int period = order; period <= last; period++) {
            frontier.admit(best + shipmentCost[period], arrival, period);
            int chosen = -1;
            for (int entry = 0; entry < frontier.count; entry++) {
                double loss = demand[period] * units[entry] - prices[row + period];
                units[entry] += holding[period];
                if (loss < 0) {
                    costs[entry] += loss;
                    if (costs[entry] < best) {
                        best = costs[entry];
                        chosen = frontier.start[entry];
                    }
                }
            }
            lastShipment[period] = chosen;
            arrival += chain.waiting[period];
            work += 4 + 2L * frontier.count;
        }
        return -best;
    }

    private void serveThroughStock(int retailer, double[] prices, boolean[] placed, double[] slope) {
        int row = retailer * chain.periods;
        for (int order = 0; order < chain.periods; order++) {
            if (!placed[order] || earn(retailer, order, prices) == 0) {
                continue;
            }
            for (int period = reach[retailer - from][order]; period >= order; period--) {
                int start = lastShipment[period];
                if (start >= 0) {
                    double unit = 0;
                    for (int waited = order; waited < start; waited++) {
                        unit += chain.waiting[waited];
                    }
                    for (int due = start; due <= period; due++) {
                        slope[row + due] -= prices[row + due] > chain.demand[retailer][due] * unit ? 1 : 0;
                        unit += chain.holding[retailer][due];
                    }
                    period = start;
                }
            }
        }
    }

    private void collectDirect(int retailer, double[] prices) {
        for (int warehouse : chain.lanes[retailer]) {
            if (!gather(retailer, warehouse, prices)) {
                break;
            }
            for (int period = 0; period < gains.length; period++) {
                double profit = gains[period] - chain.shipmentCost[retailer][period];
                income[warehouse * gains.length + period] += profit > 0 ? profit : 0;
            }
        }
    }

    /** Adds up what the demands would pay for a shipment over this lane in each period. Says whether any would. */
    private boolean gather(int retailer, int warehouse, double[] prices) {
        int row = retailer * chain.periods;
        double[] demand = chain.demand[retailer];
        double[] holding = chain.holding[retailer];
        double transport = chain.transport[retailer][warehouse];
        int pairs = 0;
        for (int due = 0; due < demand.length; due++) {
            gains[due] = 0;
            double margin = prices[row + due] - demand[due] * transport;
            for (int period = due; margin > 0; pairs++) {
                gains[period] += margin;
                margin = --period < 0 ? 0 : margin - demand[due] * holding[period];
            }
        }
        work += 3L * demand.length + pairs;
        return pairs > 0;
    }

    private void serveDirect(int retailer, double[] prices, boolean[] placed, double[] slope, double[] shipments) {
        int row = retailer * chain.periods;
        double[] demand = chain.demand[retailer];
        Arrays.fill(shipments, row, row + demand.length, 0);
        for (int warehouse : chain.lanes[retailer]) {
            if (!gather(retailer, warehouse, prices)) {
                break;
            }
            int first = warehouse * demand.length;
            for (int due = 0; due < demand.length; due++) {
                boolean ships = placed[first + due] && gains[due] > chain.shipmentCost[retailer][due];
                lastShipment[due] = ships ? 1 : 0;
                shipments[row + due] += lastShipment[due];
                double margin = prices[row + due] - demand[due] * chain.transport[retailer][warehouse];
                for (int period = due; margin > 0; ) {
                    slope[row + due] -= lastShipment[period];
                    margin = --period < 0 ? 0 : margin - demand[due] * chain.holding[retailer][period];
                }
            }
        }
    }
}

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

    /** By order, for the retailer at hand: what its demands would pay, and the last one that would. */
    private final double[] gains;

    private final int[] lastPaying;
    private final int[] touched;

    /** In threes: a retailer, an order that it would pay, and its last demand that would. Only without stock. */
    private int[] bids = new int[48];

    private int bidCount;

    /** For each retailer and order, the last demand that would pay anything, or -1. Only where stock is held. */
    private final int[][] reach;

    PricedRetailers(Chain chain, int from, int to) {
        this.chain = chain;
        this.from = from;
        this.to = to;
        income = new double[chain.orders];
        frontier = new Frontier(chain.periods);
        lastShipment = new int[chain.periods];
        gains = new double[chain.orders];
        lastPaying = new int[chain.orders];
        touched = new int[chain.orders];
        reach = new int[chain.holdsStock ? to - from : 0][chain.periods];
    }

    /** Works out {@link #income}. */
    void collect(double[] prices) {
        Arrays.fill(income, 0);
        bidCount = 0;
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
            }
        }
        if (!chain.holdsStock) {
            serveDirect(prices, placed, slope, shipments);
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
        int periods = chain.periods;
        int row = retailer * periods;
        double[] demand = chain.demand[retailer];
        double[] holding = chain.holding[retailer];
        double[] transport = chain.transport[retailer];
        int[] lanes = chain.lanes[retailer];
        int count = 0;
        int pairs = 0;
        for (int due = 0; due < periods; due++) {
            for (int lane = 0;
                    lane < lanes.length && prices[row + due] > demand[due] * transport[lanes[lane]];
                    lane++) {
                int first = lanes[lane] * periods;
                double margin = prices[row + due] - demand[due] * transport[lanes[lane]];
                for (int period = due; margin > 0; pairs++) {
                    if (gains[first + period] == 0) {
                        touched[count++] = first + period;
                    }
                    gains[first + period] += margin;
                    lastPaying[first + period] = due;
                    margin = --period < 0 ? 0 : margin - demand[due] * holding[period];
                }
            }
        }
        for (int place = 0; place < count; place++) {
            int order = touched[place];
            double profit = gains[order] - chain.shipmentCost[retailer][order % periods];
            gains[order] = 0;
            if (profit > 0) {
                income[order] += profit;
                note(retailer, order);
            }
        }
        work += 2L * (periods + pairs) + 4L * count;
    }

    private void note(int retailer, int order) {
        if (bidCount + 3 > bids.length) {
            bids = Arrays.copyOf(bids, 2 * bids.length);
        }
        bids[bidCount++] = retailer;
        bids[bidCount++] = order;
        bids[bidCount++] = lastPaying[order];
    }

    private void serveDirect(double[] prices, boolean[] placed, double[] slope, double[] shipments) {
        Arrays.fill(shipments, from * chain.periods, to * chain.periods, 0);
        for (int bid = 0; bid < bidCount; bid += 3) {
            if (placed[bids[bid + 1]]) {
                int retailer = bids[bid];
                int row = retailer * chain.periods;
                int period = bids[bid + 1] % chain.periods;
                double unit = chain.transport[retailer][bids[bid + 1] / chain.periods];
                shipments[row + period]++;
                for (int due = period; due <= bids[bid + 2]; due++) {
                    slope[row + due] -= prices[row + due] > chain.demand[retailer][due] * unit ? 1 : 0;
                    unit += chain.holding[retailer][due];
                }
            }
        }
    }
}

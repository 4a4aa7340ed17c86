package dev.headstart.impl.packing.bins;

import java.util.Arrays;

/**
 * Prices the dimensions as if pieces could be poured: the dual of the LP that only asks for enough capacity in total.
 * The bins that are cheapest at given prices leave some dimensions short, and those prices rise.
 */
final class ResourceBalance {
    private static final int MOST_ROUNDS = 600;
    private static final int WORK = 400_000;
    /** The share of a weight that comes from plain scarcity, so that a dimension without a price still counts. */
    private static final double SCARCITY = 0.15;

    private final double[] totals;
    private final long[][] capacities;
    private final double[] costs;
    private final int[] supplies;
    private final long[] largest;

    ResourceBalance(double[] totals, long[][] capacities, double[] costs, int[] supplies, long[] largest) {
        this.totals = totals;
        this.capacities = capacities;
        this.costs = costs;
        this.supplies = supplies;
        this.largest = largest;
    }

    double[] prices() {
        double[] prices = new double[totals.length];
        Arrays.setAll(prices, dimension -> totals[dimension] > 0 ? 1 / totals[dimension] : 0);
        if (costs.length < 2 || totals.length == 1) {
            return prices;
        }
        int rounds = Math.max(20, Math.min(MOST_ROUNDS, WORK / costs.length));
        double[] best = prices.clone();
        double highest = 0;
        for (int round = 0; round < rounds; round++) {
            double[] bought = new double[totals.length];
            double bound = buy(prices, bought);
            if (bound > highest) {
                highest = bound;
                best = prices.clone();
            }
            double stride = 2 * StrictMath.pow(0.01, (double) round / rounds);
            for (int dimension = 0; dimension < totals.length; dimension++) {
                double lack = totals[dimension] > 0 ? 1 - bought[dimension] / totals[dimension] : 0;
                prices[dimension] *= Math.max(0.5, Math.min(2, 1 + stride * lack));
            }
            double worth = product(prices, totals);
            Arrays.setAll(prices, dimension -> worth > 0 ? prices[dimension] / worth : 0);
        }
        return best;
    }

    /** Buys the bins that are cheapest for their worth until the totals are paid for, and returns their cost. */
    private double buy(double[] prices, double[] bought) {
        double[] worths = new double[costs.length];
        for (int type = 0; type < costs.length; type++) {
            for (int dimension = 0; dimension < prices.length; dimension++) {
                worths[type] += prices[dimension] * (double) capacities[type][dimension];
            }
        }
        Purchase purchase = Purchase.cheapest(product(prices, totals), worths, costs, supplies);
        for (int type = 0; type < costs.length; type++) {
            for (int dimension = 0; dimension < prices.length; dimension++) {
                bought[dimension] += purchase.bins[type] * (double) capacities[type][dimension];
            }
        }
        return purchase.cost;
    }

    /** Weights by which to compare sizes: scarce dimensions count for more. */
    double[] weights(double[] prices) {
        double[] scarcity = new double[totals.length];
        Arrays.setAll(
                scarcity, dimension -> totals[dimension] / (double) largest[dimension] / (double) largest[dimension]);
        double scarce = Math.max(Double.MIN_NORMAL, product(scarcity, totals));
        double priced = Math.max(Double.MIN_NORMAL, product(prices, totals));
        double share = costs.length < 2 ? 1 : SCARCITY;
        double[] weights = new double[totals.length];
        Arrays.setAll(
                weights, dimension -> share * scarcity[dimension] / scarce + (1 - share) * prices[dimension] / priced);
        return weights;
    }

    private static double product(double[] first, double[] second) {
        double sum = 0;
        for (int index = 0; index < first.length; index++) {
            sum += first[index] * second[index];
        }
        return sum;
    }
}

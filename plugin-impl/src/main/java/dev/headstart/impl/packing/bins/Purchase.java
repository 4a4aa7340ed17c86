package dev.headstart.impl.packing.bins;

import dev.headstart.impl.arrays.KeySort;
import java.util.Arrays;

/** The cheapest bins, the last one in part, that are together worth as much as the pieces. An estimate of a bound. */
final class Purchase {
    /** The number of each type. */
    final double[] bins;
    /** Infinite if the whole supply is worth too little. */
    final double cost;
    /** What the last unit of worth cost. */
    final double rate;

    private Purchase(double[] bins, double cost, double rate) {
        this.bins = bins;
        this.cost = cost;
        this.rate = rate;
    }

    static Purchase cheapest(double needed, double[] worths, double[] costs, int[] supplies) {
        double[] rates = new double[costs.length];
        Arrays.setAll(rates, type -> worths[type] > 0 ? costs[type] / worths[type] : Double.POSITIVE_INFINITY);
        double[] bins = new double[costs.length];
        double left = needed;
        double cost = 0;
        double rate = 0;
        for (int type : KeySort.order(rates)) {
            if (left > 1e-12 * needed && worths[type] > 0 && supplies[type] > 0) {
                bins[type] = Math.min(supplies[type], left / worths[type]);
                left -= bins[type] * worths[type];
                cost += bins[type] * costs[type];
                rate = rates[type];
            }
        }
        return new Purchase(bins, left > 1e-9 * needed ? Double.POSITIVE_INFINITY : cost, rate);
    }
}

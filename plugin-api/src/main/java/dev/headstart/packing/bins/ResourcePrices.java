package dev.headstart.packing.bins;

import dev.headstart.internal.Inputs;
import dev.headstart.problem.Witness;

/**
 * A price for a unit of each dimension. The bound is the cost of the cheapest bins whose capacities are worth as much
 * as the sizes of all the pieces.
 */
public final class ResourcePrices implements Witness {
    /** The {@link #kind()} of this witness. */
    public static final String KIND = "resource-prices";

    private final double[] prices;

    private ResourcePrices(double[] prices) {
        this.prices = prices;
    }

    /** The prices, by dimension, none of them negative. Only their ratios matter. */
    public static ResourcePrices of(double... prices) {
        double[] copy = new double[prices.length];
        for (int dimension = 0; dimension < copy.length; dimension++) {
            copy[dimension] = Inputs.cost(prices[dimension], "The price of dimension " + (dimension + 1));
        }
        return new ResourcePrices(copy);
    }

    @Override
    public String kind() {
        return KIND;
    }

    /** The prices, by dimension. */
    public double[] prices() {
        return prices.clone();
    }
}

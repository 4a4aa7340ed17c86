package dev.headstart.packing.bins;

import dev.headstart.internal.Inputs;
import dev.headstart.problem.Witness;

/**
 * A whole-number price for one piece of each item. The checker finds the most that a bin of each type can be worth,
 * and then the cheapest bins that are worth as much as all the pieces. Any prices give a valid bound, and the duals of
 * the pattern LP give at least that LP's. Farley (1990).
 */
public final class ItemPrices implements Witness {
    /** The {@link #kind()} of this witness. */
    public static final String KIND = "prices";

    private final int[] prices;

    private ItemPrices(int[] prices) {
        this.prices = prices;
    }

    /** The prices, by item number, none of them negative. Only their ratios matter. */
    public static ItemPrices of(int... prices) {
        int[] copy = prices.clone();
        for (int item = 0; item < copy.length; item++) {
            if (copy[item] < 0) {
                Inputs.atLeast(0, copy[item], "The price of item number " + (item + 1));
            }
        }
        return new ItemPrices(copy);
    }

    @Override
    public String kind() {
        return KIND;
    }

    /** The prices, by item number. */
    public int[] prices() {
        return prices.clone();
    }
}

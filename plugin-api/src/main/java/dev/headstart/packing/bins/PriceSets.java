package dev.headstart.packing.bins;

import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Witness;
import java.util.List;

/**
 * Several {@link ItemPrices} at once. The bound is the cost of the cheapest whole bins that are worth as much as all
 * the pieces at each of them. With few bins of several types this can lie well above the pattern LP's bound.
 */
public final class PriceSets implements Witness {
    /** The {@link #kind()} of this witness. */
    public static final String KIND = "price-sets";

    private static final int MOST_SETS = 100;

    private final List<ItemPrices> sets;

    private PriceSets(List<ItemPrices> sets) {
        this.sets = List.copyOf(sets);
    }

    /** The witness of up to 100 sets. */
    public static PriceSets of(List<ItemPrices> sets) {
        if (sets.size() > MOST_SETS) {
            throw new InvalidInputException(
                    "The witness has " + sets.size() + " sets of prices, past the limit of " + MOST_SETS + ".");
        }
        return new PriceSets(sets);
    }

    @Override
    public String kind() {
        return KIND;
    }

    /** The sets. */
    public List<ItemPrices> sets() {
        return sets;
    }
}

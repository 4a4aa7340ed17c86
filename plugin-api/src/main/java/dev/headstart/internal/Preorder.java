package dev.headstart.internal;

import dev.headstart.problem.InvalidInputException;
import java.util.List;
import java.util.function.Predicate;

/** Binary trees of cases that are written as a list, each split before the whole of its two sides. */
public final class Preorder {
    private static final int MOST_NODES = 2_000_000;
    private static final long MOST_PRICES = 5_000_000;

    private Preorder() {}

    /** Refuses a list that is not exactly one tree, and so might leave a case out. */
    public static <T> void requireWhole(List<T> nodes, Predicate<T> isSplit) {
        if (nodes.size() > MOST_NODES) {
            throw new InvalidInputException("The witness tree has " + nodes.size()
                    + " splits and leaves, past the limit of " + MOST_NODES + ".");
        }
        int unfinished = 1;
        for (T node : nodes) {
            if (unfinished == 0) {
                throw new InvalidInputException("The witness has nodes after the end of its tree.");
            }
            unfinished += isSplit.test(node) ? 1 : -1;
        }
        if (unfinished > 0) {
            throw new InvalidInputException(
                    "The witness leaves " + Wording.count(unfinished, "case") + " of its tree without prices.");
        }
    }

    /** The number of leaves of a whole tree. */
    public static int leafCount(List<?> nodes) {
        return (nodes.size() + 1) / 2;
    }

    /** The most passes that {@link #requireAffordable} takes, over sets of at least one price. */
    public static long mostPasses(long pricesPerPass) {
        return 1 + MOST_PRICES / pricesPerPass;
    }

    /**
     * Refuses a tree that would keep the checker busy. A leaf of a few bytes can still call for a pass over the
     * whole problem. The first pass is free, as plain prices need it too.
     *
     * @param passes how often the checker would have to work through a set of prices
     * @param pricesPerPass how many prices such a set has
     */
    public static void requireAffordable(long passes, long pricesPerPass) {
        if (passes > 1 && pricesPerPass > MOST_PRICES / (passes - 1)) {
            throw new InvalidInputException("The witness tree needs " + passes + " passes over "
                    + Wording.count(pricesPerPass, "price") + " each, past the limit of " + MOST_PRICES
                    + " prices to check.");
        }
    }
}

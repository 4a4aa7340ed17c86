package dev.headstart.internal;

import dev.headstart.problem.InvalidInputException;
import java.util.List;
import java.util.function.Predicate;

/** Binary trees of cases that are written as a list, each split before the whole of its two sides. */
public final class Preorder {
    private Preorder() {}

    /** Refuses a list that is not exactly one tree, and so might leave a case out. */
    public static <T> void requireWhole(List<T> nodes, Predicate<T> isSplit) {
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
}

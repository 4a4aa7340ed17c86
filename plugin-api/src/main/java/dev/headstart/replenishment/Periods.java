package dev.headstart.replenishment;

import dev.headstart.internal.Inputs;
import dev.headstart.problem.InvalidInputException;

/**
 * The rules for numbering periods. A {@code period} counts from 1, as in files and messages; an {@code index} counts
 * from 0, as in arrays.
 */
public final class Periods {
    /** The longest horizon. */
    public static final int LIMIT = 10_000;

    private Periods() {}

    /** A number of periods between 1 and the limit. */
    public static int requireCount(int periods) {
        if (periods > LIMIT) {
            throw new InvalidInputException("The number of periods is " + periods + ", past the limit of " + LIMIT
                    + ". Maybe use longer periods.");
        }
        return Inputs.atLeast(1, periods, "The number of periods");
    }
}

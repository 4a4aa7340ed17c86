package dev.headstart.internal;

import dev.headstart.problem.InvalidInputException;

/**
 * Counts the work that one witness causes, and refuses the witness when that passes a limit. A step is about a
 * nanosecond, but no clock is read, so a witness is taken or refused alike on every machine.
 */
@FunctionalInterface
public interface Effort {
    /** The limit for one witness. */
    long MOST_STEPS = 5_000_000_000L;

    /** For work that the size of the problem limits, whatever the witness says. Any thread may use it. */
    Effort FREE = steps -> {};

    /** A count from zero, for one thread. */
    static Effort upTo(long mostSteps) {
        double[] spent = {0};
        return steps -> {
            spent[0] += steps;
            if (spent[0] > mostSteps) {
                throw new InvalidInputException(
                        "The witness takes too much work to check, past the limit of " + mostSteps + " steps.");
            }
        };
    }

    /** Counts work. What is known in advance is counted in advance, so that the refusal comes at once. */
    void spend(double steps);
}

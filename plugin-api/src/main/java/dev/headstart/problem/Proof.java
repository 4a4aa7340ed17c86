package dev.headstart.problem;

/** What a witness proves. */
public sealed interface Proof {
    /**
     * No plan is better than this value.
     *
     * @param value a finite cost or profit
     */
    record Bound(double value) implements Proof {
        /** Refuses a value that is not finite. */
        public Bound {
            if (!Double.isFinite(value)) {
                throw new IllegalArgumentException("A bound must be finite, but is " + value + ".");
            }
        }
    }

    /**
     * No plan obeys all the rules.
     *
     * @param explanation the cause and a way out, in the user's ids
     */
    record Infeasible(String explanation) implements Proof {}
}

package dev.headstart.packing.bins;

import dev.headstart.problem.Witness;

/**
 * The claim that a problem is so small that the checker can try every packing. The bound is then the optimum. If the
 * checker's fixed allowance of work runs out, the bound is 0.
 */
public final class Enumeration implements Witness {
    /** The {@link #kind()} of this witness. */
    public static final String KIND = "enumeration";

    private Enumeration() {}

    /** The witness, which carries no data. */
    public static Enumeration ofAllPackings() {
        return new Enumeration();
    }

    @Override
    public String kind() {
        return KIND;
    }
}

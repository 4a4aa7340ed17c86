package dev.headstart.replenishment.joint;

import dev.headstart.problem.Witness;

/** The claim that some demand cannot be met in time. It carries no data: the checker looks for the place itself. */
public final class Shortage implements Witness {
    /** The {@link #kind()} of this witness. */
    public static final String KIND = "shortage";

    private Shortage() {}

    /** The witness, which carries no data. */
    public static Shortage ofAnyItem() {
        return new Shortage();
    }

    @Override
    public String kind() {
        return KIND;
    }
}

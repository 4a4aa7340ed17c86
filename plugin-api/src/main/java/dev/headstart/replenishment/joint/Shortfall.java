package dev.headstart.replenishment.joint;

import dev.headstart.problem.Witness;

/** The claim that some demand cannot be met in time. It carries no data: the checker looks for the place itself. */
public final class Shortfall implements Witness {
    /** The {@link #kind()} of this witness. */
    public static final String KIND = "shortage";

    /** The one witness of this kind. */
    public static final Shortfall CLAIM = new Shortfall();

    private Shortfall() {}

    @Override
    public String kind() {
        return KIND;
    }
}

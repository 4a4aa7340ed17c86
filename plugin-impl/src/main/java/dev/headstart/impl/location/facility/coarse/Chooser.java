package dev.headstart.impl.location.facility.coarse;

import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.location.facility.Assignment;
import dev.headstart.spi.Context;
import java.util.Optional;

/** Chooses the sites from level to level, in the way that suits the network, and keeps the best choice so far. */
abstract class Chooser {
    /** The best sites so far, as the merged networks see it. */
    boolean[] open;

    Chooser(boolean[] open) {
        this.open = open;
    }

    static Chooser of(Network network, boolean[] open) {
        return network.isCapacitated() ? new CapacitatedChooser(open) : new UncapacitatedChooser(open);
    }

    /** The steps in which the prices of a coarser level settle on a finer one. */
    abstract int settlingSteps();

    /**
     * Improves the choice with a newly settled level.
     *
     * @param isFirst whether the choice so far is only a sketch
     * @param isFine whether the level is fine enough for a bound
     */
    abstract void improve(Level level, boolean isFirst, boolean isFine);

    /** Tries again, and harder, with the finest level. */
    abstract void polish(Level finest);

    /** A plan for the real customers from about these sites. */
    abstract Optional<Assignment> plan(Network network, Partition partition, Context context);

    /** Takes over the sites of a level's best plan, if it has one. */
    final void adopt(Level level) {
        open = level.run.best().map(level.network::openIn).orElse(open);
    }
}

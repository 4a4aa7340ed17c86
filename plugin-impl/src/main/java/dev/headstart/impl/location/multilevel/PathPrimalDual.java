package dev.headstart.impl.location.multilevel;

import dev.headstart.location.multilevel.MultilevelLocation;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;

/**
 * Opens paths that the customers' rising prices have paid for, no two of which share a payer.
 *
 * <p>Costs at most 6 times its own bound on metric costs: once for opening, five times for transport. O(n·m·(m + log
 * n)) for n customers and m sites. Bumb and Kern (2001), in Bumb (2002), section 4.2.2.
 */
public final class PathPrimalDual extends CentralPaths {
    /** For the service loader. */
    public PathPrimalDual() {
        super("mlfl-primal-dual", "Rising prices pay for paths through the levels; factor 6 on metric costs.");
    }

    @Override
    public Applicability applicability(MultilevelLocation problem) {
        return withoutCapacitiesOrPenalties(problem);
    }

    @Override
    public Promise promise(MultilevelLocation problem, Context context) {
        return Stretch.of(Network.of(problem, context), context).promise(2, 4, "Bumb and Kern (2001)");
    }
}

package dev.headstart.impl.location.multilevel;

import dev.headstart.location.multilevel.MultilevelLocation;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;

/**
 * As {@link PathPrimalDual}, with half of each limited site's opening cost spread over the units of one copy. The
 * copies that a load needs cost at most twice what it pays in that network.
 *
 * <p>Costs at most 12 times its own bound on metric costs, with or without penalties, in the same time. Bumb (2002),
 * section 4.3.1.
 */
public final class SoftCapacityPrimalDual extends CentralPaths {
    /** For the service loader. */
    public SoftCapacityPrimalDual() {
        super("mlfl-soft-capacities", "Rising prices, with sites that open in copies; factor 12 on metric costs.");
    }

    @Override
    public Applicability applicability(MultilevelLocation problem) {
        return withoutCapacities(problem).isApplicable()
                ? Applicability.no(
                        "It is for soft capacities, but no site has one. Maybe use mlfl-primal-dual or mlfl-penalties.")
                : Applicability.applies();
    }

    @Override
    public Promise promise(MultilevelLocation problem, Context context) {
        return Stretch.of(Network.of(problem, context), context).promise(4, 8, "Bumb (2002)");
    }
}

package dev.headstart.impl.location.multilevel;

import dev.headstart.location.multilevel.MultilevelLocation;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;

/**
 * As {@link PathPrimalDual}, but a price stops at the customer's penalty. What it has paid until then still counts.
 *
 * <p>Costs at most 6 times its own bound on metric costs, in the same time. Bumb (2002), section 4.3.2.
 */
public final class PenaltyPrimalDual extends CentralPaths {
    /** For the service loader. */
    public PenaltyPrimalDual() {
        super("mlfl-penalties", "Rising prices that stop at the penalties; factor 6 on metric costs.");
    }

    @Override
    public Applicability applicability(MultilevelLocation problem) {
        Applicability capacities = withoutCapacities(problem);
        return capacities.isApplicable()
                        && withoutCapacitiesOrPenalties(problem).isApplicable()
                ? Applicability.no("It is for penalties, but no customer has one. Maybe use mlfl-primal-dual.")
                : capacities;
    }

    @Override
    public Promise promise(MultilevelLocation problem, Context context) {
        return Stretch.of(Network.of(problem, context), context).promise(2, 4, "Bumb (2002)");
    }
}

package dev.headstart.impl.location.facility.capacitated;

import dev.headstart.impl.location.facility.ascent.LocationAlgorithm;
import dev.headstart.impl.location.facility.metric.Rules;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/**
 * Covers one customer's demand by a rising price, which pays for each site at the rate of the demand that it could
 * still take on.
 *
 * <p>Costs at most twice its own dual, for any costs and capacities, where the plain LP's gap has no limit. Takes
 * O(m²). Carnes and Shmoys (2008), as in Blanco (2012), section 4.1.
 */
public final class SingleDemand extends LocationAlgorithm {
    /** For the service loader. */
    public SingleDemand() {
        super(
                "cfl-single-demand",
                Role.byDefault(Stage.CONSTRUCT, 12),
                "Primal-dual for one customer with split demand: factor 2 for any costs and capacities.");
    }

    @Override
    public Applicability applicability(FacilityLocation problem) {
        Rules rules = Rules.of(problem);
        if (problem.customerCount() != 1) {
            rules.refuse("It takes one customer, but the problem has " + problem.customerCount() + ".");
        } else if (problem.scaledDemand(0) == 0) {
            rules.refuse("It covers a demand, but " + problem.customers().get(0) + " has none.");
        }
        SizedSites.rules(problem).obstacle().ifPresent(rules::refuse);
        return rules.applicability();
    }

    @Override
    public Promise promise(FacilityLocation problem, Context context) {
        return Promise.factor(2, "Carnes and Shmoys (2008)");
    }

    @Override
    public void run(FacilityLocation problem, Run<Assignment> run) {
        CoverAscent.run(problem, run, () -> promise(problem, run));
    }
}

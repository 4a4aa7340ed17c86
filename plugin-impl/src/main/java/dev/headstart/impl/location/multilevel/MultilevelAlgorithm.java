package dev.headstart.impl.location.multilevel;

import dev.headstart.impl.catalogue.ListedAlgorithm;
import dev.headstart.location.multilevel.Customer;
import dev.headstart.location.multilevel.MultilevelLocation;
import dev.headstart.location.multilevel.Routing;
import dev.headstart.location.multilevel.Site;
import dev.headstart.location.multilevel.Tolls;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;

/** What the algorithms for multilevel location have in common. */
abstract class MultilevelAlgorithm extends ListedAlgorithm<MultilevelLocation, Routing> {
    static final Promise CUT_SHORT =
            Promise.none("The run was stopped before the algorithm with the factor had ended.");

    MultilevelAlgorithm(String id, Role role, String description) {
        super(MultilevelLocation.TYPE, id, role, description);
    }

    static Ascent ascent(Network network, Context context) {
        return context.shared(Ascent.class, () -> Ascent.raise(network, context));
    }

    /** Offers the plan of the ascent's central paths, and its tolls. */
    static void offerAscent(Network network, Run<Routing> run, Promise promise) {
        Ascent ascent = ascent(network, run);
        LinearCosts costs = new LinearCosts(network, 0.5);
        run.offer(network.plan(costs.routes(ascent.centralPaths())), promise);
        if (ascent.isComplete()) {
            run.offer(Tolls.of(ascent.tolls, costs.surcharges));
        }
    }

    /** The network, once the run has a plan. Unless the solve is stopped, its lanes are sorted. */
    static Network prepared(MultilevelLocation problem, Run<Routing> run) {
        Network network = Network.of(problem, run);
        if (run.best().isEmpty()) {
            offerAscent(network, run, Promise.none("No algorithm with a worst-case factor gave a plan in this run."));
        }
        network.sortLanes(run);
        return network;
    }

    static Applicability withoutCapacities(MultilevelLocation problem) {
        for (Site site : problem.sites()) {
            if (site.softCapacity().isPresent()) {
                return Applicability.no("It allows no capacities, but " + site
                        + " has a softCapacity. Maybe use mlfl-soft-capacities.");
            }
        }
        return Applicability.applies();
    }

    static Applicability withoutCapacitiesOrPenalties(MultilevelLocation problem) {
        Applicability capacities = withoutCapacities(problem);
        for (Customer customer : problem.customers()) {
            if (capacities.isApplicable() && customer.penalty().isPresent()) {
                return Applicability.no(
                        "It allows no penalties, but " + customer + " has one. Maybe use mlfl-penalties.");
            }
        }
        return capacities;
    }
}

package dev.headstart.impl.location.facility;

import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.search.Restarts;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/**
 * Opens, closes and swaps sites by tabu search, with path relinking between good plans.
 *
 * <p>It takes every rule but capacities, and has no factor. Resende and Werneck (2006); Sun (2006).
 */
public final class TabuSearch extends NetworkAlgorithm {
    /** For the service loader. */
    public TabuSearch() {
        super("ufl-tabu", Role.byDefault(Stage.IMPROVE, 10), "Tabu search with path relinking, without capacities.");
    }

    @Override
    public Applicability applicability(FacilityLocation problem) {
        return ignoresCapacities(problem);
    }

    @Override
    void work(FacilityLocation problem, Run<Assignment> run) {
        Network network = prepared(problem, run);
        if (!run.shouldStop() && network.siteCount > 0) {
            double[] shares = relaxed(problem, run).openShares();
            new Restarts(network, shares, run).search(run.spent() + budget(run, network));
            run.again();
        }
    }
}

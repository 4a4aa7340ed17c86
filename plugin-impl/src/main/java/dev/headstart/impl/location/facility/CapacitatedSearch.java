package dev.headstart.impl.location.facility;

import dev.headstart.impl.location.facility.allocation.LayoutSearch;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/**
 * Searches the choices of sites near the best ones so far, and serves the customers from each by min-cost flow or,
 * under single sourcing, by ejection chains. It takes every rule, and has no factor.
 */
public final class CapacitatedSearch extends NetworkAlgorithm {
    /** For the service loader. */
    public CapacitatedSearch() {
        super(
                "cfl-local-search",
                Role.byDefault(Stage.IMPROVE, 10),
                "Search over the open sites, with min-cost flow or ejection chains for the customers.");
    }

    @Override
    public Applicability applicability(FacilityLocation problem) {
        return needsCapacities(problem);
    }

    @Override
    void work(FacilityLocation problem, Run<Assignment> run) {
        Network network = prepared(problem, run);
        if (!run.shouldStop()) {
            new LayoutSearch(network, relaxed(problem, run), run).search(run.spent() + budget(run, network));
            run.again();
        }
    }
}

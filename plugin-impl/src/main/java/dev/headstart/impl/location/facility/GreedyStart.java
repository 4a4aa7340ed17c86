package dev.headstart.impl.location.facility;

import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/**
 * Makes a first plan under any mix of rules, or improves the guaranteed one by descent where there are no capacities.
 *
 * <p>It has no factor. Under capacities it first finds the maximum flow, whose cut explains an infeasible network.
 */
public final class GreedyStart extends NetworkAlgorithm {
    /** For the service loader. */
    public GreedyStart() {
        super("fl-greedy", Role.byDefault(Stage.CONSTRUCT, 50), "A quick first plan under any rules, with no factor.");
    }

    @Override
    public Promise promise(FacilityLocation problem, Context context) {
        Network network = Network.unlisted(problem);
        if (network.isCapacitated() && !network.splitsDemand) {
            return Promise.none("Single sourcing under hard capacities has no worst-case factor: even finding a"
                    + " feasible plan is NP-hard.");
        }
        if (network.isCountLimited()) {
            return Promise.none("No algorithm here has a worst-case factor under a limit on the number of open sites.");
        }
        return Promise.none(
                network.isCapacitated()
                        ? "No algorithm here has a worst-case factor for these rules together with capacities."
                        : "The algorithm fl-greedy has no worst-case factor.");
    }

    @Override
    void work(FacilityLocation problem, Run<Assignment> run) {
        prepared(problem, run);
        run.best().ifPresent(plan -> run.offer(plan, promise(problem, run)));
    }
}

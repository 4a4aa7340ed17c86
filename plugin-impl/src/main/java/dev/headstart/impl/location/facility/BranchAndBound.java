package dev.headstart.impl.location.facility;

import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.proof.NetworkCases;
import dev.headstart.impl.location.facility.relaxation.Relaxation;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/**
 * Raises the bound by dividing the plans into cases, each with prices of its own, and finds plans on the way.
 *
 * <p>Given time it proves optimality or infeasibility, unless the tree reaches the size limit of a witness first.
 */
public final class BranchAndBound extends NetworkAlgorithm {
    /** For the service loader. */
    public BranchAndBound() {
        super("fl-branching", Role.byDefault(Stage.PROVE, 10), "Branch and bound whose tree is the witness.");
    }

    @Override
    void work(FacilityLocation problem, Run<Assignment> run) {
        Network network = prepared(problem, run);
        if (run.shouldStop()) {
            return;
        }
        Relaxation relaxation = relaxed(problem, run);
        if (new NetworkCases(network, relaxation, () -> completion(network, run), run).grow(budget(run, network))) {
            run.again();
        }
    }
}

package dev.headstart.impl.location.facility;

import dev.headstart.impl.location.facility.allocation.Kernel;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.relaxation.Relaxation;
import dev.headstart.impl.ortools.Natives;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/**
 * Improves a capacitated plan with small MIPs on the sites and pairs that the prices favour. It has no factor.
 *
 * <p>It needs OR-Tools, so it comes after the branching and sits out the first turns: most networks are solved before
 * the native code would have loaded. After Guastaroba and Speranza (2014).
 */
public final class KernelSearch extends NetworkAlgorithm {
    /** For the service loader. */
    public KernelSearch() {
        super("cfl-kernel-search", Role.byDefault(Stage.PROVE, 20), "Small MIPs in OR-Tools on the promising sites.");
    }

    @Override
    public Applicability applicability(FacilityLocation problem) {
        return needsCapacities(problem);
    }

    @Override
    void work(FacilityLocation problem, Run<Assignment> run) {
        Network network = prepared(problem, run);
        if (run.shouldStop()) {
            return;
        }
        Relaxation relaxation = relaxed(problem, run);
        if (!isTimeForNatives(run)) {
            run.again();
        } else if (run.best().isPresent() && Natives.areAvailable(run)) {
            run.shared(Kernel.class, () -> new Kernel(network, relaxation)).search(budget(run, network), run);
            run.again();
        }
    }
}

package dev.headstart.impl.packing.bins;

import dev.headstart.impl.catalogue.ListedAlgorithm;
import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.Packing;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;

/** What the algorithms for bin packing have in common. */
abstract class BinAlgorithm extends ListedAlgorithm<BinPacking, Packing> {
    BinAlgorithm(String id, Role role, String description) {
        super(BinPacking.TYPE, id, role, description);
    }

    /** Offers the plan of first fit if there is none yet, as when an algorithm runs alone. */
    static Instance begin(BinPacking problem, Run<Packing> run) {
        Instance instance = Instance.of(problem, run);
        if (run.best().isEmpty()) {
            Incumbent incumbent = Incumbent.of(instance, run);
            incumbent.offer(incumbent.copy(run), run);
        }
        return instance;
    }
}

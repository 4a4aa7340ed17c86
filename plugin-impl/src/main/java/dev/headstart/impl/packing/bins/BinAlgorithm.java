package dev.headstart.impl.packing.bins;

import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.Packing;
import dev.headstart.problem.ProblemType;
import dev.headstart.spi.Algorithm;
import dev.headstart.spi.Run;

/** What the algorithms for bin packing have in common. */
abstract class BinAlgorithm implements Algorithm<BinPacking, Packing> {
    @Override
    public final ProblemType<BinPacking, Packing> problemType() {
        return BinPacking.TYPE;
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

package dev.headstart.impl.packing.bins;

import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.Packing;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/**
 * Gives up a bin, or trades some for cheaper ones, lets the others overflow, and exchanges pieces until all fit again.
 * It also finds room for pieces that first fit left over. Pure Java, with no factor; see {@link Repacking}.
 */
public final class OverloadSearch extends BinAlgorithm {
    private static final long WORK_PER_PIECE = 3_000_000;
    private static final long TURN = 600_000_000;

    /** For the service loader. */
    public OverloadSearch() {
        super(
                "bin-overload-search",
                Role.byDefault(Stage.IMPROVE, 10),
                "Gives up bins, lets the others overflow, and exchanges pieces until all fit again.");
    }

    @Override
    public void run(BinPacking problem, Run<Packing> run) {
        Instance instance = begin(problem, run);
        long patience = Math.min(TURN, WORK_PER_PIECE * problem.pieceCount());
        if (Repacking.of(instance, run).improve(run, patience, 2 * TURN)) {
            run.again();
        }
    }
}

package dev.headstart.impl.packing.circles;

import dev.headstart.packing.circles.CirclePacking;
import dev.headstart.packing.circles.Layout;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/**
 * Packs bins shelf by shelf: see {@link Shelves}.
 *
 * <p>Uses at most 16/π times the optimum plus one bin, and 2 times the optimum more where a payload binds. O(n log n).
 */
public final class BinShelfPacking extends CircleAlgorithm {
    /** For the service loader. */
    public BinShelfPacking() {
        super(
                "circle-bin-nfdh",
                Role.byDefault(Stage.CONSTRUCT, 0),
                "Shelves of bounding squares: at most 5.093 x optimum + 1 bins, or 7.093 x optimum + 1 under a payload.");
    }

    @Override
    public Applicability applicability(CirclePacking problem) {
        return needsBins(problem);
    }

    @Override
    public void run(CirclePacking problem, Run<Layout> run) {
        Shelves.offerOnce(problem, run);
    }
}

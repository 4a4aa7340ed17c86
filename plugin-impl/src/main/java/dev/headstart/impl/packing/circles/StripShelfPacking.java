package dev.headstart.impl.packing.circles;

import dev.headstart.packing.circles.CirclePacking;
import dev.headstart.packing.circles.Layout;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/**
 * Packs a strip shelf by shelf: see {@link Shelves}.
 *
 * <p>The height is at most 8/π times the optimum and the clearance, plus the largest diameter. O(n log n).
 */
public final class StripShelfPacking extends CircleAlgorithm {
    /** For the service loader. */
    public StripShelfPacking() {
        super(
                "circle-strip-nfdh",
                Role.byDefault(Stage.CONSTRUCT, 0),
                "Shelves of bounding squares: at most 2.5465 x (optimum + clearance) + the largest diameter.");
    }

    @Override
    public Applicability applicability(CirclePacking problem) {
        return needsStrip(problem);
    }

    @Override
    public void run(CirclePacking problem, Run<Layout> run) {
        Shelves.offerOnce(problem, run);
    }
}

package dev.headstart.impl.packing.circles;

import dev.headstart.packing.circles.CirclePacking;
import dev.headstart.packing.circles.Layout;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/**
 * Places circles largest first, each at the lowest point where it touches two others or the walls, with lattices for
 * circles of one size: see {@link Filling}.
 *
 * <p>It starts from {@link Shelves}, and so keeps their guarantee. About O(n log n).
 */
public final class TangentPacking extends CircleAlgorithm {
    /** For the service loader. */
    public TangentPacking() {
        super(
                "circle-greedy",
                Role.byDefault(Stage.CONSTRUCT, 20),
                "Lattices and greedy tangent placement. Never worse than the shelves, whose factor it keeps.");
    }

    @Override
    public void run(CirclePacking problem, Run<Layout> run) {
        Incumbent.of(problem, run);
    }
}

package dev.headstart.impl.packing.circles;

import dev.headstart.impl.arrays.KeySort;
import dev.headstart.packing.circles.CirclePacking;
import dev.headstart.packing.circles.Layout;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;
import java.util.List;

/**
 * The runnable form of Pedrosa's scheme for strips (2014, section 5.4): packs the large circles into tall bins by a
 * configuration LP, stacks the bins, lets the circles sink, and puts the small ones in the holes.
 *
 * <p>The scheme's own factor is not claimed. The plan is the best of this, {@link Shelves} and {@link TangentPacking},
 * and has the guarantee of the shelves. The LP is left out without OR-Tools, or if the large circles cover under four
 * such bins.
 */
public final class StripConfigurations extends CircleAlgorithm {
    /** For the service loader. */
    public StripConfigurations() {
        super(
                "circle-strip-configurations",
                Role.onRequest(Stage.ROUND),
                "Stacked bins from a configuration LP, with small circles in the holes. Keeps the factor of"
                        + " circle-strip-nfdh.");
    }

    @Override
    public Applicability applicability(CirclePacking problem) {
        return needsStrip(problem);
    }

    @Override
    public void run(CirclePacking problem, Run<Layout> run) {
        Incumbent incumbent = Incumbent.of(problem, run);
        Grid grid = incumbent.grid();
        Configurations configurations = Configurations.of(grid, Math.min(grid.height, 2 * grid.width), run);
        if (run.shouldStop() || !configurations.canRun(run)) {
            return;
        }
        run.again();
        Stock stock = Stock.full(grid);
        Pile pile = new Pile(grid);
        for (Sheet bin : configurations.choose(stock, run)) {
            if (run.shouldStop()) {
                return;
            }
            for (int index : KeySort.order(bin.y)) {
                int kind = bin.kinds[index];
                pile.add(kind, bin.x[index], restingHeight(grid, pile, kind, bin.x[index]));
            }
        }
        Sheet sheet = Filling.fill(grid, pile.toSheet(), stock, Filling.NO_LATTICE, Effort.unlimited(run));
        if (stock.isEmpty()) {
            incumbent.offer(List.of(sheet), run);
        }
    }

    /** Where a circle stops if it is dropped from above all others. */
    private static double restingHeight(Grid grid, Pile pile, int kind, double x) {
        double y = grid.inset[kind];
        for (int index = pile.discs.size() - 1; index >= 0; index--) {
            Pile.Disc below = pile.discs.get(index);
            if (below.topThen + grid.radius[kind] <= y) {
                break;
            }
            double distance = below.radius + grid.radius[kind];
            double across = Math.abs(x - below.x);
            if (across < distance) {
                y = Math.max(y, below.y + Grid.rise(across, distance));
            }
        }
        return y;
    }
}

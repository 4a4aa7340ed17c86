package dev.headstart.impl.packing.circles;

import dev.headstart.packing.circles.CirclePacking;
import dev.headstart.packing.circles.Layout;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;
import java.util.ArrayList;
import java.util.List;

/**
 * The runnable form of Pedrosa's scheme for bins (2014, sections 5.2 to 5.4): large circles by a configuration LP over
 * rounded-up classes, and small ones in the holes.
 *
 * <p>The scheme's own factor needs every configuration of classes thousands of times apart in size, and is not claimed.
 * The plan is the best of this, {@link SplitPacking}, {@link Shelves} and {@link TangentPacking}, and has the guarantee
 * of the first that applies. The LP is left out without OR-Tools, or if the large circles cover under four bins.
 */
public final class BinConfigurations extends CircleAlgorithm {
    /** For the service loader. */
    public BinConfigurations() {
        super(
                "circle-bin-configurations",
                Role.byDefault(Stage.ROUND, 10),
                "A configuration LP for large circles, with small ones in the holes. Keeps the factor of"
                        + " circle-bin-split where that applies, or else of circle-bin-nfdh.");
    }

    @Override
    public Applicability applicability(CirclePacking problem) {
        return needsBins(problem);
    }

    @Override
    public Promise promise(CirclePacking problem, Context context) {
        return SplitPacking.check(problem).isApplicable() ? SplitPacking.PROMISE : Shelves.promise(problem);
    }

    @Override
    public void run(CirclePacking problem, Run<Layout> run) {
        if (SplitPacking.check(problem).isApplicable()) {
            SplitPacking.offerOnce(problem, run);
        }
        Incumbent incumbent = Incumbent.of(problem, run);
        Grid grid = incumbent.grid();
        Configurations configurations = Configurations.of(grid, grid.height, run);
        if (run.shouldStop() || !configurations.canRun(run)) {
            return;
        }
        run.again();
        if (!Configurations.isDue(run)) {
            return;
        }
        Stock stock = Stock.full(grid);
        Effort effort = Effort.unlimited(run);
        List<Sheet> sheets = new ArrayList<>();
        for (Sheet sheet : configurations.choose(stock, run)) {
            boolean done = stock.isEmpty() || run.shouldStop();
            sheets.add(done ? sheet : Filling.fill(grid, sheet, stock, Filling.NO_LATTICE, effort));
        }
        sheets.addAll(Greedy.bins(grid, stock, effort));
        if (stock.isEmpty()) {
            incumbent.offer(sheets, run);
        }
    }
}

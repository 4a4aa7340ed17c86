package dev.headstart.impl.packing.circles;

import dev.headstart.impl.ortools.LinearProgram;
import dev.headstart.impl.ortools.Natives;
import dev.headstart.packing.circles.CirclePacking;
import dev.headstart.packing.circles.ClassPrices;
import dev.headstart.packing.circles.Layout;
import dev.headstart.problem.Quantities;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds {@link ClassPrices} from the duals of a relaxed configuration LP, whose columns are all {@link Mixes} that no
 * proven rule excludes. Radii and weights are rounded down into classes.
 *
 * <p>The search for a column takes exponential time in the worst case, so its steps are limited, and small circles get
 * no price where there are many kinds. Needs OR-Tools. Gilmore and Gomory (1961), with the bound of Farley (1990).
 */
public final class RelaxedConfigurations extends CircleAlgorithm {
    private static final int FEW_KINDS = 8;
    private static final double SMALLEST_SHARE = 0.05;
    private static final long STEPS = 400_000;
    private static final long ALLOWANCE = 150_000_000;
    private static final int PRICE_OF_A_BIN = 1_000_000_000;

    /** For the service loader. */
    public RelaxedConfigurations() {
        super(
                "circle-class-prices",
                Role.byDefault(Stage.BOUND, 10),
                "A lower bound on bins from an LP over every mix of circles that no proven rule excludes.");
    }

    @Override
    public Applicability applicability(CirclePacking problem) {
        return needsBins(problem);
    }

    @Override
    public void run(CirclePacking problem, Run<Layout> run) {
        Shelves.offerOnce(problem, run);
        Scale scale = Scale.of(problem, run);
        Grid grid = scale.grid;
        int[] lastKinds = lastKinds(grid);
        // With one class, or a bin or two, the rules alone prove as much.
        if (lastKinds.length < 2 || run.bestCost() <= 2 || run.shouldStop() || !Natives.areAvailable(run)) {
            return;
        }
        double[] radius = new double[lastKinds.length];
        long[] weight = new long[radius.length];
        int[] count = new int[radius.length];
        for (int group = 0; group < radius.length; group++) {
            int first = group == 0 ? 0 : lastKinds[group - 1] + 1;
            radius[group] = grid.radius[lastKinds[group]];
            weight[group] = Arrays.stream(grid.weight, first, lastKinds[group] + 1)
                    .min()
                    .orElse(0);
            count[group] =
                    Arrays.stream(grid.count, first, lastKinds[group] + 1).sum();
        }
        double[] prices = prices(new Grid(grid.width, grid.height, grid.payload, radius, weight, count), run);
        List<ClassPrices.Entry> classes = new ArrayList<>();
        for (int group = 0; group < radius.length; group++) {
            int price = (int) Math.round(Math.min(1, prices[group]) * PRICE_OF_A_BIN);
            if (price > 0) {
                BigDecimal least = scale.example(lastKinds[group]).radius();
                classes.add(new ClassPrices.Entry(least, Quantities.toDecimal(weight[group]), price));
            }
        }
        run.offer(ClassPrices.of(classes));
    }

    /** The smallest kind of each class. Classes have about equal counts, and one ends where two circles first fit. */
    private static int[] lastKinds(Grid grid) {
        int large = grid.kinds();
        while (grid.kinds() > FEW_KINDS && large > 0 && grid.share(large - 1) < SMALLEST_SHARE) {
            large--;
        }
        long total = Arrays.stream(grid.count, 0, large).sum();
        int parts = ClassPrices.MOST_CLASSES - 1;
        List<Integer> ends = new ArrayList<>();
        long seen = 0;
        for (int kind = 0; kind < large; kind++) {
            long partBefore = seen * parts / total;
            seen += grid.count[kind];
            if (large <= ClassPrices.MOST_CLASSES
                    || seen * parts / total > partBefore
                    || (grid.conflict(kind, kind) && !grid.conflict(kind + 1, kind + 1))) {
                ends.add(kind);
            }
        }
        return ends.stream().mapToInt(Integer::intValue).toArray();
    }

    /** The prices that proved the most, scaled so that the dearest mix is worth 1. */
    private static double[] prices(Grid classes, Run<Layout> run) {
        int size = classes.kinds();
        Mixes mixes = new Mixes(classes);
        Effort effort = new Effort(run, ALLOWANCE);
        double[] best = new double[size];
        double proven = 0;
        try (LinearProgram master = LinearProgram.master(10_000)) {
            for (int group = 0; group < size; group++) {
                master.addRow(classes.count[group], Double.POSITIVE_INFINITY);
                master.set(group, master.addVariable(0, Double.POSITIVE_INFINITY, 1), 1);
            }
            while (effort.remains() && master.solve(run) == LinearProgram.Result.OPTIMAL) {
                double value = master.objectiveValue();
                double[] prices = new double[size];
                Arrays.setAll(prices, group -> Math.max(0, master.dual(group)));
                int[] mix = Math.ceil(value - 1e-6) > Math.max(run.bound(), Math.ceil(proven - 1e-6))
                        ? mixes.dearest(prices, STEPS, effort)
                        : null;
                if (mix == null) {
                    break;
                }
                double worth = IntStream.range(0, size)
                        .mapToDouble(group -> mix[group] * prices[group])
                        .sum();
                if (value / worth > proven) {
                    proven = value / worth;
                    Arrays.setAll(best, group -> prices[group] / worth);
                }
                int variable = master.addVariable(0, Double.POSITIVE_INFINITY, 1);
                for (int group = 0; group < size; group++) {
                    master.set(group, variable, mix[group]);
                }
                effort.spend(200_000);
            }
        }
        return best;
    }
}

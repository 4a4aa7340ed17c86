package dev.headstart.impl.packing.circles;

import dev.headstart.problem.Quantities;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The large circles of a grid in a few classes of about equal counts, each rounded up to its largest and heaviest.
 *
 * <p>Any layout of classes is therefore a layout of their members. Pedrosa (2014), section 5.2.
 */
final class Grouping {
    private static final int MOST_CLASSES = 30;

    /** A circle is large if it covers this share of a bin: a radius of 0.08 in a unit square. */
    private static final double LARGE = 0.02;

    /** Where few kinds need no rounding, smaller ones are worth a class too. */
    private static final double WORTH_A_CLASS = 0.004;

    /** The bin, with one kind for each class. */
    final Grid classes;

    private final Grid grid;
    private final int[] firstKinds;

    /** Groups for bins of this height and the grid's width. There may be no classes. */
    Grouping(Grid grid, double height) {
        this.grid = grid;
        int large = kindsAbove(grid, WORTH_A_CLASS * height / grid.height);
        if (large > MOST_CLASSES) {
            large = kindsAbove(grid, LARGE * height / grid.height);
        }
        long total = Arrays.stream(grid.count, 0, large).sum();
        List<Integer> starts = new ArrayList<>();
        long before = 0;
        for (int kind = 0; kind < large; kind++) {
            if (large <= MOST_CLASSES || before * MOST_CLASSES >= starts.size() * total) {
                starts.add(kind);
            }
            before += grid.count[kind];
        }
        starts.add(large);
        firstKinds = starts.stream().mapToInt(Integer::intValue).toArray();
        int size = firstKinds.length - 1;
        double[] radius = new double[size];
        long[] weight = new long[size];
        int[] count = new int[size];
        for (int group = 0; group < size; group++) {
            radius[group] = grid.radius[firstKinds[group]];
            for (int kind = firstKinds[group]; kind < firstKinds[group + 1]; kind++) {
                weight[group] = Math.max(weight[group], grid.weight[kind]);
                count[group] += grid.count[kind];
            }
        }
        classes = new Grid(grid.width, height, grid.payload, radius, weight, count);
    }

    private static int kindsAbove(Grid grid, double share) {
        int kinds = 0;
        while (kinds < grid.kinds() && grid.share(kinds) >= share) {
            kinds++;
        }
        return kinds;
    }

    /** A layout of classes with members from the stock in their places, as far as the stock has any. */
    Sheet withMembers(Sheet pattern, Stock stock) {
        Pile pile = new Pile(grid);
        for (int index = 0; index < pattern.size(); index++) {
            int group = pattern.kinds[index];
            int kind = stock.next(firstKinds[group], Quantities.LIMIT);
            if (kind >= 0 && kind < firstKinds[group + 1]) {
                stock.add(kind, -1);
                pile.add(kind, pattern.x[index], pattern.y[index]);
            }
        }
        return pile.toSheet();
    }
}

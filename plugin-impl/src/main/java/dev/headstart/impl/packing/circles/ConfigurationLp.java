package dev.headstart.impl.packing.circles;

import dev.headstart.impl.arrays.KeySort;
import dev.headstart.impl.ortools.LinearProgram;
import dev.headstart.spi.Context;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Covers the counts of a few classes with the fewest layouts, by column generation and rounding down.
 *
 * <p>Columns are layouts that were found and tested exactly. Others may exist, so the LP's value is no lower bound.
 */
final class ConfigurationLp {
    private static final long MOST_PIVOTS = 20_000;
    private static final int MOST_COLUMNS = 4_000;
    private static final int CANDIDATES = 30;
    private static final double WORTHWHILE = 1.0005;

    private final Grid grid;
    private final SplittableRandom random;
    private final Fitting fitting;
    private final Stock stock;
    private final List<Sheet> columns = new ArrayList<>();

    /** Starts with each class alone and with the greedy packing. */
    ConfigurationLp(Grid grid, SplittableRandom random, Effort effort) {
        this.grid = grid;
        this.random = random;
        fitting = new Fitting(grid, random);
        stock = Stock.empty(grid);
        for (int group = 0; group < grid.kinds(); group++) {
            stock.add(group, grid.count[group]);
            columns.add(Greedy.fullest(grid, stock, effort));
            stock.clear();
        }
        Greedy.bins(grid, Stock.full(grid), effort).stream().distinct().forEach(columns::add);
    }

    /**
     * Adds columns while the effort lasts. Returns layouts for all but a last bin or two, or fewer if the solve ends.
     */
    List<Sheet> solve(Context context, Effort effort) {
        try (LinearProgram master = LinearProgram.master(MOST_PIVOTS)) {
            for (int count : grid.count) {
                master.addRow(count, Double.POSITIVE_INFINITY);
            }
            columns.forEach(column -> addVariable(master, column));
            while (columns.size() < MOST_COLUMNS
                    && effort.remains()
                    && master.solve(context) == LinearProgram.Result.OPTIMAL) {
                effort.spend(50_000 + 500L * columns.size());
                double[] prices = new double[grid.kinds()];
                Arrays.setAll(prices, master::dual);
                List<Sheet> used = IntStream.range(0, columns.size())
                        .filter(column -> master.value(column) > 1e-9)
                        .mapToObj(columns::get)
                        .toList();
                Sheet column = price(prices, used, effort);
                if (column != null) {
                    columns.add(column);
                    addVariable(master, column);
                }
            }
            return roundDown(master, context);
        }
    }

    private void addVariable(LinearProgram master, Sheet column) {
        int variable = master.addVariable(0, Double.POSITIVE_INFINITY, 1);
        int[] copies = new int[grid.kinds()];
        for (int group : column.kinds) {
            master.set(group, variable, ++copies[group]);
        }
    }

    /** A layout that is worth more than a bin at these prices, or null once the effort is used up. */
    private @Nullable Sheet price(double[] prices, List<Sheet> used, Effort effort) {
        while (effort.remains()) {
            Sheet base = random.nextInt(4) > 0
                    ? used.get(random.nextInt(used.size()))
                    : columns.get(random.nextInt(columns.size()));
            Sheet found = random.nextInt(8) == 0 ? fillAtRandom(prices, effort) : change(base, prices, effort);
            if (found != null && worth(found.kinds, prices) > WORTHWHILE) {
                return found;
            }
        }
        return null;
    }

    /** Tangent placement from a random stock that favours classes with a high price for their area. */
    private Sheet fillAtRandom(double[] prices, Effort effort) {
        double[] keys = new double[grid.kinds()];
        Arrays.setAll(keys, group -> -prices[group] / grid.share(group) * random.nextDouble(0.7, 1));
        int[] order = KeySort.order(keys);
        for (int place = Math.min(order.length - 1, 1 + random.nextInt(4)); place >= 0; place--) {
            int group = order[place];
            int most = (int) Math.min(grid.count[group], 1 / grid.share(group) + 1);
            stock.add(group, random.nextBoolean() ? most : 1 + random.nextInt(most));
        }
        Sheet sheet = Filling.fill(grid, Sheet.empty(grid), stock, Filling.NO_LATTICE, effort);
        stock.clear();
        effort.spend(1_000);
        return sheet;
    }

    /** Tries the loosest of some random changes to a layout that would make it worthwhile. */
    private @Nullable Sheet change(Sheet base, double[] prices, Effort effort) {
        double worth = worth(base.kinds, prices);
        Sheet loosest = null;
        double least = Double.POSITIVE_INFINITY;
        for (int candidate = 0; candidate < CANDIDATES; candidate++) {
            int[] removed = fitting.places(base, random.nextInt(3));
            int[] added = new int[1 + random.nextInt(removed.length + 1)];
            Arrays.setAll(added, index -> random.nextInt(grid.kinds()));
            double lost = 0;
            for (int place : removed) {
                lost += prices[base.kinds[place]];
            }
            effort.spend(100);
            if (worth - lost + worth(added, prices) > WORTHWHILE) {
                Sheet draft = fitting.draft(base, removed, added);
                double tightness = draft.share + 0.02 * fitting.failures(draft);
                effort.spend(100 + 15L * draft.size());
                if (tightness < least && fitting.isPlausible(draft)) {
                    least = tightness;
                    loosest = draft;
                }
            }
        }
        return loosest == null ? null : fitting.fit(loosest, 4 + 3 * fitting.failures(loosest), effort);
    }

    private static double worth(int[] groups, double[] prices) {
        double worth = 0;
        for (int group : groups) {
            worth += prices[group];
        }
        return worth;
    }

    /** Takes the whole part of each column, or else the column nearest to 1, and solves again for what is left. */
    private List<Sheet> roundDown(LinearProgram master, Context context) {
        List<Sheet> chosen = new ArrayList<>();
        int[] needed = grid.count.clone();
        while (master.solve(context) == LinearProgram.Result.OPTIMAL && master.objectiveValue() > 1.5) {
            int before = chosen.size();
            int nearest = 0;
            for (int column = 0; column < columns.size(); column++) {
                double value = master.value(column);
                chosen.addAll(Collections.nCopies((int) (value + 1e-6), columns.get(column)));
                nearest = value > master.value(nearest) ? column : nearest;
            }
            if (chosen.size() == before) {
                chosen.add(columns.get(nearest));
            }
            for (Sheet sheet : chosen.subList(before, chosen.size())) {
                for (int group : sheet.kinds) {
                    needed[group]--;
                }
            }
            for (int group = 0; group < needed.length; group++) {
                master.setSides(group, Math.max(0, needed[group]), Double.POSITIVE_INFINITY);
            }
        }
        return chosen;
    }
}

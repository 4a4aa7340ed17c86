package dev.headstart.impl.packing.circles;

import dev.headstart.packing.circles.Layout;
import dev.headstart.spi.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Packs a stock one container after another, each in the best of a few ways of {@link Filling} it. */
final class Greedy {
    private static final double[] TOLERANCES = {0, Filling.NO_LATTICE, 0.03};

    private Greedy() {}

    /** Bins for the whole stock, unless the solve ends first: then some of the stock is left. */
    static List<Sheet> bins(Grid grid, Stock stock, Effort effort) {
        List<Sheet> sheets = new ArrayList<>();
        while (!stock.isEmpty() && !effort.mustStop()) {
            Sheet sheet = fullest(grid, stock, effort);
            stock.addEach(sheet.kinds, -1);
            while (Arrays.stream(sheet.kinds).allMatch(kind -> stock.left(kind) >= 0)) {
                sheets.add(sheet);
                stock.addEach(sheet.kinds, -1);
            }
            stock.addEach(sheet.kinds, 1);
        }
        return sheets;
    }

    /** The fullest bin found. The stock is left as it was. */
    static Sheet fullest(Grid grid, Stock stock, Effort effort) {
        Sheet best = Sheet.empty(grid);
        for (double tolerance : TOLERANCES) {
            Sheet sheet = Filling.fill(grid, Sheet.empty(grid), stock, tolerance, effort);
            boolean tookAll = stock.isEmpty();
            stock.addEach(sheet.kinds, 1);
            if (sheet.share > best.share) {
                best = sheet;
            }
            if (tookAll) {
                break;
            }
        }
        return best;
    }

    /** Offers a strip for each way of filling it. */
    static void strips(Grid grid, Incumbent incumbent, Run<Layout> run) {
        for (double tolerance : TOLERANCES) {
            strip(grid, tolerance, incumbent, run);
        }
    }

    static void strip(Grid grid, double tolerance, Incumbent incumbent, Run<Layout> run) {
        if (run.shouldStop()) {
            return;
        }
        Stock stock = Stock.full(grid);
        Sheet sheet = Filling.fill(grid, Sheet.empty(grid), stock, tolerance, Effort.unlimited(run));
        if (stock.isEmpty()) {
            incumbent.offer(List.of(sheet), run);
        }
    }
}

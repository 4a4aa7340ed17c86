package dev.headstart.impl.packing.bins;

import dev.headstart.impl.arrays.KeySort;
import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.Packing;
import dev.headstart.packing.bins.ResourcePrices;
import dev.headstart.packing.bins.SizeThreshold;
import dev.headstart.problem.Quantities;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Bounds that need no LP: prices for the dimensions, the threshold of Martello and Toth (1990), the rounded sizes of
 * Fekete and Schepers (2001) and of Carlier, Clautiaux and Moukrim (2007), and pieces of which no two share a bin.
 *
 * <p>The first two take O(n log n) for each dimension. The others are tried up to a few thousand sizes.
 */
public final class QuickBounds extends BinAlgorithm {
    private static final int MOST_KINDS = 3000;
    private static final int MOST_PARTS = 20;
    private static final int FEW_PER_BIN = 5;
    private static final int ROUNDING_WORK = 3_000_000;

    /** For the service loader. */
    public QuickBounds() {
        super(
                "bin-quick-bounds",
                Role.byDefault(Stage.BOUND, 10),
                "Bounds from totals, from rounded sizes and from items that cannot share a bin, without an LP.");
    }

    @Override
    public void run(BinPacking problem, Run<Packing> run) {
        Instance instance = begin(problem, run);
        if (instance.kinds == 0 || instance.types == 0) {
            return;
        }
        if (instance.types > 1 && instance.dimensions > 1) {
            double[] prices = new double[instance.dimensions];
            Arrays.setAll(prices, dimension -> instance.resourcePrices[dimension] / (double) instance.steps[dimension]);
            run.offer(ResourcePrices.of(prices));
        }
        for (int dimension = 0; dimension < instance.dimensions && !run.shouldStop(); dimension++) {
            offerThreshold(instance, dimension, run);
        }
        if (instance.kinds <= MOST_KINDS && !run.shouldStop()) {
            Strongest strongest = new Strongest(instance);
            strongest.consider(kind -> 1, problem.pieceCount());
            for (int dimension = 0; dimension < instance.dimensions && !run.shouldStop(); dimension++) {
                roundSizes(instance, dimension, strongest);
            }
            if (instance.dimensions > 1) {
                boolean[] apart = Conflicts.clique(instance, run);
                strongest.consider(kind -> apart[kind] ? 1 : 0, 1);
            }
            if (!run.shouldStop() && isProgress(instance, strongest.bins, run) && strongest.isQuickToCheck()) {
                run.offer(Plans.toWitness(instance, strongest.prices));
            }
        }
    }

    /** Whether it could raise the bound to know that so many of the largest bins are needed. */
    private static boolean isProgress(Instance instance, double bins, Run<Packing> run) {
        return instance.types > 1
                || bins > instance.supplies[0]
                || Math.ceil(bins - 1e-9) * instance.costs[0] > run.bound();
    }

    /** Sweeps the threshold upwards: small pieces drop out, and large ones grow to a whole bin. */
    private static void offerThreshold(Instance instance, int dimension, Run<Packing> run) {
        double[] sizes = new double[instance.kinds];
        Arrays.setAll(sizes, kind -> (double) instance.sizes[kind][dimension]);
        int[] order = KeySort.order(sizes);
        long full = instance.largest[dimension];
        double total = 0;
        for (int kind = 0; kind < sizes.length; kind++) {
            total += sizes[kind] * instance.counts[kind];
        }
        double most = total;
        long best = 0;
        int high = order.length - 1;
        for (int low = 0; low < order.length; low++) {
            long size = instance.sizes[order[low]][dimension];
            long threshold = Math.min(size, (full + 1) / 2);
            for (; high >= 0 && instance.sizes[order[high]][dimension] > full - threshold; high--) {
                total += ((double) full - sizes[order[high]]) * instance.counts[order[high]];
            }
            if (total > most) {
                most = total;
                best = threshold;
            }
            if (threshold < size || high < low) {
                break;
            }
            total -= sizes[order[low]] * instance.counts[order[low]];
        }
        if (best > 0 && isProgress(instance, most / (double) full, run)) {
            run.offer(SizeThreshold.of(dimension, Quantities.toDecimal(best * instance.steps[dimension])));
        }
    }

    private static void roundSizes(Instance instance, int dimension, Strongest strongest) {
        long full = instance.largest[dimension];
        long[] sizes = new long[instance.kinds];
        Arrays.setAll(sizes, kind -> instance.sizes[kind][dimension]);
        strongest.consider(kind -> (double) sizes[kind], (double) full);
        for (int count = 1; count <= MOST_PARTS && full < Long.MAX_VALUE / (MOST_PARTS + 1); count++) {
            int parts = count;
            strongest.consider(
                    kind -> {
                        long whole = sizes[kind] * (parts + 1) / full;
                        return sizes[kind] * (parts + 1) % full == 0
                                ? (double) sizes[kind] / (double) full
                                : (double) whole / parts;
                    },
                    1);
        }
        long stride = 1 + (long) sizes.length * sizes.length * instance.dimensions / ROUNDING_WORK;
        for (int sample = 0; sample < sizes.length; sample += (int) Math.min(stride, sizes.length)) {
            long unit = sizes[sample];
            if (unit > 0 && 2 * unit <= full) {
                strongest.consider(kind -> halfUnits(sizes[kind], unit, full), halfUnits(full, unit, full));
            }
        }
    }

    /** A small piece counts the units that it holds, and a large one the units that it shuts out. */
    private static double halfUnits(long size, long unit, long full) {
        long halves = 2 * size > full
                ? 2 * (full / unit - (full - size) / unit)
                : 2 * size == full ? full / unit : 2 * (size / unit);
        return (double) halves;
    }

    /** The prices that ask for the most bins, of all those seen. */
    private static final class Strongest {
        private final Instance instance;
        private final double[] prices;
        private double bins;

        Strongest(Instance instance) {
            this.instance = instance;
            prices = new double[instance.kinds];
        }

        /** Without a table, the checker's search is short only if few priced pieces share a bin. */
        boolean isQuickToCheck() {
            double pieces = 0;
            for (int kind = 0; kind < prices.length; kind++) {
                pieces += prices[kind] > 0 ? instance.counts[kind] : 0;
            }
            return pieces <= FEW_PER_BIN * bins || LoadTable.isAffordable(instance);
        }

        void consider(IntToDoubleFunction price, double worthOfBin) {
            double total = 0;
            for (int kind = 0; kind < prices.length; kind++) {
                total += price.applyAsDouble(kind) * instance.counts[kind];
            }
            if (total > bins * worthOfBin) {
                bins = total / worthOfBin;
                Arrays.setAll(prices, price);
            }
        }
    }
}

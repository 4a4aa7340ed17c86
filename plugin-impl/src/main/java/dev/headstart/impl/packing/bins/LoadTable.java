package dev.headstart.impl.packing.bins;

import dev.headstart.impl.arrays.KeySort;
import dev.headstart.packing.bins.Packing;
import dev.headstart.spi.Run;
import java.util.Arrays;

/**
 * Exact pricing of all types at once, by dynamic programming over a grid of rooms. One table gives many loads: for
 * each kind, one of its pieces with the best filling of the room that it leaves. Gilmore and Gomory (1961).
 */
final class LoadTable implements Pricer {
    private static final double MOST_WORK = 6e7;
    private static final double MOST_CELLS = 1e6;
    /** A larger table is left until the search finds nothing more. */
    private static final double CHEAP_WORK = 3e6;

    private final Instance instance;
    private final LoadSearch search;
    private final boolean cheap;
    private final int[] strides;
    private final double[] worths;
    /** For each pass, the cells that it improved. */
    private final long[][] improved;

    private final int[] passKinds;
    private final int[] passAmounts;
    private final int[] passOffsets;
    private int passes;

    LoadTable(Instance instance) {
        this.instance = instance;
        search = new LoadSearch(instance);
        strides = new int[instance.dimensions + 1];
        strides[0] = 1;
        for (int dimension = 0; dimension < instance.dimensions; dimension++) {
            strides[dimension + 1] = strides[dimension] * (int) (instance.largest[dimension] + 1);
        }
        worths = new double[strides[instance.dimensions]];
        int mostPasses = mostPasses(instance);
        cheap = (double) mostPasses * worths.length <= CHEAP_WORK * instance.types;
        improved = new long[mostPasses][worths.length / Long.SIZE + 1];
        passKinds = new int[mostPasses];
        passAmounts = new int[mostPasses];
        passOffsets = new int[mostPasses];
    }

    static boolean isAffordable(Instance instance) {
        double cells = 1;
        for (long capacity : instance.largest) {
            cells *= (double) capacity + 1;
        }
        return cells <= MOST_CELLS && cells * mostPasses(instance) <= MOST_WORK;
    }

    private static int mostPasses(Instance instance) {
        int passes = 0;
        for (int kind = 0; kind < instance.kinds; kind++) {
            int copies = instance.copies(kind, instance.largest, instance.counts[kind]);
            passes += Integer.SIZE - Integer.numberOfLeadingZeros(copies);
        }
        return passes;
    }

    @Override
    public Finds price(Layout rest, double[] prices, double[] asked, int effort, Run<Packing> run) {
        if (effort == 0 && !cheap) {
            return search.price(rest, prices, asked, effort, run);
        }
        Finds finds = new Finds(asked);
        fill(rest, prices, run);
        if (run.shouldStop()) {
            finds.exact = false;
            return finds;
        }
        int perType = Math.max(3, 2 * instance.kinds / instance.types);
        double[] losses = new double[instance.kinds];
        for (int type = 0; type < instance.types; type++) {
            long[] capacity = instance.capacities[type];
            int full = cell(capacity);
            if (rest.supply[type] > 0 && worths[full] > asked[type]) {
                finds.add(trace(type, full), worths[full]);
                for (int kind = 0; kind < losses.length; kind++) {
                    boolean usable = rest.demand[kind] > 0 && prices[kind] > 0 && instance.fits(kind, capacity);
                    losses[kind] = usable ? asked[type] - prices[kind] - worths[full - cell(instance.sizes[kind])] : 0;
                }
                int[] order = KeySort.order(losses);
                for (int rank = 0; rank < Math.min(perType, order.length) && losses[order[rank]] < 0; rank++) {
                    int kind = order[rank];
                    Load load = trace(type, full - cell(instance.sizes[kind]));
                    finds.loads.add(load.plus(kind, 1).within(rest.demand));
                    run.spend(passes);
                }
            }
        }
        return finds;
    }

    private int cell(long[] room) {
        long cell = 0;
        for (int dimension = 0; dimension < room.length; dimension++) {
            cell += room[dimension] * strides[dimension];
        }
        return (int) cell;
    }

    /** Bundles of 1, 2, 4 and so on make up any amount, and each is offered to the table in one pass. */
    private void fill(Layout rest, double[] prices, Run<Packing> run) {
        Arrays.fill(worths, 0);
        passes = 0;
        for (int kind = 0; kind < instance.kinds && !run.shouldStop(); kind++) {
            long left = prices[kind] > 0 ? instance.copies(kind, instance.largest, rest.demand[kind]) : 0;
            for (long size = 1; left > 0; size *= 2) {
                int pieces = (int) Math.min(size, left);
                left -= pieces;
                passKinds[passes] = kind;
                passAmounts[passes] = pieces;
                passOffsets[passes] = cell(instance.sizes[kind]) * pieces;
                Arrays.fill(improved[passes], 0);
                pass(prices[kind] * pieces, instance.dimensions - 1, 0);
                passes++;
            }
        }
        run.spend((long) passes * worths.length);
    }

    private void pass(double price, int dimension, int base) {
        int least = (int) instance.sizes[passKinds[passes]][dimension] * passAmounts[passes];
        int most = (int) instance.largest[dimension];
        if (dimension > 0) {
            for (int room = most; room >= least; room--) {
                pass(price, dimension - 1, base + room * strides[dimension]);
            }
            return;
        }
        int offset = passOffsets[passes];
        long[] marks = improved[passes];
        for (int cell = base + most; cell >= base + least; cell--) {
            double worth = worths[cell - offset] + price;
            if (worth > worths[cell]) {
                worths[cell] = worth;
                marks[cell >> 6] |= 1L << cell;
            }
        }
    }

    private Load trace(int type, int from) {
        Load load = Load.empty(type);
        int cell = from;
        for (int pass = passes - 1; pass >= 0; pass--) {
            if ((improved[pass][cell >> 6] & 1L << cell) != 0) {
                load = load.plus(passKinds[pass], passAmounts[pass]);
                cell -= passOffsets[pass];
            }
        }
        return load;
    }
}

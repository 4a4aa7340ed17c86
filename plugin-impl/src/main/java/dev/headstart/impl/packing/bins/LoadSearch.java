package dev.headstart.impl.packing.bins;

import dev.headstart.impl.arrays.KeySort;
import dev.headstart.packing.bins.Packing;
import dev.headstart.spi.Run;
import java.util.Arrays;

/**
 * Pricing by branch and bound, for rooms too large for a table. Each level keeps only the kinds that still fit, and
 * bounds come from a fractional knapsack on a weighted sum of the dimensions.
 *
 * <p>Below full effort, each kind in turn is put into the bin and a short search fills the rest, which gives many
 * different loads. At full effort one search runs to its end if the work allows.
 */
final class LoadSearch implements Pricer {
    private static final double SKIP = 0.2;
    private static final int DEEPEST = 200;
    private static final int WORK_PER_START = 2000;
    private static final long FULL_WORK = 100_000_000;
    private static final long WORK_BETWEEN_LOOKS = 2_000_000;

    private final Instance instance;
    /** For each type, the share of each dimension in a weight. They are tuned a little at each call. */
    private final double[][] shares;

    private final boolean holdsMany;
    private final double[] weights;
    private final int[] available;
    private final int[][] levels = new int[DEEPEST + 1][];
    private final int[] pathKinds = new int[DEEPEST + 1];
    private final int[] pathAmounts = new int[DEEPEST + 1];

    private double[] prices = new double[0];
    private long[] room = new long[0];
    private Load bestLoad = Load.empty(0);
    private double best;
    private long work;
    private long limit;
    private long nextLook;
    private boolean cutShort;

    LoadSearch(Instance instance) {
        this.instance = instance;
        shares = new double[instance.types][instance.dimensions];
        Arrays.stream(shares).forEach(share -> Arrays.fill(share, 1.0 / instance.dimensions));
        holdsMany = BalancedLoads.suits(instance);
        weights = new double[instance.kinds];
        available = new int[instance.kinds];
    }

    @Override
    public Finds price(Layout rest, double[] newPrices, double[] asked, int effort, Run<Packing> run) {
        prices = newPrices;
        Finds finds = new Finds(asked);
        work = 0;
        nextLook = WORK_BETWEEN_LOOKS;
        cutShort = effort < FULL_EFFORT;
        for (int type = 0; type < instance.types && !run.shouldStop(); type++) {
            if (rest.supply[type] > 0) {
                int[] order = prepare(type, rest.demand, effort == FULL_EFFORT ? 8 : 2);
                if (effort == FULL_EFFORT) {
                    best = asked[type];
                    limit = FULL_WORK;
                    explore(order, order.length, 0, 0, 1, run);
                    report(type, asked[type], finds);
                } else {
                    startFromEach(type, order, asked[type], (long) WORK_PER_START << (2 * effort), finds, run);
                }
            }
        }
        if (holdsMany && effort < FULL_EFFORT) {
            BalancedLoads.find(rest, prices, asked, finds, run);
        }
        run.spend(5 * work);
        finds.exact = !cutShort && !run.shouldStop();
        return finds;
    }

    private void startFromEach(int type, int[] order, double asked, long allowance, Finds finds, Run<Packing> run) {
        int starts = Math.min(order.length, Math.max(4, 2 * order.length / instance.types));
        for (int rank = 0; rank < starts && !run.shouldStop(); rank++) {
            int kind = order[rank];
            best = asked;
            limit = work + allowance + 2L * order.length;
            available[kind]--;
            // Leaving out the first few kinds at random keeps the loads from all having the same ones.
            double luck = run.random().nextDouble();
            branch(order, (int) (SKIP * luck * luck * order.length), order.length, 0, kind, 1, 0, 1, run);
            available[kind]++;
            report(type, asked, finds);
        }
    }

    private void report(int type, double asked, Finds finds) {
        if (best > asked) {
            finds.add(bestLoad.in(type), best);
        }
    }

    /** The kinds that are worth taking, by falling price for their weight. The bin's weight is 1. */
    private int[] prepare(int type, int[] demand, int tunings) {
        room = instance.capacities[type].clone();
        int[] order = new int[instance.kinds];
        int count = 0;
        for (int kind = 0; kind < instance.kinds; kind++) {
            available[kind] = prices[kind] > 0 && demand[kind] > 0 ? instance.copies(kind, room, demand[kind]) : 0;
            if (available[kind] > 0) {
                order[count++] = kind;
            }
        }
        order = Arrays.copyOf(order, count);
        sort(order, shares[type]);
        for (int tuning = 0; tuning < tunings && room.length > 1; tuning++) {
            tune(order, shares[type]);
            sort(order, shares[type]);
        }
        return order;
    }

    private void sort(int[] order, double[] share) {
        double[] keys = new double[order.length];
        double[] rates = new double[room.length];
        Arrays.setAll(rates, dimension -> share[dimension] / (double) Math.max(1, room[dimension]));
        for (int rank = 0; rank < order.length; rank++) {
            int kind = order[rank];
            weights[kind] = 0;
            for (int dimension = 0; dimension < room.length; dimension++) {
                weights[kind] += rates[dimension] * (double) instance.sizes[kind][dimension];
            }
            keys[rank] = weights[kind] / prices[kind];
        }
        KeySort.sort(keys, order, 0, order.length);
        work += 20L * order.length;
    }

    /** Moves the shares towards the dimensions that the best fractional load overfills. */
    private void tune(int[] order, double[] share) {
        double[] filled = new double[room.length];
        double space = 1;
        for (int rank = 0; rank < order.length && space > 0; rank++) {
            int kind = order[rank];
            double pieces = Math.min(available[kind], space / weights[kind]);
            space -= pieces * weights[kind];
            for (int dimension = 0; dimension < room.length; dimension++) {
                filled[dimension] +=
                        pieces * (double) instance.sizes[kind][dimension] / (double) Math.max(1, room[dimension]);
            }
        }
        Arrays.setAll(share, dimension -> 1e-4 + share[dimension] * (0.85 + 0.15 * Math.min(2, filled[dimension])));
        double total = Arrays.stream(share).sum();
        Arrays.setAll(share, dimension -> share[dimension] / total);
    }

    private double hope(int[] open, int from, int to, double space) {
        double worth = 0;
        double left = Math.max(0, space) + 1e-13;
        for (int rank = from; rank < to; rank++) {
            int kind = open[rank];
            double weight = weights[kind] * available[kind];
            work++;
            if (weight > left) {
                return worth + prices[kind] * left / weights[kind];
            }
            left -= weight;
            worth += prices[kind] * available[kind];
        }
        return worth;
    }

    /** Tries each open kind, all of which fit the room, as the next one in the load. */
    private void explore(int[] open, int count, int depth, double worth, double space, Run<Packing> run) {
        if (work >= nextLook) {
            nextLook = work + WORK_BETWEEN_LOOKS;
            limit = run.shouldStop() ? 0 : limit;
        }
        for (int rank = 0; rank < count && worth + hope(open, rank, count, space) > best * (1 + 1e-11); rank++) {
            int kind = open[rank];
            for (int pieces = instance.copies(kind, room, available[kind]); pieces > 0; pieces--) {
                // The first descent always ends in a load.
                if (depth == DEEPEST || (work > limit && (rank > 0 || limit == 0))) {
                    cutShort = true;
                    return;
                }
                double hope = prices[kind] * pieces + hope(open, rank + 1, count, space - weights[kind] * pieces);
                if (worth + hope <= best) {
                    break;
                }
                branch(open, rank + 1, count, depth, kind, pieces, worth, space, run);
                if (work > limit) {
                    cutShort = true;
                    return;
                }
            }
        }
    }

    private void branch(
            int[] open,
            int from,
            int to,
            int depth,
            int kind,
            int pieces,
            double worth,
            double space,
            Run<Packing> run) {
        pathKinds[depth] = kind;
        pathAmounts[depth] = pieces;
        instance.take(kind, pieces, room);
        if (levels[depth] == null) {
            levels[depth] = new int[instance.kinds];
        }
        int[] fitting = levels[depth];
        int count = 0;
        for (int rank = from; rank < to; rank++) {
            if (instance.fits(open[rank], room) && available[open[rank]] > 0) {
                fitting[count++] = open[rank];
            }
        }
        work += to - from + room.length;
        double gained = worth + prices[kind] * pieces;
        if (gained > best) {
            best = gained;
            bestLoad = Load.of(0, pathKinds, pathAmounts, depth + 1);
        }
        explore(fitting, count, depth + 1, gained, space - weights[kind] * pieces, run);
        instance.take(kind, -pieces, room);
    }
}

package dev.headstart.impl.packing.bins;

import dev.headstart.packing.bins.Packing;
import dev.headstart.spi.Run;
import java.util.Arrays;

/**
 * Pricing for bins that hold many pieces in several dimensions, where a depth-first search never gets back to its
 * first choices. A bin is filled a few pieces at a time with the kind whose price is highest for the share that it
 * takes of the room left, so a dimension that runs short becomes dear. After Toyoda (1975).
 */
final class BalancedLoads {
    private static final int STARTS = 24;
    private static final int FEW_PER_BIN = 6;

    private BalancedLoads() {}

    static boolean suits(Instance instance) {
        double bulk = 0;
        for (int kind = 0; kind < instance.kinds; kind++) {
            bulk += instance.bulks[kind] * instance.counts[kind];
        }
        return instance.dimensions > 1
                && instance.bulk(instance.largest) * instance.problem.pieceCount() > FEW_PER_BIN * bulk;
    }

    /** Adds those of some loads, each begun with a random kind, that are worth more than their bin asks for. */
    static void find(Layout rest, double[] prices, double[] asked, Pricer.Finds finds, Run<Packing> run) {
        Instance instance = rest.instance;
        for (int type = 0; type < instance.types; type++) {
            for (int start = 0; start <= STARTS / instance.types && rest.supply[type] > 0; start++) {
                Load load =
                        fill(rest, type, prices, start == 0 ? -1 : run.random().nextInt(instance.kinds), run);
                if (load.worth(prices) > asked[type]) {
                    finds.add(load, load.worth(prices));
                }
            }
        }
    }

    private static Load fill(Layout rest, int type, double[] prices, int first, Run<Packing> run) {
        Instance instance = rest.instance;
        long[] room = instance.capacities[type].clone();
        int[] left = rest.demand.clone();
        Load load = Load.empty(type);
        int kind = first >= 0 && left[first] > 0 && instance.fits(first, room)
                ? first
                : best(instance, prices, left, room);
        for (; kind >= 0 && !run.shouldStop(); kind = best(instance, prices, left, room)) {
            int pieces = Math.min(left[kind], 1 + instance.copies(kind, room, Integer.MAX_VALUE) / 8);
            instance.take(kind, pieces, room);
            left[kind] -= pieces;
            load = load.plus(kind, pieces);
            run.spend(100 + 3L * instance.kinds * instance.dimensions);
        }
        return load;
    }

    /** The kind that fits and pays most for its shares of the room, or -1. */
    private static int best(Instance instance, double[] prices, int[] left, long[] room) {
        double[] rates = new double[room.length];
        Arrays.setAll(rates, dimension -> {
            double space = (double) Math.max(1, room[dimension]);
            return (double) instance.largest[dimension] / space / space;
        });
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int kind = 0; kind < instance.kinds; kind++) {
            if (left[kind] > 0 && prices[kind] > 0 && instance.fits(kind, room)) {
                double weight = 0;
                for (int dimension = 0; dimension < room.length; dimension++) {
                    weight += rates[dimension] * (double) instance.sizes[kind][dimension];
                }
                if (weight < least * prices[kind]) {
                    least = weight / prices[kind];
                    best = kind;
                }
            }
        }
        return best;
    }
}

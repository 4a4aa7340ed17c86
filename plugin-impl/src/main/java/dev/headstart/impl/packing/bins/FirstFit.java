package dev.headstart.impl.packing.bins;

import dev.headstart.impl.arrays.KeySort;
import dev.headstart.spi.Context;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * First fit decreasing, one bin at a time: a bin takes the bulkiest piece that fits until none does, and is then
 * repeated as often as the counts allow. With several types, the bin is tried in each and the best buy is kept.
 *
 * <p>With many kinds in several dimensions, the look for a piece that fits takes longer and longer strides, which keeps
 * the time at O(n log n). It never skips the first piece left, so no bin's first piece fits the bin before it.
 */
final class FirstFit {
    private static final int FEW_KINDS = 2048;
    private static final int MISSES_PER_STRIDE = 24;
    private static final int TYPES_TRIED = 12;

    private final Instance instance;
    private final Layout layout;
    private final boolean thrifty;
    private final int[] typeOrder;
    /** Leads from a kind to the next one that has pieces left. */
    private final int[] onward;

    private final int[] kinds;
    private final int[] amounts;

    private FirstFit(Layout start, boolean thrifty) {
        instance = start.instance;
        layout = new Layout(start);
        this.thrifty = thrifty;
        double[] rates = new double[instance.types];
        Arrays.setAll(
                rates,
                type -> (thrifty ? instance.costs[type] : 1)
                        / Math.max(Double.MIN_NORMAL, instance.bulk(instance.capacities[type])));
        typeOrder = KeySort.order(rates);
        onward = new int[instance.kinds + 1];
        Arrays.setAll(onward, kind -> kind < instance.kinds && start.demand[kind] == 0 ? kind + 1 : kind);
        kinds = new int[instance.kinds];
        amounts = new int[instance.kinds];
    }

    /** A copy of a layout with the rest of its pieces packed, as far as the supply allows. */
    static Layout pack(Layout start, Context context) {
        Layout cheap = new FirstFit(start, true).packAll(context);
        if (cheap.isComplete() || start.instance.types < 2) {
            return cheap;
        }
        Layout full = new FirstFit(start, false).packAll(context);
        return full.piecesLeft() < cheap.piecesLeft() ? full : cheap;
    }

    private Layout packAll(Context context) {
        for (int first = next(0); first < instance.kinds; first = next(first)) {
            Load load = bestBin(first, instance.types > 1 && context.shouldStop() ? 1 : TYPES_TRIED);
            if (load == null) {
                onward[first] = first + 1;
                continue;
            }
            layout.add(load, Math.min(layout.supply[load.type], load.repeats(layout.demand)));
            for (int entry = 0; entry < load.length(); entry++) {
                if (layout.demand[load.kind(entry)] == 0) {
                    onward[load.kind(entry)] = load.kind(entry) + 1;
                }
            }
        }
        return layout;
    }

    private @Nullable Load bestBin(int first, int mostTried) {
        Load best = null;
        double lowest = Double.POSITIVE_INFINITY;
        int tried = 0;
        for (int rank = 0; rank < typeOrder.length && tried < mostTried; rank++) {
            int type = typeOrder[rank];
            if (layout.supply[type] > 0 && instance.fits(first, instance.capacities[type])) {
                tried++;
                Load load = thrifty ? layout.cheapest(fill(type, first)) : fill(type, first);
                double outlay = thrifty ? instance.costs[load.type] : instance.bulk(instance.capacities[type]);
                double rate = outlay / Math.max(Double.MIN_NORMAL, load.worth(instance.bulks));
                if (best == null || rate < lowest) {
                    best = load;
                    lowest = rate;
                }
            }
        }
        return best;
    }

    private Load fill(int type, int first) {
        long[] room = instance.capacities[type].clone();
        int length = 0;
        for (int kind = first; kind < instance.kinds; kind = nextFitting(kind + 1, room)) {
            kinds[length] = kind;
            amounts[length] = instance.copies(kind, room, layout.demand[kind]);
            instance.take(kind, amounts[length++], room);
        }
        return Load.of(type, kinds, amounts, length);
    }

    private int nextFitting(int from, long[] room) {
        double space = instance.bulk(room);
        int low = from;
        int high = instance.kinds;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (instance.bulks[middle] > space) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        boolean thorough = instance.dimensions == 1 || instance.kinds <= FEW_KINDS;
        int kind = next(low);
        for (int misses = 0; kind < instance.kinds && !instance.fits(kind, room); misses++) {
            long stride = thorough ? 1 : 1L << (misses / MISSES_PER_STRIDE);
            kind = next((int) Math.min(instance.kinds, kind + stride));
        }
        return kind;
    }

    private int next(int from) {
        int kind = from;
        while (onward[kind] != kind) {
            onward[kind] = onward[onward[kind]];
            kind = onward[kind];
        }
        return kind;
    }
}

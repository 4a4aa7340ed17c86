package dev.headstart.impl.packing.circles;

import dev.headstart.problem.Quantities;
import java.util.Arrays;

/** The circles that are still to be placed. Finds the largest one that is light enough in O(log kinds). */
final class Stock {
    private final Grid grid;
    private final int[] left;
    private final int leaves;
    private final long[] lightest;
    private int total;

    private Stock(Grid grid) {
        this.grid = grid;
        left = new int[grid.kinds()];
        leaves = Integer.highestOneBit(grid.kinds()) * 2;
        lightest = new long[2 * leaves];
        Arrays.fill(lightest, Long.MAX_VALUE);
    }

    static Stock empty(Grid grid) {
        return new Stock(grid);
    }

    static Stock full(Grid grid) {
        Stock stock = new Stock(grid);
        for (int kind = 0; kind < grid.kinds(); kind++) {
            stock.add(kind, grid.count[kind]);
        }
        return stock;
    }

    int left(int kind) {
        return left[kind];
    }

    boolean isEmpty() {
        return total == 0;
    }

    /** Adds copies, or takes them if the number is negative. */
    void add(int kind, int copies) {
        boolean had = left[kind] > 0;
        left[kind] += copies;
        total += copies;
        if (had != (left[kind] > 0)) {
            int node = leaves + kind;
            lightest[node] = had ? Long.MAX_VALUE : grid.weight[kind];
            for (node /= 2; node > 0; node /= 2) {
                lightest[node] = Math.min(lightest[2 * node], lightest[2 * node + 1]);
            }
        }
    }

    void addEach(int[] kinds, int copies) {
        for (int kind : kinds) {
            add(kind, copies);
        }
    }

    void clear() {
        for (int kind = next(0, Quantities.LIMIT); kind >= 0; kind = next(kind, Quantities.LIMIT)) {
            add(kind, -left[kind]);
        }
    }

    /** The first kind from {@code from} on that is in stock and weighs at most {@code room}, or -1. */
    int next(int from, long room) {
        if (from >= left.length) {
            return -1;
        }
        int node = leaves + from;
        while (lightest[node] > room) {
            while (node % 2 == 1) {
                node /= 2;
            }
            if (node == 0) {
                return -1;
            }
            node++;
        }
        while (node < leaves) {
            node = lightest[2 * node] <= room ? 2 * node : 2 * node + 1;
        }
        return node - leaves;
    }
}

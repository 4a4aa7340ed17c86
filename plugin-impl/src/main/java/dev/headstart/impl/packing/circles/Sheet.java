package dev.headstart.impl.packing.circles;

import java.util.Arrays;

/** The layout of one bin or the strip on a {@link Grid}, largest circle first. Its arrays are never changed. */
final class Sheet {
    final int[] kinds;
    final double[] x;
    final double[] y;
    final long weight;
    /** The share of the container that is covered. */
    final double share;

    final double top;

    Sheet(Grid grid, int[] anyKinds, double[] anyX, double[] anyY) {
        int size = anyKinds.length;
        long[] order = new long[size];
        Arrays.setAll(order, index -> (long) anyKinds[index] << 32 | index);
        Arrays.sort(order);
        kinds = new int[size];
        x = new double[size];
        y = new double[size];
        long carried = 0;
        double covered = 0;
        double highest = 0;
        for (int index = 0; index < size; index++) {
            int source = (int) order[index];
            int kind = anyKinds[source];
            kinds[index] = kind;
            x[index] = anyX[source];
            y[index] = anyY[source];
            carried += grid.weight[kind];
            covered += grid.share(kind);
            highest = Math.max(highest, y[index] + grid.inset[kind]);
        }
        weight = carried;
        share = covered;
        top = highest;
    }

    static Sheet empty(Grid grid) {
        return new Sheet(grid, new int[0], new double[0], new double[0]);
    }

    int size() {
        return kinds.length;
    }
}

package dev.headstart.packing.bins;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/** The exact worth of the best pattern for every capacity at once, by dynamic programming over a grid of loads. */
final class WorthTable {
    private static final double MOST_CELLS = 2e6;
    private static final double MOST_WORK_ON_A_LINE = 3e8;
    private static final double MOST_WORK = 1e8;

    private final List<PricedItem> items;
    /** The grid's step in each dimension divides every size. */
    private final long[] steps;
    /** The largest capacity in each dimension. */
    private final long[] largest;

    /** The dimensions in which the grid has more than one point, or else the first. */
    private final int[] axes;

    private final int[] strides;
    private long[] worths = new long[0];

    WorthTable(List<PricedItem> items, List<BinType> bins) {
        this.items = items;
        int dimensions = bins.get(0).scaledCapacity().length;
        steps = new long[dimensions];
        largest = new long[dimensions];

        for (int dimension = 0; dimension < dimensions; dimension++) {
            BigInteger step = BigInteger.ZERO;
            for (PricedItem item : items) {
                step = step.gcd(BigInteger.valueOf(item.size[dimension]));
            }
            for (BinType bin : bins) {
                largest[dimension] = Math.max(largest[dimension], bin.scaledCapacity()[dimension]);
            }
            steps[dimension] = step.signum() == 0 ? Long.MAX_VALUE : step.longValueExact();
        }
        int[] wide = IntStream.range(0, dimensions)
                .filter(dimension -> points(dimension) > 1)
                .toArray();
        axes = wide.length > 0 ? wide : new int[1];
        strides = new int[axes.length + 1];
    }

    private long points(int dimension) {
        return largest[dimension] / steps[dimension] + 1;
    }

    boolean isAffordable(double share) {
        double cells = 1;
        for (int dimension : axes) {
            cells *= (double) points(dimension);
        }
        double passes = 0;
        for (PricedItem item : items) {
            passes += Integer.SIZE - Integer.numberOfLeadingZeros(Measures.copies(item.size, largest, item.count));
        }
        return cells <= MOST_CELLS
                && cells * passes
                        <= (axes.length == 1 ? Math.min(share, MOST_WORK_ON_A_LINE) : Math.min(share / 3, MOST_WORK));
    }

    /** The most that fits a capacity of one of the bins. */
    long worth(long[] capacity) {
        if (worths.length == 0) {
            fill();
        }
        return worths[cell(capacity)];
    }

    private int cell(long[] load) {
        long cell = 0;
        for (int axis = 0; axis < axes.length; axis++) {
            cell += load[axes[axis]] / steps[axes[axis]] * strides[axis];
        }
        return (int) cell;
    }

    private void fill() {
        strides[0] = 1;
        for (int axis = 0; axis < axes.length; axis++) {
            strides[axis + 1] = strides[axis] * (int) points(axes[axis]);
        }
        worths = new long[strides[axes.length]];
        long[] bundle = new long[steps.length];
        for (PricedItem item : items) {
            long left = Measures.copies(item.size, largest, item.count);
            for (long size = 1; left > 0; size *= 2) {
                long pieces = Math.min(size, left);
                left -= pieces;
                for (int dimension : axes) {
                    bundle[dimension] = item.size[dimension] * pieces;
                }
                offer(bundle, item.price * pieces, cell(bundle), axes.length - 1, 0);
            }
        }
    }

    /** Offers a bundle once to every cell that can hold it, from the last cell down. */
    private void offer(long[] bundle, long price, int offset, int axis, int base) {
        int least = (int) (bundle[axes[axis]] / steps[axes[axis]]);
        int most = strides[axis + 1] / strides[axis] - 1;
        if (axis > 0) {
            for (int load = most; load >= least; load--) {
                offer(bundle, price, offset, axis - 1, base + load * strides[axis]);
            }
            return;
        }
        for (int cell = base + most; cell >= base + least; cell--) {
            worths[cell] = Math.max(worths[cell], worths[cell - offset] + price);
        }
    }
}

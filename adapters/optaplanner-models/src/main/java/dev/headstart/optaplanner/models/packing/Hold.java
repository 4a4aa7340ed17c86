package dev.headstart.optaplanner.models.packing;

import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.BinType;
import java.util.Arrays;

/** What the bins of one type have in common, and how a load sits in them. */
final class Hold {
    /** The hard units of an overload as large as the largest piece, and the soft units of a full bin. */
    private static final double WHOLE = 1e6;

    private final BinType type;
    private final long cost;
    private final long[] capacity;
    private final double[] hardPerUnit;

    /** The largest size of any piece, by dimension, puts the dimensions' overloads on one scale. */
    Hold(BinPacking problem, int number, long cost, long[] largestSize) {
        type = problem.bins().get(number);
        this.cost = cost;
        capacity = new long[largestSize.length];
        hardPerUnit = new double[largestSize.length];
        Arrays.setAll(capacity, dimension -> problem.scaledCapacity(number, dimension));
        Arrays.setAll(hardPerUnit, dimension -> WHOLE / (double) Math.max(1, largestSize[dimension]));
    }

    BinType type() {
        return type;
    }

    long cost() {
        return cost;
    }

    /** How many more pieces of a size fit on top of a load that fits, up to a limit. */
    int room(long[] load, long[] size, int limit) {
        long copies = limit;
        for (int dimension = 0; dimension < capacity.length && copies > 0; dimension++) {
            if (size[dimension] > 0) {
                copies = Math.min(copies, (capacity[dimension] - load[dimension]) / size[dimension]);
            }
        }
        return (int) copies;
    }

    /** Positive if and only if the load does not fit. */
    long overload(long[] load) {
        long total = 0;
        for (int dimension = 0; dimension < capacity.length; dimension++) {
            if (load[dimension] > capacity[dimension]) {
                total += (long) Math.ceil((double) (load[dimension] - capacity[dimension]) * hardPerUnit[dimension]);
            }
        }
        return total;
    }

    /** The square of the mean share that a load fills. It grows as pieces leave emptier bins for fuller ones. */
    long squaredFill(long[] load) {
        double fill = 0;
        for (int dimension = 0; dimension < capacity.length; dimension++) {
            fill += load[dimension] >= capacity[dimension]
                    ? 1
                    : (double) load[dimension] / (double) capacity[dimension];
        }
        fill /= capacity.length;
        return Math.round(WHOLE * fill * fill);
    }
}

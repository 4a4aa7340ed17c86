package dev.headstart.impl.replenishment.marks;

import dev.headstart.impl.arrays.KeySort;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Evenly spaced marks along the running sum of fractional orders. A period orders if the sum passes a mark in it. The
 * sums start with 0, so they are one more than the periods.
 */
public final class Marks {
    private Marks() {}

    /** The middle of each range of offsets that give the same orders, as a share of the spacing, the widest first. */
    public static double[] offsets(double[] sums, double spacing) {
        double[] edges = DoubleStream.concat(Arrays.stream(sums).map(sum -> sum / spacing % 1), DoubleStream.of(1))
                .sorted()
                .toArray();
        double[] narrowness = new double[edges.length - 1];
        Arrays.setAll(narrowness, range -> edges[range] - edges[range + 1]);
        return Arrays.stream(KeySort.order(narrowness))
                .filter(range -> narrowness[range] < -1e-6)
                .mapToDouble(range -> (edges[range] + edges[range + 1]) / 2)
                .toArray();
    }

    /** The periods that order. */
    public static boolean[] passed(double[] sums, double spacing, double offset) {
        boolean[] orders = new boolean[sums.length - 1];
        for (int period = 0; period < orders.length; period++) {
            orders[period] =
                    Math.floor(sums[period + 1] / spacing - offset) > Math.floor(sums[period] / spacing - offset);
        }
        return orders;
    }
}

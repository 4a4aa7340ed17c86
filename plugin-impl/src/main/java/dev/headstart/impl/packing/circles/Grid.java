package dev.headstart.impl.packing.circles;

import dev.headstart.impl.arrays.KeySort;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A container and its kinds of circles in whole grid units, held as doubles, with the clearance built into the sizes.
 *
 * <p>Kinds are numbered by falling radius. All centres are whole numbers too, so fits are tested exactly.
 */
final class Grid {
    final double width;
    /** For a strip, more than any layout needs. */
    final double height;

    final long payload;
    /** What keeps two circles apart. */
    final double[] radius;
    /** What keeps a circle from the walls: its radius, unless rounding made that too large for the container. */
    final double[] inset;

    final long[] weight;
    final int[] count;

    Grid(double width, double height, long payload, double[] radius, long[] weight, int[] count) {
        this.width = width;
        this.height = height;
        this.payload = payload;
        this.radius = radius;
        this.weight = weight;
        this.count = count;
        double half = Math.floor(Math.min(width, height) / 2);
        inset = Arrays.stream(radius).map(each -> Math.min(each, half)).toArray();
    }

    int kinds() {
        return radius.length;
    }

    /** The share of the container that one circle covers. */
    double share(int kind) {
        return Math.PI * radius[kind] * radius[kind] / (width * height);
    }

    /** Whether two centres, offset by these whole numbers, are at least a whole distance apart. */
    static boolean apart(double across, double up, double distance) {
        double needed = distance * distance;
        double excess = across * across + up * up - needed;
        if (Math.abs(excess) > 1e-14 * needed) {
            return excess > 0;
        }
        // The true excess is far below 2^63 here, so the overflows cancel.
        return square((long) across) + square((long) up) - square((long) distance) >= 0;
    }

    private static long square(long value) {
        return value * value;
    }

    /** The least whole offset in y that keeps two centres a distance apart, at this offset in x. */
    static double rise(double across, double distance) {
        double up = Math.floor(Math.sqrt(Math.max(0, (distance - across) * (distance + across))));
        while (!apart(across, up, distance)) {
            up++;
        }
        return up;
    }

    boolean isInside(int kind, double x, double y) {
        return x >= inset[kind] && y >= inset[kind] && x <= width - inset[kind] && y <= height - inset[kind];
    }

    /** Whether two circles cannot share a bin, even in opposite corners. */
    boolean conflict(int kind, int other) {
        double insets = inset[kind] + inset[other];
        return !apart(width - insets, height - insets, radius[kind] + radius[other]);
    }

    /** The circles at the nearest grid points within the walls, or null if two of them overlap there. */
    @Nullable
    Sheet snap(int[] kinds, double[] x, double[] y) {
        int size = kinds.length;
        double[] wholeX = new double[size];
        double[] wholeY = new double[size];
        for (int index = 0; index < size; index++) {
            double margin = inset[kinds[index]];
            wholeX[index] = Math.max(margin, Math.min(width - margin, Math.rint(x[index])));
            wholeY[index] = Math.max(margin, Math.min(height - margin, Math.rint(y[index])));
        }
        Sheet sheet = new Sheet(this, kinds, wholeX, wholeY);
        double[] along = sheet.top > width ? sheet.y : sheet.x;
        double[] starts = new double[size];
        Arrays.setAll(starts, index -> along[index] - radius[sheet.kinds[index]]);
        int[] order = KeySort.order(starts);
        for (int place = 0; place < size; place++) {
            int one = order[place];
            double reach = radius[sheet.kinds[one]];
            for (int later = place + 1; later < size && starts[order[later]] < along[one] + reach; later++) {
                int other = order[later];
                double distance = reach + radius[sheet.kinds[other]];
                if (!apart(sheet.x[one] - sheet.x[other], sheet.y[one] - sheet.y[other], distance)) {
                    return null;
                }
            }
        }
        return sheet;
    }
}

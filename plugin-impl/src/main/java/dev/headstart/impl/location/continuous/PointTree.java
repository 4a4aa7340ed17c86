package dev.headstart.impl.location.continuous;

import dev.headstart.impl.arrays.KeySort;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A k-d tree that finds the nearest of some points, or all whose own reach covers a place. For one thread. */
final class PointTree {
    private static final int LEAF = 8;

    /** What {@link #reaching} found, from the start. */
    final int[] found;

    private final double[][] points;
    private final int[] order;

    /** By node, where the root is 1 and the children of a node are at twice its number and the next. */
    private final double[][] lows;

    private final double[][] highs;
    private final double[] widestReaches;

    private double[] reaches = new double[0];
    private int foundCount;
    private int nearest;
    private double least;
    private long visits;

    /** Takes at least one point. */
    PointTree(double[][] points) {
        this.points = points;
        order = IntStream.range(0, points.length).toArray();
        found = new int[points.length];
        int nodes = 4 * (points.length / LEAF + 1);
        lows = new double[nodes][];
        highs = new double[nodes][];
        widestReaches = new double[nodes];
        build(1, 0, points.length, new double[points.length]);
    }

    private void build(int node, int from, int to, double[] keys) {
        double[] low = points[order[from]].clone();
        double[] high = low.clone();
        int widest = 0;
        for (int axis = 0; axis < low.length; axis++) {
            for (int place = from; place < to; place++) {
                low[axis] = Math.min(low[axis], points[order[place]][axis]);
                high[axis] = Math.max(high[axis], points[order[place]][axis]);
            }
            widest = high[axis] - low[axis] > high[widest] - low[widest] ? axis : widest;
        }
        lows[node] = low;
        highs[node] = high;
        if (to - from > LEAF) {
            for (int place = from; place < to; place++) {
                keys[place] = points[order[place]][widest];
            }
            KeySort.sort(keys, order, from, to);
            build(2 * node, from, (from + to) / 2, keys);
            build(2 * node + 1, (from + to) / 2, to, keys);
        }
    }

    /** The lowest corner of the box around all points. */
    double[] lowest() {
        return lows[1].clone();
    }

    double[] highest() {
        return highs[1].clone();
    }

    /** The nodes and points that were looked at since this was last asked. */
    long takeVisits() {
        long taken = visits;
        visits = 0;
        return taken;
    }

    private double squareTo(int node, double[] place) {
        visits++;
        double sum = 0;
        for (int axis = 0; axis < place.length; axis++) {
            double below = lows[node][axis] - place[axis];
            double above = place[axis] - highs[node][axis];
            sum += below > 0 ? below * below : above > 0 ? above * above : 0;
        }
        return sum;
    }

    int nearest(double[] place) {
        nearest = 0;
        least = Double.POSITIVE_INFINITY;
        approach(1, 0, points.length, place);
        return nearest;
    }

    private void approach(int node, int from, int to, double[] place) {
        if (to - from <= LEAF) {
            visits += to - from;
            for (int at = from; at < to; at++) {
                double square = Space.square(points[order[at]], place);
                if (square < least) {
                    least = square;
                    nearest = order[at];
                }
            }
            return;
        }
        int cut = (from + to) / 2;
        double left = squareTo(2 * node, place);
        double right = squareTo(2 * node + 1, place);
        if (left <= right && left < least) {
            approach(2 * node, from, cut, place);
        }
        if (right < least) {
            approach(2 * node + 1, cut, to, place);
        }
        if (left > right && left < least) {
            approach(2 * node, from, cut, place);
        }
    }

    /** Gives each point the square of its reach. */
    void setReaches(double[] squares) {
        reaches = squares;
        widen(1, 0, points.length);
    }

    private double widen(int node, int from, int to) {
        widestReaches[node] = to - from <= LEAF
                ? Arrays.stream(order, from, to)
                        .mapToDouble(point -> reaches[point])
                        .max()
                        .orElse(-1)
                : Math.max(widen(2 * node, from, (from + to) / 2), widen(2 * node + 1, (from + to) / 2, to));
        return widestReaches[node];
    }

    /** Puts the points that reach a place into {@link #found}, and counts them. */
    int reaching(double[] place) {
        foundCount = 0;
        collect(1, 0, points.length, place);
        return foundCount;
    }

    private void collect(int node, int from, int to, double[] place) {
        if (squareTo(node, place) > widestReaches[node]) {
            return;
        }
        if (to - from > LEAF) {
            collect(2 * node, from, (from + to) / 2, place);
            collect(2 * node + 1, (from + to) / 2, to, place);
            return;
        }
        visits += to - from;
        for (int at = from; at < to; at++) {
            if (Space.square(points[order[at]], place) <= reaches[order[at]]) {
                found[foundCount++] = order[at];
            }
        }
    }
}

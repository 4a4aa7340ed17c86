package dev.headstart.location.facility;

import java.util.Arrays;

/**
 * Points in nested boxes. Node 1 has them all, and node n is halved into the nodes 2n and 2n + 1.
 *
 * <p>Each box is measured from the points in it, so how well they were sorted matters only for speed. No point of a box
 * is nearer on any axis than the box's side, and rounded subtraction keeps that order. So {@link #nearest} and {@link
 * #farthest} enclose the squares that {@link Space} computes, to the last digit.
 */
final class BoxTree {
    static final int ROOT = 1;

    private static final int AXES = 3;

    /** By place: the number of the point. A node has the places from its start to its end. */
    final int[] members;

    /** By axis and place. */
    final double[][] axes = new double[AXES][];

    private final int firstLeaf;
    private final int[] starts;
    private final int[] ends;

    /** By node: the low sides of its box, then the high sides. */
    private final double[] sides;

    /** Takes over the array of the points to hold, whose coordinates are given by axis and number. */
    BoxTree(double[][] coordinates, int[] members, int leafSize) {
        this.members = members;
        for (int axis = 0; axis < AXES; axis++) {
            axes[axis] = new double[members.length];
            for (int place = 0; place < members.length; place++) {
                axes[axis][place] = coordinates[axis][members[place]];
            }
        }
        firstLeaf = Integer.highestOneBit(Math.max(1, 2 * members.length / leafSize));
        starts = new int[2 * firstLeaf];
        ends = new int[starts.length];
        sides = new double[2 * AXES * starts.length];
        ends[ROOT] = members.length;
        for (int node = ROOT; node < starts.length; node++) {
            int widest = measure(node);
            if (!isLeaf(node)) {
                int middle = (starts[node] + ends[node]) >>> 1;
                select(axes[widest], starts[node], ends[node] - 1, middle);
                starts[2 * node] = starts[node];
                ends[2 * node] = middle;
                starts[2 * node + 1] = middle;
                ends[2 * node + 1] = ends[node];
            }
        }
    }

    /** Finds a node's box, and returns the axis along which it is widest. */
    private int measure(int node) {
        int widest = 0;
        double width = 0;
        for (int axis = 0; axis < AXES; axis++) {
            double[] values = axes[axis];
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int place = starts[node]; place < ends[node]; place++) {
                low = values[place] < low ? values[place] : low;
                high = values[place] > high ? values[place] : high;
            }
            sides[2 * AXES * node + axis] = low;
            sides[2 * AXES * node + AXES + axis] = high;
            widest = high - low > width ? axis : widest;
            width = Math.max(width, high - low);
        }
        return widest;
    }

    /** Hoare's selection, with scattered pivots: moves the points with the smaller keys before the wanted place. */
    private void select(double[] keys, int first, int last, int wanted) {
        while (first < last) {
            double pivot = keys[first + (int) ((((first + 31L * last) * 0x9E3779B97F4A7C15L) >>> 33) % (last - first))];
            int low = first;
            int high = last;
            while (low <= high) {
                while (keys[low] < pivot) {
                    low++;
                }
                while (keys[high] > pivot) {
                    high--;
                }
                if (low <= high) {
                    swap(low++, high--);
                }
            }
            first = high < wanted ? low : first;
            last = wanted < low ? high : last;
        }
    }

    private void swap(int one, int other) {
        int member = members[one];
        members[one] = members[other];
        members[other] = member;
        for (double[] values : axes) {
            double value = values[one];
            values[one] = values[other];
            values[other] = value;
        }
    }

    boolean isLeaf(int node) {
        return node >= firstLeaf;
    }

    int start(int node) {
        return starts[node];
    }

    int end(int node) {
        return ends[node];
    }

    /** One more than the last node. */
    int nodeLimit() {
        return starts.length;
    }

    /** For each node, the greatest of these values, which are given by place. */
    double[] greatest(double[] values) {
        double[] greatest = new double[starts.length];
        for (int node = starts.length - 1; node >= ROOT; node--) {
            greatest[node] = isLeaf(node)
                    ? Arrays.stream(values, starts[node], ends[node]).max().orElse(Double.NEGATIVE_INFINITY)
                    : Math.max(greatest[2 * node], greatest[2 * node + 1]);
        }
        return greatest;
    }

    /** No point of the node has a smaller square from this point. */
    double nearest(int node, double x, double y, double z) {
        int at = 2 * AXES * node;
        return Space.square(gap(at, x), gap(at + 1, y), gap(at + 2, z));
    }

    /** No point of the node has a greater square from this point. */
    double farthest(int node, double x, double y, double z) {
        int at = 2 * AXES * node;
        return Space.square(span(at, x), span(at + 1, y), span(at + 2, z));
    }

    private double gap(int side, double value) {
        return value < sides[side] ? sides[side] - value : value > sides[side + AXES] ? value - sides[side + AXES] : 0;
    }

    private double span(int side, double value) {
        return Math.max(value - sides[side], sides[side + AXES] - value);
    }
}

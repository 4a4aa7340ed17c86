package dev.headstart.impl.packing.circles;

import dev.headstart.impl.arrays.KeySort;
import java.util.Arrays;

/**
 * The sum of the squared overlaps of circles with each other and the walls, and its gradient.
 *
 * <p>A state has x and y of each circle in turn, and then the container's height, all in mean radii. Under pressure the
 * height is free and adds to the energy. Radii are a little too large, so that a state with next to no energy can be
 * rounded to the grid. Only pairs in a neighbour list are looked at; it is rebuilt when a circle has moved too far.
 */
final class Overlaps {
    /** Above this size a single step would take too long. */
    static final int MOST_CIRCLES = 30_000;

    private static final double SKIN = 0.9;
    private static final int FEW = 60;

    final int size;
    /** Grid units in a mean radius. */
    final double unit;

    final double width;
    final double[] radius;
    /** A state with less energy than this has no overlap once it is rounded. */
    final double negligible;

    double pressure;
    /** What is added to every radius for the moment. */
    double swelling;

    private final double[] inset;
    private final double[] listedAt;
    private int[] pairs = new int[64];
    private double[] reaches = new double[32];
    private int pairCount = -1;
    private long work;

    Overlaps(Grid grid, int[] kinds) {
        size = kinds.length;
        unit = Arrays.stream(kinds).mapToDouble(kind -> grid.radius[kind]).sum() / size;
        width = grid.width / unit;
        double margin = Math.max(1e-7, 8 / unit);
        negligible = margin * margin / 16;
        radius = Arrays.stream(kinds)
                .mapToDouble(kind -> grid.radius[kind] / unit + margin)
                .toArray();
        inset = Arrays.stream(kinds)
                .mapToDouble(kind -> grid.inset[kind] / unit)
                .toArray();
        listedAt = new double[2 * size];
    }

    /** The work since the last call. */
    long takeWork() {
        long done = work;
        work = 0;
        return done;
    }

    double energy(double[] state, double[] gradient) {
        double height = state[2 * size];
        double energy = 0;
        double onTop = 0;
        boolean stale = pairCount < 0;
        for (int circle = 0; circle < size; circle++) {
            double x = state[2 * circle];
            double y = state[2 * circle + 1];
            double margin = inset[circle] + swelling;
            double outX = x < margin ? x - margin : x > width - margin ? x - width + margin : 0;
            double below = y < margin ? y - margin : 0;
            double above = y > height - margin ? y - height + margin : 0;
            energy += outX * outX + below * below + above * above;
            gradient[2 * circle] = 2 * outX;
            gradient[2 * circle + 1] = 2 * (below + above);
            onTop += above;
            double movedX = x - listedAt[2 * circle];
            double movedY = y - listedAt[2 * circle + 1];
            stale |= movedX * movedX + movedY * movedY > SKIN * SKIN / 4;
        }
        if (stale) {
            listPairs(state);
        }
        for (int pair = 0; pair < pairCount; pair++) {
            int one = pairs[2 * pair];
            int other = pairs[2 * pair + 1];
            double across = state[one] - state[other];
            double up = state[one + 1] - state[other + 1];
            double squared = across * across + up * up;
            double reach = reaches[pair] + 2 * swelling;
            if (squared < reach * reach) {
                double distance = Math.sqrt(squared);
                double overlap = reach - distance;
                double push = 2 * overlap / (distance + 1e-100);
                energy += overlap * overlap;
                gradient[one] -= push * across;
                gradient[one + 1] -= push * up;
                gradient[other] += push * across;
                gradient[other + 1] += push * up;
            }
        }
        work += 3L * size + 2L * pairCount;
        gradient[2 * size] = pressure > 0 ? pressure - 2 * onTop : 0;
        return energy + pressure * height;
    }

    /** The deepest overlap of two circles, with the swelling. */
    double deepest(double[] state) {
        listPairs(state);
        double deepest = 0;
        for (int pair = 0; pair < pairCount; pair++) {
            double across = state[pairs[2 * pair]] - state[pairs[2 * pair + 1]];
            double up = state[pairs[2 * pair] + 1] - state[pairs[2 * pair + 1] + 1];
            deepest = Math.max(deepest, reaches[pair] + 2 * swelling - Math.sqrt(across * across + up * up));
        }
        return deepest;
    }

    private void listPairs(double[] state) {
        System.arraycopy(state, 0, listedAt, 0, 2 * size);
        pairCount = 0;
        if (size <= FEW) {
            for (int one = 0; one < size; one++) {
                for (int other = one + 1; other < size; other++) {
                    listIfNear(state, one, other);
                }
            }
            work += (long) size * size / 2;
            return;
        }
        int axis = state[2 * size] > width ? 1 : 0;
        double[] starts = new double[size];
        int[] order = new int[size];
        for (int circle = 0; circle < size; circle++) {
            starts[circle] = state[2 * circle + axis] - radius[circle];
            order[circle] = circle;
        }
        KeySort.sort(starts, order, 0, size);
        for (int place = 0; place < size; place++) {
            double end = starts[place] + 2 * radius[order[place]] + SKIN;
            int later = place + 1;
            for (; later < size && starts[later] < end; later++) {
                listIfNear(state, order[place], order[later]);
            }
            work += 15 + later - place;
        }
    }

    private void listIfNear(double[] state, int one, int other) {
        double across = state[2 * one] - state[2 * other];
        double up = state[2 * one + 1] - state[2 * other + 1];
        double reach = radius[one] + radius[other];
        if (across * across + up * up < (reach + SKIN) * (reach + SKIN)) {
            if (pairCount == reaches.length) {
                reaches = Arrays.copyOf(reaches, 2 * pairCount);
                pairs = Arrays.copyOf(pairs, 4 * pairCount);
            }
            pairs[2 * pairCount] = 2 * one;
            pairs[2 * pairCount + 1] = 2 * other;
            reaches[pairCount++] = reach;
        }
    }
}

package dev.headstart.impl.packing.circles;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The jumps from one local minimum towards another. Circles are numbered by falling radius. */
final class Moves {
    private static final int MOST_PROBES = 150;
    private static final int MOST_PROBE_WORK = 10_000_000;

    private final Overlaps overlaps;
    private final double[] radius;
    private final int size;
    private final SplittableRandom random;
    private final boolean mixed;

    Moves(Overlaps overlaps, SplittableRandom random) {
        this.overlaps = overlaps;
        this.random = random;
        radius = overlaps.radius;
        size = overlaps.size;
        mixed = radius[size - 1] < radius[0];
    }

    void perturb(double[] state, Effort effort) {
        double choice = random.nextDouble();
        double swaps = !mixed ? 0 : radius[size - 1] > 0.9 * radius[0] ? 0.4 : 0.75;
        if (choice < swaps) {
            swap(state);
        } else if (choice < swaps + 0.6 * (1 - swaps)) {
            relocate(state, Math.max(random.nextInt(size), random.nextInt(size)), MOST_PROBES, effort);
        } else {
            shake(state);
        }
    }

    /** Exchanges two circles of different but mostly similar size. */
    private void swap(double[] state) {
        int one = random.nextInt(size);
        int way = random.nextBoolean() ? 1 : -1;
        if (radius[one] == radius[way > 0 ? size - 1 : 0]) {
            way = -way;
        }
        int other = one;
        while (radius[other] == radius[one]) {
            other += way;
        }
        int run = 0;
        while (isCircle(other + way * run) && radius[other + way * run] == radius[other]) {
            run++;
        }
        int span = Math.max(run, 1 + random.nextInt(2 + size / 5));
        other = Math.max(0, Math.min(size - 1, other + way * random.nextInt(span)));
        for (int axis = 0; axis < 2; axis++) {
            double kept = state[2 * one + axis];
            state[2 * one + axis] = state[2 * other + axis];
            state[2 * other + axis] = kept;
        }
    }

    private boolean isCircle(int index) {
        return index >= 0 && index < size;
    }

    /** Gives a place to each circle that has NaN for its coordinates; the more there are, the less carefully. */
    void placeMissing(double[] state, Effort effort) {
        int[] missing = IntStream.range(0, size)
                .filter(circle -> Double.isNaN(state[2 * circle]))
                .toArray();
        for (int circle : missing) {
            relocate(state, circle, Math.min(MOST_PROBES, 1 + MOST_PROBE_WORK / size / missing.length), effort);
        }
    }

    /** Moves a circle to the roomiest of some random points. */
    private void relocate(double[] state, int circle, int mostProbes, Effort effort) {
        double height = state[2 * size];
        double margin = radius[circle] * 0.5;
        double most = Double.NEGATIVE_INFINITY;
        double bestX = 0;
        double bestY = 0;
        int probes = Math.min(mostProbes, 10 + 3 * size);
        for (int probe = 0; probe < probes; probe++) {
            double x = margin + random.nextDouble() * (overlaps.width - 2 * margin);
            double y = margin + random.nextDouble() * (height - 2 * margin);
            double room = Math.min(Math.min(x, overlaps.width - x), Math.min(y, height - y));
            for (int other = 0; probes > 1 && other < size && room > most; other++) {
                double across = x - state[2 * other];
                double up = y - state[2 * other + 1];
                double squared = across * across + up * up;
                if (squared < (room + radius[other]) * (room + radius[other])) {
                    room = Math.min(room, Math.sqrt(squared) - radius[other]);
                }
            }
            if (room > most) {
                most = room;
                bestX = x;
                bestY = y;
            }
        }
        effort.spend((long) probes * (size / 2 + 5));
        state[2 * circle] = bestX;
        state[2 * circle + 1] = bestY;
    }

    /** Jolts all circles, or those around one. */
    private void shake(double[] state) {
        int centre = random.nextInt(size);
        double x = state[2 * centre];
        double y = state[2 * centre + 1];
        boolean local = size > 200 || random.nextBoolean();
        double reach = local ? radius[centre] + random.nextDouble(2, 5) : Double.POSITIVE_INFINITY;
        double strength = local ? random.nextDouble(0.6, 1.6) : random.nextDouble(0.3, 1.0);
        for (int circle = 0; circle < size; circle++) {
            double across = state[2 * circle] - x;
            double up = state[2 * circle + 1] - y;
            if (across * across + up * up < reach * reach) {
                state[2 * circle] += random.nextDouble(-strength, strength);
                state[2 * circle + 1] += random.nextDouble(-strength, strength);
            }
        }
    }

    /** Puts every circle at a random point. */
    void scatter(double[] state) {
        for (int circle = 0; circle < size; circle++) {
            state[2 * circle] = radius[circle] + random.nextDouble() * (overlaps.width - 2 * radius[circle]);
            state[2 * circle + 1] = radius[circle] + random.nextDouble() * (state[2 * size] - 2 * radius[circle]);
        }
    }

    /** Puts the circles on a random lattice of staggered rows with about as many points, however tight it is. */
    void arrange(double[] state) {
        boolean turned = random.nextBoolean();
        double along = (turned ? state[2 * size] : overlaps.width) - 2;
        double across = (turned ? overlaps.width : state[2 * size]) - 2;
        double aspect = (along + 1) / (across + 1);
        int rows =
                (int) Math.max(2, Math.min(size, Math.round(Math.sqrt(size / aspect) * random.nextDouble(0.95, 1.25))));
        int columns = Math.max(2, (2 * size + rows - 1) / rows);
        int points = (rows * columns + 1) / 2;
        int[] order = new int[points];
        for (int point = 0; point < points; point++) {
            int place = random.nextInt(point + 1);
            order[point] = order[place];
            order[place] = point;
        }
        int point = 0;
        for (int row = 0; row < rows; row++) {
            for (int column = row % 2; column < columns; column += 2) {
                int circle = order[point++];
                if (circle < size) {
                    state[2 * circle + (turned ? 1 : 0)] = 1 + along * column / (columns - 1) + jitter();
                    state[2 * circle + (turned ? 0 : 1)] = 1 + across * row / (rows - 1) + jitter();
                }
            }
        }
    }

    private double jitter() {
        return random.nextDouble(-0.1, 0.1);
    }
}

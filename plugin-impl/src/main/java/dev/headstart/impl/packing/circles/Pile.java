package dev.headstart.impl.packing.circles;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The circles placed so far in one container, each with a list of those near it.
 *
 * <p>Each class of radii within a factor of two has its own hashed grid, so finding neighbours takes constant time for
 * each class as long as circles come largest first.
 */
final class Pile {
    private static final int FEW = 40;

    private static final class Level {
        final double largest;
        final Map<Long, Integer> lastInCell = new HashMap<>();
        int last = -1;
        int size;

        Level(int exponent) {
            largest = Math.scalb(2.0, exponent);
        }

        long cell(double coordinate) {
            return (long) Math.floor(coordinate / (4 * largest));
        }
    }

    /** A placed circle. */
    static final class Disc {
        final int kind;
        final double x;
        final double y;
        final double radius;
        /** The top of the pile once this circle was on it. */
        final double topThen;

        final List<Disc> near = new ArrayList<>();
        private int previousInCell = -1;
        private int previousInLevel = -1;

        private Disc(int kind, double x, double y, double radius, double topThen) {
            this.kind = kind;
            this.x = x;
            this.y = y;
            this.radius = radius;
            this.topThen = topThen;
        }
    }

    final List<Disc> discs = new ArrayList<>();
    private final Grid grid;
    private final Map<Integer, Level> levels = new TreeMap<>();
    private long weight;
    private double top;

    Pile(Grid grid) {
        this.grid = grid;
    }

    /** The weight that may still be added. */
    long room() {
        return grid.payload - weight;
    }

    double top() {
        return top;
    }

    /** Adds a circle, which has no neighbours until it is linked. */
    void add(int kind, double x, double y) {
        weight += grid.weight[kind];
        top = Math.max(top, y + grid.radius[kind]);
        discs.add(new Disc(kind, x, y, grid.radius[kind], top));
    }

    /** Makes a circle a neighbour of each linked one whose edge is within {@code gap} of its own. */
    Disc link(int index, double gap) {
        Disc disc = discs.get(index);
        for (Level level : levels.values()) {
            double reach = disc.radius + gap + level.largest;
            double cells = reach / (2 * level.largest) + 2;
            if (level.size <= FEW || level.size <= cells * cells) {
                for (int other = level.last; other >= 0; other = discs.get(other).previousInLevel) {
                    join(disc, discs.get(other), gap);
                }
                continue;
            }
            for (long column = level.cell(disc.x - reach); column <= level.cell(disc.x + reach); column++) {
                for (long row = level.cell(disc.y - reach); row <= level.cell(disc.y + reach); row++) {
                    int other = level.lastInCell.getOrDefault(key(column, row), -1);
                    for (; other >= 0; other = discs.get(other).previousInCell) {
                        join(disc, discs.get(other), gap);
                    }
                }
            }
        }
        Level level = levels.computeIfAbsent(Math.getExponent(disc.radius), Level::new);
        Integer earlier = level.lastInCell.put(key(level.cell(disc.x), level.cell(disc.y)), index);
        disc.previousInCell = earlier == null ? -1 : earlier;
        disc.previousInLevel = level.last;
        level.last = index;
        level.size++;
        return disc;
    }

    private static long key(long column, long row) {
        return column * 0x9E3779B97F4A7C15L + row;
    }

    private static void join(Disc disc, Disc other, double gap) {
        double reach = disc.radius + other.radius + gap;
        double across = disc.x - other.x;
        double up = disc.y - other.y;
        if (across * across + up * up <= reach * reach) {
            disc.near.add(other);
            other.near.add(disc);
        }
    }

    Sheet toSheet() {
        int[] kinds = new int[discs.size()];
        double[] x = new double[kinds.length];
        double[] y = new double[kinds.length];
        for (int index = 0; index < kinds.length; index++) {
            Disc disc = discs.get(index);
            kinds[index] = disc.kind;
            x[index] = disc.x;
            y[index] = disc.y;
        }
        return new Sheet(grid, kinds, x, y);
    }
}

package dev.headstart.impl.packing.circles;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the dearest mix of classes that no proven rule keeps out of a bin, whether or not it has a layout.
 *
 * <p>The rules are those that the checker applies to {@link ClassPrices}. Nothing rests on the two agreeing: where they
 * differ, the prices merely prove less than was hoped.
 */
final class Mixes {
    private static final double HAIR = 1 + 1e-9;

    /** The side of the least square for 2, 3, ... 9 points a unit apart. */
    private static final double[] LEAST_SIDE = {
        0.707106781186, 0.965925826289, 1, 1.414213562373, 1.664100588675, 1.866025403784, 1.931851652578, 2
    };

    private final Grid grid;
    private final int size;
    private final long[] capacities;
    private final double[] chords;
    private final double[] lines;
    private final double[][] densities;
    private final int[] barredBy;
    private final int[] mix;
    private double[] prices = new double[0];
    private double[] bestRates = new double[0];
    private int[] dearest = new int[0];
    private double most;
    private long stepsLeft;

    /** For a grid with one kind for each class. */
    Mixes(Grid grid) {
        this.grid = grid;
        size = grid.kinds();
        capacities = new long[size];
        chords = new double[size];
        lines = new double[size];
        densities = new double[size][size];
        barredBy = new int[size];
        mix = new int[size];
        double narrow = Math.min(grid.width, grid.height);
        double along = Math.max(grid.width, grid.height);
        for (int group = 0; group < size; group++) {
            double diameter = 2 * grid.inset[group];
            chords[group] = Math.sqrt(Math.max(0, narrow * (2 * diameter - narrow)));
            lines[group] = HAIR * (along - diameter + chords[group]);
            capacities[group] = grid.conflict(group, group) ? 1 : capacity(narrow / diameter - 1, along / diameter - 1);
            if (chords[group] > 0) {
                capacities[group] = Math.min(capacities[group], (long) (lines[group] / chords[group]));
            }
            for (int smaller = group; smaller < size; smaller++) {
                densities[group][smaller] = HAIR * density(grid.radius[smaller] / grid.radius[group]);
                barredBy[group] |= grid.conflict(group, smaller) ? 1 << smaller : 0;
            }
        }
    }

    private static long capacity(double across, double along) {
        long oler = (long) (HAIR * (2 / Math.sqrt(3) * across * along + across + along + 1));
        long fitting = 1
                + Arrays.stream(LEAST_SIDE).filter(side -> side <= HAIR * along).count();
        return fitting <= LEAST_SIDE.length ? Math.min(oler, fitting) : oler;
    }

    private static double density(double ratio) {
        double counted = ratio >= 0.75 ? 1 : ratio;
        double angles =
                Math.PI * counted * counted + 2 * (1 - counted * counted) * StrictMath.asin(counted / (1 + counted));
        return angles / (2 * counted * Math.sqrt(1 + 2 * counted));
    }

    /** The counts of the dearest mix, or null if it takes more steps than this to be sure. */
    int @Nullable [] dearest(double[] classPrices, long mostSteps, Effort effort) {
        prices = classPrices;
        bestRates = new double[size + 1];
        for (int group = size - 1; group >= 0; group--) {
            bestRates[group] = Math.max(bestRates[group + 1], prices[group] / grid.share(group));
        }
        most = -1;
        stepsLeft = mostSteps;
        extend(0, new Part(-1, 0, 0, grid.payload, 0, 0, 0));
        effort.spend(10 * (mostSteps - stepsLeft));
        return stepsLeft > 0 ? dearest : null;
    }

    private record Part(int largest, int barred, long count, long room, double share, double chord, double worth) {}

    private void extend(int group, Part part) {
        if (part.worth() > most) {
            most = part.worth();
            dearest = mix.clone();
        }
        double densest = part.largest() < 0 ? 1 : densities[part.largest()][size - 1];
        if (group == size || part.worth() + (densest - part.share()) * bestRates[group] <= most) {
            return;
        }
        int largest = part.largest() < 0 ? group : part.largest();
        boolean useless = prices[group] <= 0 || (part.barred() >> group & 1) != 0;
        double fitting = Math.min(
                (double) (capacities[group] - part.count()),
                (densities[largest][group] - part.share()) / grid.share(group));
        if (chords[group] > 0) {
            fitting = Math.min(fitting, (lines[largest] - part.chord()) / chords[group]);
        }
        long carried = grid.weight[group] == 0 ? Long.MAX_VALUE : part.room() / grid.weight[group];
        for (int copies = useless ? 0 : (int) Math.min(carried, (int) fitting);
                copies > 0 && --stepsLeft > 0;
                copies--) {
            mix[group] = copies;
            extend(
                    group + 1,
                    new Part(
                            largest,
                            part.barred() | barredBy[group],
                            part.count() + copies,
                            part.room() - copies * grid.weight[group],
                            part.share() + copies * grid.share(group),
                            part.chord() + copies * chords[group],
                            part.worth() + copies * prices[group]));
        }
        mix[group] = 0;
        if (--stepsLeft > 0) {
            extend(group + 1, part);
        }
    }
}

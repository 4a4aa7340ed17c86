package dev.headstart.impl.location.facility.metric;

import dev.headstart.spi.Context;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Looks in a matrix for an entry that is dearer than a way round over three others.
 *
 * <p>Two rows lie no farther apart than their least sum in one column, and no closer than their greatest difference in
 * one column. There is a shortcut exactly when the second exceeds the first. The condition is the same for the
 * transposed matrix, so the rows should be the fewer: the search takes rows² × columns / 2 steps.
 */
final class ShortcutSearch {
    /**
     * The entry at (row, column) exceeds those at (row, viaColumn), (viaRow, viaColumn) and (viaRow, column) together.
     */
    record Shortcut(int row, int column, int viaRow, int viaColumn) {
        Shortcut transposed() {
            return new Shortcut(/* row= */ column, /* column= */ row, /* viaRow= */ viaColumn, /* viaColumn= */ viaRow);
        }
    }

    /** What rounding can do to a sum of a few costs, each a product or quotient, with a wide margin. */
    private static final double NOISE = 1 + 1e-12;

    /** The steps between two looks at the clock. The first so many are taken even after a stop. */
    private static final long STEPS_PER_WAVE = 8_000_000;

    private static final int MOST_ROWS_AT_ONCE = 8;

    private final double[][] rows;
    private final double[] least;
    private final double[] most;
    private boolean finished;

    ShortcutSearch(double[][] rows) {
        this.rows = rows;
        least = new double[rows.length];
        most = new double[rows.length];
        for (int row = 0; row < rows.length; row++) {
            least[row] = Double.POSITIVE_INFINITY;
            for (double entry : rows[row]) {
                least[row] = entry < least[row] ? entry : least[row];
                most[row] = entry > most[row] ? entry : most[row];
            }
        }
    }

    /** The first shortcut, which is the same for any number of threads; none if the search ends without one. */
    @Nullable
    Shortcut find(Context context, long mostSteps, BooleanSupplier giveUp) {
        boolean isTooLong =
                IntStream.range(0, rows.length).mapToLong(this::stepsFor).sum() > mostSteps;
        int next = 1;
        int block = (int) Math.max(1, Math.min(MOST_ROWS_AT_ONCE, STEPS_PER_WAVE * 2 / rows.length / rows[0].length));
        while (next < rows.length) {
            if (next > 1 && (isTooLong || giveUp.getAsBoolean())) {
                return null;
            }
            int first = next;
            long wave = 0;
            // Two blocks at least, so that two threads have work.
            for (; next < rows.length && (wave < STEPS_PER_WAVE || (next - first) % (2 * block) > 0); next++) {
                wave += stepsFor(next);
            }
            int end = next;
            @Nullable Shortcut[] found = new Shortcut[(end - first - 1) / block + 1];
            IntConsumer search =
                    task -> found[task] = findFor(first + task * block, Math.min(end, first + (task + 1) * block));
            if (wave < STEPS_PER_WAVE / 8) {
                IntStream.range(0, found.length).forEach(search);
            } else {
                context.parallel(found.length, search);
            }
            for (Shortcut shortcut : found) {
                if (shortcut != null) {
                    return shortcut;
                }
            }
        }
        finished = true;
        return null;
    }

    /** Whether every pair of rows was found to have no shortcut. */
    boolean isFinished() {
        return finished;
    }

    private long stepsFor(int row) {
        long steps = row;
        for (int other = 0; other < row; other++) {
            steps += areTooEven(row, other) ? 0 : rows[row].length;
        }
        return steps;
    }

    /** Whether the rows' least and greatest entries alone rule a shortcut out. */
    private boolean areTooEven(int row, int other) {
        double apart = least[row] + least[other];
        return most[row] <= apart + least[other] && most[other] <= apart + least[row];
    }

    /** The first shortcut between one of these rows and an earlier one. Each earlier row is fetched once for all. */
    private @Nullable Shortcut findFor(int from, int to) {
        for (int other = 0; other < to; other++) {
            for (int row = Math.max(from, other + 1); row < to; row++) {
                if (!areTooEven(row, other) && hasShortcut(rows[row], rows[other])) {
                    return between(row, other);
                }
            }
        }
        return null;
    }

    /** One pass, whose branches are almost never taken. Where both entries are infinite, neither comparison holds. */
    private static boolean hasShortcut(double[] first, double[] second) {
        double leastSum = Double.POSITIVE_INFINITY;
        double widest = 0;
        for (int column = 0; column < first.length; column++) {
            double sum = first[column] + second[column];
            double difference = Math.abs(first[column] - second[column]);
            if (sum < leastSum) {
                leastSum = sum;
            }
            if (difference > widest) {
                widest = difference;
            }
        }
        return widest > leastSum * NOISE
                && (dearColumn(first, second, leastSum) >= 0 || dearColumn(second, first, leastSum) >= 0);
    }

    /** The first column where one row exceeds the other by more than the rows are apart, beyond noise; or -1. */
    private static int dearColumn(double[] dear, double[] cheap, double apart) {
        for (int column = 0; column < dear.length; column++) {
            if (dear[column] > (apart + cheap[column]) * NOISE) {
                return column;
            }
        }
        return -1;
    }

    private Shortcut between(int row, int other) {
        int via = 0;
        for (int column = 1; column < rows[row].length; column++) {
            if (rows[row][column] + rows[other][column] < rows[row][via] + rows[other][via]) {
                via = column;
            }
        }
        double apart = rows[row][via] + rows[other][via];
        int column = dearColumn(rows[row], rows[other], apart);
        return column >= 0
                ? new Shortcut(row, column, other, via)
                : new Shortcut(other, dearColumn(rows[other], rows[row], apart), row, via);
    }
}

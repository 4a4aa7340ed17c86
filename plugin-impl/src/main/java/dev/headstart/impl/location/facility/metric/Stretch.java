package dev.headstart.impl.location.facility.metric;

import dev.headstart.spi.Context;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** Measures by how many times an entry of a matrix exceeds a way round over three others, in rows² × columns steps. */
final class Stretch {
    /** The steps between two looks at the clock. */
    private static final long STEPS_PER_WAVE = 8_000_000;

    private Stretch() {}

    /** The greatest such ratio, and at least 1; infinite if the measurement gives up. */
    static double of(double[][] rows, Context context, BooleanSupplier giveUp) {
        int rowsPerWave = (int) Math.max(2, STEPS_PER_WAVE / rows.length / Math.max(1, rows[0].length));
        double worst = 1;
        for (int next = 0; next < rows.length && worst < Double.POSITIVE_INFINITY; next += rowsPerWave) {
            if (next > 0 && giveUp.getAsBoolean()) {
                return Double.POSITIVE_INFINITY;
            }
            int first = next;
            double known = worst;
            double[] found = new double[Math.min(rowsPerWave, rows.length - first)];
            context.parallel(found.length, task -> found[task] = againstEarlierRows(rows, first + task, known));
            worst = Arrays.stream(found).max().orElseThrow();
        }
        return worst;
    }

    /** Between two rows, the best way round always crosses in the column where their sum is least. */
    private static double againstEarlierRows(double[][] rows, int row, double known) {
        double worst = known;
        double[] own = rows[row];
        for (int earlier = 0; earlier < row; earlier++) {
            double[] other = rows[earlier];
            double apart = Double.POSITIVE_INFINITY;
            for (int column = 0; column < own.length; column++) {
                if (own[column] + other[column] < apart) {
                    apart = own[column] + other[column];
                }
            }
            for (int column = 0; column < own.length; column++) {
                if (own[column] > worst * (apart + other[column])) {
                    worst = own[column] / (apart + other[column]);
                } else if (other[column] > worst * (apart + own[column])) {
                    worst = other[column] / (apart + own[column]);
                }
            }
        }
        return worst;
    }
}

package dev.headstart.report.internal.chart;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.LongStream;

/** Maps the values from {@code low} to {@code high} on to the coordinates from {@code from} to {@code to}. */
public record Axis(double low, double high, double from, double to) {
    /** The coordinate of a value. */
    public double at(double value) {
        return high > low ? from + (value - low) / (high - low) * (to - from) : from;
    }

    /** The coordinate of a value, or of the end of the range that it lies beyond. */
    public double within(double value) {
        return at(Math.max(low, Math.min(high, value)));
    }

    /** At most about so many round values within the range. */
    public List<Double> ticks(int most) {
        double least = (high - low) / most;
        if (!(least > 1e-13 * Math.abs(high) && least > Double.MIN_NORMAL && Double.isFinite(least))) {
            return List.of(low);
        }
        BigDecimal step = BigDecimal.valueOf(roundStep(least));
        return LongStream.rangeClosed(
                        (long) Math.ceil(low / step.doubleValue()), (long) Math.floor(high / step.doubleValue()))
                .mapToObj(
                        multiple -> step.multiply(BigDecimal.valueOf(multiple)).doubleValue())
                .toList();
    }

    /** The least of 1, 2 and 5 times a power of ten that is no less than a positive value. */
    public static double roundStep(double least) {
        int exponent = (int) Math.floor(Math.log10(least));
        double leading = least / Math.pow(10, exponent);
        return BigDecimal.valueOf(leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10, -exponent)
                .doubleValue();
    }
}

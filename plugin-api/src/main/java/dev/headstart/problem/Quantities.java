package dev.headstart.problem;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * Demands, capacities and sizes as exact decimals, held as a whole number of millionths.
 *
 * <p>A value is rounded to six decimals on entry, so 0.30000000000000004 is 0.3 and feasibility needs no tolerance.
 * Methods with {@code scaled} in their name, throughout the API, use this form.
 */
public final class Quantities {
    /** The scaled form of 1. */
    public static final long ONE = 1_000_000;

    /** The largest scaled quantity, or total of quantities: 10^12 units. Nine of them still fit in a long. */
    public static final long LIMIT = 1_000_000_000_000L * ONE;

    private static final int DECIMALS = 6;
    private static final BigDecimal LARGEST = BigDecimal.valueOf(LIMIT / ONE);
    /** Anything smaller is what floating-point subtraction leaves of zero. */
    private static final BigDecimal NOISE = new BigDecimal("1e-12");

    private Quantities() {}

    /**
     * The scaled form of a value.
     *
     * @param what the start of an error message, such as {@code The demand of customer "Annecy"}
     * @throws InvalidInputException if it is negative, not finite, past the limit, or so small that it would vanish
     */
    public static long scale(double value, String what) {
        if (!Double.isFinite(value)) {
            throw new InvalidInputException(what + " is " + value + ", but must be a finite number.");
        }
        long whole = (long) value;
        if ((double) whole == value && whole >= 0 && whole <= LIMIT / ONE) {
            return whole * ONE;
        }
        return scale(BigDecimal.valueOf(value), what);
    }

    /** As {@link #scale(double, String)}, for a value with more digits than a double holds. */
    public static long scale(BigDecimal value, String what) {
        if (value.abs().compareTo(NOISE) < 0) {
            return 0;
        }
        if (value.signum() < 0) {
            throw new InvalidInputException(what + " is " + value + ", but must not be negative.");
        }
        if (value.compareTo(LARGEST) > 0) {
            throw new InvalidInputException(
                    what + " is " + value + ", past the limit of 1e12. Maybe use a larger unit.");
        }
        long scaled =
                value.setScale(DECIMALS, RoundingMode.HALF_UP).unscaledValue().longValueExact();
        if (scaled == 0) {
            throw new InvalidInputException(
                    what + " is " + value + ", below the precision limit of 0.000001. Maybe use a smaller unit.");
        }
        return scaled;
    }

    /** The exact value of a scaled quantity, without trailing zeros. */
    public static BigDecimal toDecimal(long scaled) {
        return scaled % ONE == 0
                ? BigDecimal.valueOf(scaled / ONE)
                : BigDecimal.valueOf(scaled, DECIMALS).stripTrailingZeros();
    }

    /** A scaled quantity as a double, within two roundings of its exact value. */
    public static double toDouble(long scaled) {
        long whole = scaled / ONE;
        return whole * ONE == scaled ? (double) whole : (double) scaled / ONE;
    }

    /** A scaled quantity as a person would write it. */
    public static String format(long scaled) {
        return toDecimal(scaled).toPlainString();
    }
}

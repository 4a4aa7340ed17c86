package dev.headstart.files.spi;

import java.math.BigDecimal;
import java.util.Optional;

/** The range of numbers that files may hold, and their correctly rounded doubles. */
final class Decimals {
    private static final int MOST_CHARACTERS = 1100;
    private static final int LEAST_EXPONENT = -400;
    private static final int SAFE_EXPONENT = 308;
    private static final long EXACT_IN_DOUBLE = 1L << 53;
    private static final double MARGIN = 1e-9;
    private static final double[] POWERS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private Decimals() {}

    /** The number that a text spells, if it is one and is in range. Exact arithmetic on 1e-999999999 would not end. */
    static Optional<BigDecimal> parse(String text) {
        if (text.length() > MOST_CHARACTERS) {
            return Optional.empty();
        }
        try {
            BigDecimal value = new BigDecimal(text);
            if (value.signum() == 0) {
                return Optional.of(BigDecimal.ZERO);
            }
            long exponent = (long) value.precision() - value.scale();
            boolean inRange =
                    exponent >= LEAST_EXPONENT && (exponent <= SAFE_EXPONENT || Double.isFinite(value.doubleValue()));
            return inRange ? Optional.of(value) : Optional.empty();
        } catch (NumberFormatException notANumber) {
            return Optional.empty();
        }
    }

    /** The double nearest to digits / 10^scale, for up to 18 digits. */
    static double toDouble(long digits, int scale) {
        if (scale >= 0 && scale < POWERS.length) {
            double leading = (double) digits;
            double quotient = leading / POWERS[scale];
            if (Math.abs(digits) <= EXACT_IN_DOUBLE) {
                return quotient; // both operands are exact, so it was rounded only once
            }
            // Both parts of the remainder are exact, so the correction is off by two roundings of its own at most.
            double remainder = Math.fma(-quotient, POWERS[scale], leading) + (double) (digits - (long) leading);
            double correction = remainder / POWERS[scale];
            double nearest = quotient + correction * (1 - MARGIN);
            if (nearest == quotient + correction * (1 + MARGIN)) {
                return nearest;
            }
        }
        return Double.parseDouble(digits + "E" + -scale);
    }

    static double toDouble(BigDecimal value) {
        return value.precision() < 16
                ? toDouble(value.unscaledValue().longValue(), value.scale())
                : Double.parseDouble(value.toString());
    }
}

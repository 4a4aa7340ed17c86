package dev.headstart.packing.circles;

import dev.headstart.problem.InvalidInputException;
import java.math.BigDecimal;
import java.util.function.Supplier;

/** The checks on lengths and coordinates. They are never rounded, so their size and digits are limited instead. */
final class Lengths {
    private static final BigDecimal LARGEST = new BigDecimal("1e12");
    private static final BigDecimal SMALLEST = new BigDecimal("1e-12");
    private static final BigDecimal FARTHEST = new BigDecimal("1e24");
    private static final int LENGTH_DECIMALS = 100;
    private static final int COORDINATE_DECIMALS = 400;

    /** Dropping trailing zeros takes time by the square of their number. */
    private static final int MOST_DIGITS = 1_000;

    private Lengths() {}

    /** The decimal that a double prints as. */
    static BigDecimal decimal(double value, String what) {
        if (!Double.isFinite(value)) {
            throw new InvalidInputException(what + " is " + value + ", but must be a finite number.");
        }
        return BigDecimal.valueOf(value);
    }

    static BigDecimal positive(BigDecimal value, String what) {
        if (value.signum() <= 0) {
            throw new InvalidInputException(what + " is " + value + ", but must be positive.");
        }
        if (value.compareTo(SMALLEST) < 0) {
            throw new InvalidInputException(
                    what + " is " + value + ", below the limit of 1e-12. Maybe use a smaller unit.");
        }
        return notNegative(value, what);
    }

    static BigDecimal notNegative(BigDecimal value, String what) {
        if (value.signum() < 0) {
            throw new InvalidInputException(what + " is " + value + ", but must not be negative.");
        }
        if (value.compareTo(LARGEST) > 0) {
            throw new InvalidInputException(
                    what + " is " + value + ", past the limit of 1e12. Maybe use a larger unit.");
        }
        requireFewDigits(value, () -> what);
        BigDecimal plain = plain(value);
        if (plain.scale() > LENGTH_DECIMALS) {
            throw new InvalidInputException(
                    what + " has " + plain.scale() + " decimals, past the limit of " + LENGTH_DECIMALS + ".");
        }
        return plain;
    }

    static BigDecimal coordinate(BigDecimal value, String axis, String circle) {
        requireFewDigits(value, () -> "The " + axis + " of a placement of " + Circle.label(circle));
        if (value.abs().compareTo(FARTHEST) <= 0) {
            BigDecimal plain = plain(value);
            if (plain.scale() <= COORDINATE_DECIMALS) {
                return plain;
            }
        }
        throw new InvalidInputException("The " + axis + " of a placement of " + Circle.label(circle) + " is " + value
                + ", past the limit of 1e24 and " + COORDINATE_DECIMALS + " decimals.");
    }

    private static void requireFewDigits(BigDecimal value, Supplier<String> what) {
        if (value.precision() > MOST_DIGITS) {
            throw new InvalidInputException(
                    what.get() + " has " + value.precision() + " digits, past the limit of " + MOST_DIGITS + ".");
        }
    }

    /** The same value without trailing zeros or a positive exponent, so that equal values are equal objects. */
    static BigDecimal plain(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }

    static String format(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }
}

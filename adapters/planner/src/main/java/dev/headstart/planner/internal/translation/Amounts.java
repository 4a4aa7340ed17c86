package dev.headstart.planner.internal.translation;

import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Quantities;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Checks the numbers that a binding returns, before pins are netted out of them. */
final class Amounts {
    private static final int DECIMALS = 6;
    private static final MathContext SIGNIFICANT = new MathContext(15);

    private Amounts() {}

    static double cost(double cost, String method, Object owner) {
        if (!Double.isFinite(cost) || cost < 0) {
            throw new InvalidInputException("The binding's " + method + " of \"" + owner + "\" is " + cost
                    + ", but must be finite and not negative.");
        }
        return cost;
    }

    /** A size to six decimals, rounded down so that whatever fits in the model fits in the problem. */
    static double size(double size) {
        return rounded(size, RoundingMode.FLOOR);
    }

    /** A capacity to six decimals, rounded up for the same reason. */
    static double capacity(double capacity) {
        return rounded(capacity, RoundingMode.CEILING);
    }

    /** Digits past the fifteenth are noise. What is out of range stays as it is, for the problem to refuse. */
    private static double rounded(double amount, RoundingMode mode) {
        if (!Double.isFinite(amount) || amount * Quantities.ONE < 1) {
            return amount;
        }
        BigDecimal exact = BigDecimal.valueOf(amount);
        return exact.scale() <= DECIMALS
                ? amount
                : exact.round(SIGNIFICANT).setScale(DECIMALS, mode).doubleValue();
    }

    static long quantity(double quantity, String method, Object owner) {
        return Quantities.scale(quantity, "The binding's " + method + " of \"" + owner + "\"");
    }

    /** A running total of quantities, which is kept far from overflow. */
    static long add(long total, long quantity) {
        if (total + quantity > Quantities.LIMIT) {
            throw new InvalidInputException("The binding's quantities add up to over 1e12. Maybe use a larger unit.");
        }
        return total + quantity;
    }
}

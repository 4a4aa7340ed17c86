package dev.headstart.planner.internal.translation;

import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Quantities;

/** Checks the numbers that a binding returns, before pins are netted out of them. */
final class Amounts {
    private Amounts() {}

    static double cost(double cost, String method, Object owner) {
        if (!Double.isFinite(cost) || cost < 0) {
            throw new InvalidInputException("The binding's " + method + " of \"" + owner + "\" is " + cost
                    + ", but must be finite and not negative.");
        }
        return cost;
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

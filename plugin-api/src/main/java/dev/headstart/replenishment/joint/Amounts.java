package dev.headstart.replenishment.joint;

import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Quantities;
import dev.headstart.replenishment.PeriodQuantities;
import java.math.BigDecimal;

/** Quantities as users give them: any number, exactly where it is a decimal. */
final class Amounts {
    private Amounts() {}

    static long scale(Number units, String what) {
        return units instanceof BigDecimal exact
                ? Quantities.scale(exact, what)
                : Quantities.scale(units.doubleValue(), what);
    }

    static long positive(Number units, String what) {
        long scaled = scale(units, what);
        if (scaled == 0) {
            throw new InvalidInputException(what + " is 0, but must be positive.");
        }
        return scaled;
    }

    static PeriodQuantities everyPeriod(Number units, String what) {
        return PeriodQuantities.of(Quantities.toDecimal(scale(units, what)), what);
    }

    /** A sum that stops growing far above any total that a problem may have. */
    static long saturatedSum(long first, long second) {
        return Math.min(4 * Quantities.LIMIT, first + second);
    }
}

package dev.headstart.replenishment.joint;

import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Quantities;
import java.math.BigDecimal;

/** Quantities as users give them: doubles or exact decimals. */
final class Amounts {
    private Amounts() {}

    static BigDecimal decimal(double units, String what) {
        return Quantities.toDecimal(Quantities.scale(units, what));
    }

    static long positive(BigDecimal units, String what) {
        long scaled = Quantities.scale(units, what);
        if (scaled == 0) {
            throw new InvalidInputException(what + " is 0, but must be positive.");
        }
        return scaled;
    }

    /** A sum that stops growing far above any total that a problem may have. */
    static long saturatedSum(long first, long second) {
        return Math.min(4 * Quantities.LIMIT, first + second);
    }
}

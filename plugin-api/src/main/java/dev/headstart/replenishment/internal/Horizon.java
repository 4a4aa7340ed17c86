package dev.headstart.replenishment.internal;

import dev.headstart.internal.Inputs;
import dev.headstart.internal.Wording;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.replenishment.PeriodCosts;
import dev.headstart.replenishment.PeriodQuantities;

/** Refuses what does not fit a problem's periods. In each method, {@code what} starts the message. */
public final class Horizon {
    private Horizon() {}

    /** A period within the horizon. */
    public static int requireWithin(int period, int periods, String what) {
        if (period < 1 || period > periods) {
            throw new InvalidInputException(
                    what + " is " + period + ", but the periods run from 1 to " + periods + ".");
        }
        return period;
    }

    /** One cost, or one for each period. */
    public static PeriodCosts requireFit(PeriodCosts costs, int periods, String what) {
        requireLength(costs.isUniform() ? periods : costs.size(), periods, what);
        return costs;
    }

    /** One quantity, or one for each period. */
    public static PeriodQuantities requireFit(PeriodQuantities quantities, int periods, String what) {
        requireLength(quantities.isUniform() ? periods : quantities.size(), periods, what);
        return quantities;
    }

    /** The scaled sum over the horizon, refusing one past the limit. */
    public static long total(PeriodQuantities quantities, int periods, String what) {
        long total = 0;
        for (int index = 0; index < periods; index++) {
            total = Inputs.total(total, quantities.scaledAt(index), what);
        }
        return total;
    }

    private static void requireLength(int length, int periods, String what) {
        if (length != periods) {
            throw new InvalidInputException(what + " has " + Wording.count(length, "value") + ", but the problem has "
                    + Wording.count(periods, "period") + ". Give one value for each period.");
        }
    }
}

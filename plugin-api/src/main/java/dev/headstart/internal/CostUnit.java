package dev.headstart.internal;

/**
 * The greatest whole number that divides every cost seen. When each plan's cost is a sum of such costs, the optimum is
 * a multiple of it, and a lower bound may be rounded up to the next multiple.
 */
public final class CostUnit {
    private static final double EXACT_LIMIT = 0x1p52;

    private long unit;
    private boolean exists = true;

    /** Takes a finite, non-negative cost into account. */
    public void include(double cost) {
        long whole = (long) cost;
        if ((double) whole != cost || whole == Long.MAX_VALUE) {
            exists = false;
        } else if (unit != 1) {
            while (whole != 0) {
                long remainder = unit % whole;
                unit = whole;
                whole = remainder;
            }
        }
    }

    /** False once a cost was not a whole number. */
    public boolean exists() {
        return exists;
    }

    /** The least multiple of the unit that is not below the bound, or the bound itself where there is no unit. */
    public double roundUp(double bound) {
        if (!exists || unit == 0 || !(bound > 0 && bound < EXACT_LIMIT) || unit > (long) EXACT_LIMIT) {
            return bound;
        }
        long multiples = ((long) Math.ceil(bound) + unit - 1) / unit;
        return (double) (multiples * unit);
    }
}

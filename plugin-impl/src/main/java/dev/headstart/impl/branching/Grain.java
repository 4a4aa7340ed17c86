package dev.headstart.impl.branching;

import java.util.Optional;
import java.util.function.Predicate;

/** A power of ten to which prices are rounded, since most of a saved witness is their digits. */
public final class Grain {
    private static final int MOST_DECIMALS = 22;
    private static final int TRIES = 3;
    /** The part of its gap that a case may lose by rounding. */
    private static final double OF_GAP = 0.003;

    private final int decimals;
    private final double power;

    private Grain(int decimals) {
        this.decimals = decimals;
        power = StrictMath.pow(10, Math.abs(decimals));
    }

    /** The least bound that rounding may leave: a case that has reached the cutoff must stay there. */
    public static double floor(double bound, double cutoff) {
        return bound >= cutoff ? cutoff : bound - OF_GAP * Math.min(cutoff - bound, Math.abs(bound));
    }

    /**
     * Tries a few grains, from coarse to fine, and says whether one was accepted.
     *
     * @param slack what the bound may lose
     * @param count the number of prices
     */
    public static boolean findCoarsest(double slack, int count, Predicate<Grain> accepts) {
        double first = Math.ceil(-StrictMath.log10(4 * slack / Math.sqrt(count + 1)));
        for (int tried = 0; tried < TRIES && Math.abs(first + tried) <= MOST_DECIMALS; tried++) {
            if (accepts.test(new Grain((int) first + tried))) {
                return true;
            }
        }
        return false;
    }

    /** The coarsest grain that is no larger than this, if there is one. */
    public static Optional<Grain> atMost(double size) {
        double decimals = Math.ceil(-StrictMath.log10(size));
        return Math.abs(decimals) <= MOST_DECIMALS ? Optional.of(new Grain((int) decimals)) : Optional.empty();
    }

    /** The next multiple below. */
    public double roundDown(double price) {
        return decimals >= 0 ? Math.floor(price * power) / power : Math.floor(price / power) * power;
    }

    /** The nearest multiple. */
    public double round(double price) {
        return decimals >= 0 ? Math.rint(price * power) / power : Math.rint(price / power) * power;
    }

    /** The distance between multiples. */
    public double size() {
        return decimals >= 0 ? 1 / power : power;
    }
}

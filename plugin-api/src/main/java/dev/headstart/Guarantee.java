package dev.headstart;

import dev.headstart.internal.Wording;
import dev.headstart.problem.Sense;
import dev.headstart.spi.Promise;
import java.math.BigDecimal;

/**
 * A worst-case factor that holds for this plan on this problem.
 *
 * <p>For a cost: cost ≤ factor × optimum + additive. For a profit: profit − shift ≥ factor × (optimum − shift).
 */
public final class Guarantee {
    /** What a guarantee rests on. */
    public enum Basis {
        /** The inequality holds with the checked bound in place of the optimum, so it needs no trust. */
        CHECKED,
        /** The algorithm's theorem alone. */
        CLAIMED
    }

    private final String algorithm;
    private final Promise promise;
    private final Basis basis;

    Guarantee(String algorithm, Promise promise, Basis basis) {
        this.algorithm = algorithm;
        this.promise = promise;
        this.basis = basis;
    }

    /** Whether the promise's inequality holds, in exact arithmetic, if the optimum is the given value. */
    static boolean holds(Promise promise, Sense sense, double cost, double optimum) {
        BigDecimal factor = BigDecimal.valueOf(promise.factor());
        if (sense == Sense.MINIMISE) {
            BigDecimal most = factor.multiply(new BigDecimal(optimum)).add(new BigDecimal(promise.additive()));
            return new BigDecimal(cost).compareTo(most) <= 0;
        }
        BigDecimal shift = new BigDecimal(promise.shift());
        BigDecimal least = factor.multiply(new BigDecimal(optimum).subtract(shift));
        return new BigDecimal(cost).subtract(shift).compareTo(least) >= 0;
    }

    /** Whether a plan of a known cost shows the promise to be false, by more than the rounding of costs. */
    static boolean isRefuted(Promise promise, Sense sense, double cost, double knownCost) {
        double slack = Certificate.COST_TOLERANCE * Math.max(Math.abs(cost), Math.abs(promise.shift()));
        return !holds(promise, sense, sense == Sense.MINIMISE ? cost - slack : cost + slack, knownCost);
    }

    /** The id of the algorithm that earned it. The plan is that algorithm's, or a better one. */
    public String algorithm() {
        return algorithm;
    }

    /** The factor, relative to the optimum. */
    public double factor() {
        return promise.factor();
    }

    /** The additive term of a cost guarantee. */
    public double additive() {
        return promise.additive();
    }

    /** The shift of a profit guarantee. */
    public double shift() {
        return promise.shift();
    }

    /** The authors and year of the proof. */
    public String source() {
        return promise.source();
    }

    /** What it rests on. */
    public Basis basis() {
        return basis;
    }

    @Override
    public String toString() {
        return "factor " + Wording.number(factor()) + (additive() == 0 ? "" : " plus " + Wording.number(additive()))
                + " by " + algorithm + (basis == Basis.CHECKED ? " (checked)" : " (claimed)");
    }
}

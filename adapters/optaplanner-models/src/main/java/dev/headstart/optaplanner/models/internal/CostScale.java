package dev.headstart.optaplanner.models.internal;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * Turns costs into whole score units, as finely as it can without any plan overflowing a long.
 *
 * <p>A prohibitive cost such as 1e30 would leave no digits for the real ones. Where that happens, costs past a million
 * times the plainest plan's are flattened to their logarithm, which keeps them prohibitive and in order.
 */
public final class CostScale {
    private static final double ROOM = 1e18;
    private static final double WIDEST_SPREAD = 1e10;
    private static final double PROHIBITIVE = 1e6;
    private static final double ERROR_OF_A_SUM = 1e-15;
    private static final int LARGEST_EXPONENT = 300;

    private final double ceiling;
    private final double factor;

    /**
     * A scale for one problem.
     *
     * @param plainPlan roughly what a plan without prohibitive costs comes to; positive
     * @param allWhole whether every term of the score is a whole cost
     * @param dearestPlan at least the sum of any plan's terms, when each has gone through the given function
     */
    public CostScale(double plainPlan, boolean allWhole, ToDoubleFunction<DoubleUnaryOperator> dearestPlan) {
        double dearest = dearestPlan.applyAsDouble(cost -> cost);
        boolean isExact = allWhole && dearest <= ROOM;
        double limit =
                !isExact && dearest > WIDEST_SPREAD * plainPlan ? PROHIBITIVE * plainPlan : Double.POSITIVE_INFINITY;
        double flattened = dearestPlan.applyAsDouble(cost -> flatten(cost, limit));
        double exponent = Math.floor(Math.log10(ROOM) - Math.log10(flattened));
        ceiling = limit;
        factor = isExact ? 1 : Math.pow(10, Math.min(LARGEST_EXPONENT, exponent));
    }

    /** The score units of a finite cost. */
    public long toScore(double cost) {
        return toScore(cost, 1);
    }

    /** The score units of a share of a finite cost. */
    public long toScore(double cost, double share) {
        return Math.round(flatten(cost, ceiling) * factor * share);
    }

    /** The score units of a finite cost, never fewer than it is worth but for the error of a double. */
    public long toScoreAtLeast(double cost) {
        return (long) Math.ceil(flatten(cost, ceiling) * factor * (1 - ERROR_OF_A_SUM));
    }

    /** The score units of one unit of cost. */
    public double factor() {
        return factor;
    }

    /** A sentence to add to a model's description, with a space before it; empty if no cost is flattened. */
    public String remark() {
        return ceiling < Double.POSITIVE_INFINITY ? " Prohibitive costs are flattened to fit the score." : "";
    }

    private static double flatten(double cost, double ceiling) {
        return cost <= ceiling ? cost : ceiling * (1 + Math.log(cost) - Math.log(ceiling));
    }
}

package dev.headstart.impl.lagrange;

/** A minimisation problem whose hard rows have been moved into the objective, each at a price. */
public interface Subproblem {
    /**
     * Solves the relaxed problem at these prices and returns its value.
     *
     * @param slope receives for each row what it asks for, less what the relaxed solution gives it
     */
    double solve(double[] prices, double[] slope);

    /** Moves the fractional point towards the latest relaxed solution by this weight. A weight of 1 replaces it. */
    default void blend(double weight) {}

    /** The least useful price of a row: 0 for an inequality. */
    default double lowestPrice(int row) {
        return Double.NEGATIVE_INFINITY;
    }

    /** The greatest useful price of a row. */
    default double highestPrice(int row) {
        return Double.POSITIVE_INFINITY;
    }

    /** How far a row's price should move for a unit of slope, relative to the others. Positive. */
    default double stride(int row) {
        return 1;
    }
}

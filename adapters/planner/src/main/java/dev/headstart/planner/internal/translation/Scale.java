package dev.headstart.planner.internal.translation;

import java.math.BigDecimal;

/**
 * Turns a problem's cost or profit into a cost on the score, which is minus a level.
 *
 * @param factor the score's units in one of the problem's; negative for a profit
 * @param sunk what every solution pays besides, such as for the bins of pinned items
 */
public record Scale(double factor, BigDecimal sunk) {
    /** The cost on the score. */
    public double cost(double value) {
        return factor * value + sunk.doubleValue();
    }

    /** The bound on that cost, rounded down. */
    public double bound(double value) {
        BigDecimal exact =
                new BigDecimal(factor).multiply(new BigDecimal(value)).add(sunk);
        double nearest = exact.doubleValue();
        if (Math.abs(factor) != 1) {
            // The problem's costs are then themselves roundings, of such numbers as 1234 cents / 100.
            return nearest - 4 * Math.ulp(nearest);
        }
        return new BigDecimal(nearest).compareTo(exact) > 0 ? Math.nextDown(nearest) : nearest;
    }
}

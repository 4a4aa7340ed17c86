package dev.headstart.replenishment.echelon;

import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Witness;

/**
 * A price for meeting each retailer's whole demand in each period.
 *
 * <p>Any prices prove a bound: their sum, less what each warehouse order could earn at these prices beyond its cost.
 */
public final class DemandPrices implements Witness {
    /** The {@link #kind()} of this witness. */
    public static final String KIND = "demand-prices";

    private static final double LIMIT = 1e250;

    private final double[][] rows;

    private DemandPrices(double[][] given) {
        rows = new double[given.length][];
        for (int retailer = 0; retailer < rows.length; retailer++) {
            rows[retailer] = given[retailer].clone();
            for (double price : rows[retailer]) {
                if (!(Math.abs(price) <= LIMIT)) {
                    throw new InvalidInputException("A price in row " + (retailer + 1) + " of the witness is " + price
                            + ", but must be finite and within the limit of 1e250.");
                }
            }
        }
    }

    /** One row for each retailer, with one price for each period. A price without demand counts for nothing. */
    public static DemandPrices of(double[][] rows) {
        return new DemandPrices(rows);
    }

    @Override
    public String kind() {
        return KIND;
    }

    /** The number of rows. */
    public int retailerCount() {
        return rows.length;
    }

    /** A copy of a retailer's prices. */
    public double[] row(int retailer) {
        return rows[retailer].clone();
    }
}

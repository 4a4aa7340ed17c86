package dev.headstart.location.facility;

import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Witness;

/**
 * A price for serving each customer's whole demand once, and one for each open site where their number is limited.
 *
 * <p>Any prices prove a bound: what the customers pay, less the most that a choice of sites could earn at these prices.
 */
public final class Prices implements Witness {
    /** The {@link #kind()} of this witness. */
    public static final String KIND = "prices";

    private static final double LIMIT = 1e250;

    private final double[] customerPrices;
    private final double openPrice;

    private Prices(double[] customerPrices, double openPrice) {
        this.customerPrices = customerPrices.clone();
        this.openPrice = openPrice;
        for (int customer = 0; customer < this.customerPrices.length; customer++) {
            if (!(Math.abs(this.customerPrices[customer]) <= LIMIT)) {
                throw new InvalidInputException("Price number " + (customer + 1) + " of the witness is "
                        + this.customerPrices[customer] + ", but must be finite and within the limit of 1e250.");
            }
        }
        if (!(openPrice >= 0 && openPrice <= LIMIT)) {
            throw new InvalidInputException("The openPrice of the witness is " + openPrice
                    + ", but must lie between 0 and the limit of 1e250.");
        }
    }

    /** Prices in the order of the customers. */
    public static Prices of(double[] customerPrices) {
        return new Prices(customerPrices, 0);
    }

    /** Prices in the order of the customers, and a price for each open site, which counts only under a maxOpen. */
    public static Prices of(double[] customerPrices, double openPrice) {
        return new Prices(customerPrices, openPrice);
    }

    @Override
    public String kind() {
        return KIND;
    }

    /** The number of customers. */
    public int customerCount() {
        return customerPrices.length;
    }

    /** A customer's price. */
    public double price(int customer) {
        return customerPrices[customer];
    }

    /** The price of each open site. */
    public double openPrice() {
        return openPrice;
    }
}

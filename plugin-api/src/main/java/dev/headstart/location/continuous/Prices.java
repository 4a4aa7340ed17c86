package dev.headstart.location.continuous;

import dev.headstart.internal.Inputs;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Witness;
import java.util.OptionalDouble;

/**
 * A price for serving each customer, and the way for the checker to limit what a site anywhere earns at these prices.
 *
 * <p>Any prices prove a bound: what the customers pay, less what the sites could earn beyond their opening cost.
 */
public final class Prices implements Witness {
    /** The {@link #kind()} of {@link #of}. */
    public static final String KIND = "prices";

    /** The {@link #kind()} of {@link #withCeiling}. */
    public static final String BOXED_KIND = "prices-with-ceiling";

    private static final double LIMIT = 1e150;

    private final double[] customerPrices;
    private final OptionalDouble ceiling;
    private final int boxes;

    private Prices(double[] customerPrices, OptionalDouble ceiling, int boxes) {
        this.customerPrices = customerPrices.clone();
        this.ceiling = ceiling;
        this.boxes = boxes;
        for (int customer = 0; customer < this.customerPrices.length; customer++) {
            if (!isPrice(this.customerPrices[customer])) {
                throw refused("Price number " + (customer + 1), this.customerPrices[customer]);
            }
        }
    }

    private static boolean isPrice(double value) {
        return value >= 0 && value <= LIMIT;
    }

    private static InvalidInputException refused(String what, double value) {
        return new InvalidInputException(
                what + " of the witness is " + value + ", but must lie between 0 and the limit of 1e150.");
    }

    /**
     * Prices in the order of the customers. The checker tries a site on each customer, with costs divided by the most
     * that such a restriction can lose. That takes the same time in any dimension.
     */
    public static Prices of(double[] customerPrices) {
        return new Prices(customerPrices, OptionalDouble.empty(), 0);
    }

    /**
     * Prices, and the claim that no site earns more than a ceiling. The checker halves the map into boxes until each
     * confirms that, and raises the ceiling for any box that does not. That loses nothing, but suits few dimensions.
     *
     * @param boxes how many boxes it may examine before it stops halving
     */
    public static Prices withCeiling(double[] customerPrices, double ceiling, int boxes) {
        if (!isPrice(ceiling)) {
            throw refused("The ceiling", ceiling);
        }
        return new Prices(
                customerPrices, OptionalDouble.of(ceiling), Inputs.atLeast(1, boxes, "The boxes of the witness"));
    }

    @Override
    public String kind() {
        return ceiling.isPresent() ? BOXED_KIND : KIND;
    }

    /** The number of customers. */
    public int customerCount() {
        return customerPrices.length;
    }

    /** A customer's price. */
    public double price(int customer) {
        return customerPrices[customer];
    }

    /** The most that any site is claimed to earn. */
    public OptionalDouble ceiling() {
        return ceiling;
    }

    /** How many boxes the checker may examine; 0 without a ceiling. */
    public int boxes() {
        return boxes;
    }
}

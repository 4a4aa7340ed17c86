package dev.headstart.replenishment.joint;

import dev.headstart.problem.Quantities;
import java.math.BigDecimal;

/** A price that all the units of an order pay once it reaches a quantity. See {@link Item#priceBreak}. */
public final class PriceBreak {
    private final long quantity;
    private final double price;

    PriceBreak(long quantity, double price) {
        this.quantity = quantity;
        this.price = price;
    }

    /** The least quantity that gets this price. */
    public BigDecimal quantity() {
        return Quantities.toDecimal(quantity);
    }

    /** The same in the form of {@link Quantities}. */
    public long scaledQuantity() {
        return quantity;
    }

    /** The price of a unit. */
    public double price() {
        return price;
    }
}

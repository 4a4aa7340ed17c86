package dev.headstart.replenishment.joint;

import dev.headstart.internal.Wording;
import dev.headstart.problem.Quantities;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One line of a plan: a quantity of an item, by the period in which it is ordered. */
public final class Order {
    private final int period;
    private final String item;
    private final long quantity;

    Order(int period, String item, long quantity) {
        this.period = period;
        this.item = item;
        this.quantity = quantity;
    }

    /** An order placed in this period, counted from 1. */
    public static Order of(int period, String item, double quantity) {
        return new Order(period, item, Quantities.scale(quantity, what(period, item)));
    }

    /** An order placed in this period, counted from 1. */
    public static Order of(int period, String item, BigDecimal quantity) {
        return new Order(period, item, Quantities.scale(quantity, what(period, item)));
    }

    private static String what(int period, String item) {
        return "The quantity of the order for item " + Wording.quote(item) + " in period " + period;
    }

    /** The period in which it is placed. It arrives after the item's lead time. */
    public int period() {
        return period;
    }

    /** The item's id. */
    public String item() {
        return item;
    }

    /** How much is ordered. */
    public BigDecimal quantity() {
        return Quantities.toDecimal(quantity);
    }

    long scaledQuantity() {
        return quantity;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Order order
                && period == order.period
                && quantity == order.quantity
                && item.equals(order.item);
    }

    @Override
    public int hashCode() {
        return Objects.hash(period, item, quantity);
    }

    @Override
    public String toString() {
        return Quantities.format(quantity) + " of " + Wording.quote(item) + " in period " + period;
    }
}

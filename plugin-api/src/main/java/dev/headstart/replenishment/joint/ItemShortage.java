package dev.headstart.replenishment.joint;

import dev.headstart.internal.Wording;
import dev.headstart.problem.Quantities;
import java.math.BigDecimal;
import java.util.OptionalInt;

/** A quantity of an item that no order can bring in time. See {@link JointReplenishment#shortages()}. */
public final class ItemShortage {
    private final String item;
    private final int period;
    private final long quantity;
    private final int metIn;
    private final boolean stockTarget;

    /** Takes indices; a negative {@code metIndex} stands for never. */
    ItemShortage(String item, int index, long quantity, int metIndex, boolean stockTarget) {
        this.item = item;
        this.period = index + 1;
        this.quantity = quantity;
        this.metIn = metIndex + 1;
        this.stockTarget = stockTarget;
    }

    /** The item's id. */
    public String item() {
        return item;
    }

    /** The period in which the quantity is wanted. */
    public int period() {
        return period;
    }

    /** How much is missing. */
    public BigDecimal quantity() {
        return Quantities.toDecimal(quantity);
    }

    /** The earliest period by which all of it can be there, if there is one within the horizon. */
    public OptionalInt metIn() {
        return metIn > 0 ? OptionalInt.of(metIn) : OptionalInt.empty();
    }

    /** Whether it is safety or closing stock that is missing, rather than demand. */
    public boolean isStockTarget() {
        return stockTarget;
    }

    @Override
    public String toString() {
        return "item " + Wording.quote(item) + " is short of " + Quantities.format(quantity) + " in period " + period
                + (stockTarget ? " for its safety or closing stock" : "")
                + (metIn > 0 ? ", until period " + metIn : ", until after the last period");
    }
}

package dev.headstart.replenishment.joint;

import dev.headstart.problem.Quantities;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A delivery that is already on order, due in a period or on a date. See {@link Item#receipt(int, double)}. */
public final class Receipt {
    private final int period;
    private final @Nullable LocalDate date;
    private final long quantity;

    Receipt(int period, @Nullable LocalDate date, long quantity) {
        this.period = period;
        this.date = date;
        this.quantity = quantity;
    }

    /** The period in which it is due, unless it was given by date. */
    public OptionalInt period() {
        return date == null ? OptionalInt.of(period) : OptionalInt.empty();
    }

    /** The date on which it is due, unless it was given by period. */
    public Optional<LocalDate> date() {
        return Optional.ofNullable(date);
    }

    /** How much arrives. */
    public BigDecimal quantity() {
        return Quantities.toDecimal(quantity);
    }

    long scaledQuantity() {
        return quantity;
    }
}

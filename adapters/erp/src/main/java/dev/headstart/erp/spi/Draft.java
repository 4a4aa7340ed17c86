package dev.headstart.erp.spi;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A purchase order in the ERP that is not yet confirmed.
 *
 * @param key what the ERP's interface knows it by
 * @param mark the text in the field where {@link Session#create} stores its mark
 * @param edited whether it or one of its lines was saved again or sent after it was made, or was made by another user
 * @param supplier the supplier's key
 * @param date the day of the order
 */
public record Draft(
        String key,
        String mark,
        boolean edited,
        String supplier,
        @Nullable LocalDate date,
        List<Line> lines) {
    /** Copies the lines. */
    public Draft {
        lines = List.copyOf(lines);
    }

    /**
     * A product for a warehouse, both by their keys; the warehouse's is empty if it is not yet chosen.
     *
     * @param quantity as it stands on the line, in the line's unit
     * @param stockUnits the stock units in one of the line's units
     */
    public record Line(
            String product, String warehouse, @Nullable LocalDate due, BigDecimal quantity, BigDecimal stockUnits) {}
}

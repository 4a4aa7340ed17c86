package dev.headstart.erp.spi;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

/**
 * An order that Headstart proposes.
 *
 * @param exchangeRate what one unit of the order's currency costs in the company's
 */
public record PurchaseOrder(
        Reference supplier,
        Reference warehouse,
        LocalDate date,
        String currency,
        BigDecimal exchangeRate,
        List<Line> lines) {
    /** Copies the lines. */
    public PurchaseOrder {
        lines = List.copyOf(lines);
    }

    /** The sum of the lines in the order's currency, without taxes. */
    public BigDecimal amount() {
        return lines.stream()
                .map(line -> line.quantity().multiply(line.price()))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /**
     * One product of an order.
     *
     * @param product its key and its code
     * @param unit the purchase unit, in which quantity and price are
     * @param stockUnits the stock units in one purchase unit
     */
    public record Line(
            Reference product,
            BigDecimal quantity,
            Reference unit,
            BigDecimal stockUnits,
            BigDecimal price,
            LocalDate due) {
        /** The quantity in stock units. */
        public BigDecimal stockQuantity() {
            return quantity.multiply(stockUnits);
        }
    }
}

package dev.headstart.erp.spi;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An order that Headstart proposes. Immutable. */
public final class PurchaseOrder {
    private record Fields(
            Reference supplier,
            Reference warehouse,
            LocalDate date,
            String currency,
            BigDecimal exchangeRate,
            List<Line> lines) {}

    private final Fields fields;

    private PurchaseOrder(Fields fields) {
        this.fields = fields;
    }

    /** An order. An adapter makes one only to test its {@link Session#create}. */
    public static PurchaseOrder of(
            Reference supplier,
            Reference warehouse,
            LocalDate date,
            String currency,
            BigDecimal exchangeRate,
            List<Line> lines) {
        return new PurchaseOrder(new Fields(supplier, warehouse, date, currency, exchangeRate, List.copyOf(lines)));
    }

    /** Who sells. */
    public Reference supplier() {
        return fields.supplier();
    }

    /** Where the goods go. */
    public Reference warehouse() {
        return fields.warehouse();
    }

    /** The day of the order. */
    public LocalDate date() {
        return fields.date();
    }

    /** The currency of its prices, by its ISO code. */
    public String currency() {
        return fields.currency();
    }

    /** What one unit of that currency costs in the company's. */
    public BigDecimal exchangeRate() {
        return fields.exchangeRate();
    }

    /** What is ordered. */
    public List<Line> lines() {
        return fields.lines();
    }

    /** The sum of the lines in the order's currency, without taxes. */
    public BigDecimal amount() {
        return lines().stream()
                .map(line -> line.quantity().multiply(line.price()))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PurchaseOrder same && fields.equals(same.fields);
    }

    @Override
    public int hashCode() {
        return fields.hashCode();
    }

    @Override
    public String toString() {
        return date() + " " + supplier() + " to " + warehouse() + " " + lines();
    }

    /** One product of an order. Immutable. */
    public static final class Line {
        private record LineFields(
                Reference product,
                BigDecimal quantity,
                Reference unit,
                BigDecimal stockUnits,
                BigDecimal price,
                LocalDate due) {}

        private final LineFields fields;

        private Line(LineFields fields) {
            this.fields = fields;
        }

        /** A line. */
        public static Line of(
                Reference product,
                BigDecimal quantity,
                Reference unit,
                BigDecimal stockUnits,
                BigDecimal price,
                LocalDate due) {
            return new Line(new LineFields(product, quantity, unit, stockUnits, price, due));
        }

        /** The product's key and code. */
        public Reference product() {
            return fields.product();
        }

        /** The quantity in purchase units. */
        public BigDecimal quantity() {
            return fields.quantity();
        }

        /** The purchase unit. */
        public Reference unit() {
            return fields.unit();
        }

        /** The stock units in one purchase unit. */
        public BigDecimal stockUnits() {
            return fields.stockUnits();
        }

        /** The quantity in stock units. */
        public BigDecimal stockQuantity() {
            return quantity().multiply(stockUnits());
        }

        /** The price of a purchase unit. */
        public BigDecimal price() {
            return fields.price();
        }

        /** The day of delivery. */
        public LocalDate due() {
            return fields.due();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Line same && fields.equals(same.fields);
        }

        @Override
        public int hashCode() {
            return fields.hashCode();
        }

        @Override
        public String toString() {
            return quantity() + " " + unit() + " of " + product() + " at " + price();
        }
    }
}

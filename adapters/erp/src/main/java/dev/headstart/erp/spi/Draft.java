package dev.headstart.erp.spi;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A purchase order in the ERP that is not yet confirmed. Immutable; each setter returns a changed copy. */
public final class Draft {
    private record Fields(
            String key,
            String supplier,
            List<Line> lines,
            @Nullable LocalDate date,
            String mark,
            boolean isEdited) {}

    private final Fields fields;

    private Draft(Fields fields) {
        this.fields = fields;
    }

    /** A draft with no mark, which Headstart counts as supply and leaves alone. The supplier goes by its key. */
    public static Draft of(String key, String supplier, List<Line> lines) {
        return new Draft(new Fields(key, supplier, List.copyOf(lines), null, "", false));
    }

    /** What the ERP's interface knows it by. */
    public String key() {
        return fields.key();
    }

    /** The supplier's key. */
    public String supplier() {
        return fields.supplier();
    }

    /** What is ordered. */
    public List<Line> lines() {
        return fields.lines();
    }

    /** Sets the day of the order. */
    public Draft date(@Nullable LocalDate day) {
        return new Draft(new Fields(key(), supplier(), lines(), day, mark(), isEdited()));
    }

    /** The day of the order. */
    public Optional<LocalDate> date() {
        return Optional.ofNullable(fields.date());
    }

    /**
     * Sets what tells whether Headstart may replace it.
     *
     * @param text the text in the field where {@link Session#create} stores its mark
     * @param isEdited whether it or a line was saved again or sent after it was made, or another user made it
     */
    public Draft mark(String text, boolean isEdited) {
        return new Draft(new Fields(key(), supplier(), lines(), fields.date(), text, isEdited));
    }

    /** The text in the field of the mark. */
    public String mark() {
        return fields.mark();
    }

    /** Whether anybody but Headstart has had a hand in it. */
    public boolean isEdited() {
        return fields.isEdited();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Draft same && fields.equals(same.fields);
    }

    @Override
    public int hashCode() {
        return fields.hashCode();
    }

    @Override
    public String toString() {
        return "Draft " + key() + " " + lines();
    }

    /** A product for a warehouse. Immutable; each setter returns a changed copy. */
    public static final class Line {
        private record LineFields(
                String product,
                String warehouse,
                BigDecimal quantity,
                BigDecimal stockUnits,
                @Nullable LocalDate due) {}

        private final LineFields fields;

        private Line(LineFields fields) {
            this.fields = fields;
        }

        /** A line without a date. Product and warehouse go by their keys. */
        public static Line of(String product, String warehouse, BigDecimal quantity, BigDecimal stockUnits) {
            return new Line(new LineFields(product, warehouse, quantity, stockUnits, null));
        }

        /** The product's key. */
        public String product() {
            return fields.product();
        }

        /** The warehouse's key, without characters if none is chosen yet. */
        public String warehouse() {
            return fields.warehouse();
        }

        /** The quantity as it stands on the line, in the line's unit. */
        public BigDecimal quantity() {
            return fields.quantity();
        }

        /** The stock units in one of the line's units. */
        public BigDecimal stockUnits() {
            return fields.stockUnits();
        }

        /** Sets the day of delivery. */
        public Line due(@Nullable LocalDate day) {
            return new Line(new LineFields(product(), warehouse(), quantity(), stockUnits(), day));
        }

        /** The day of delivery. */
        public Optional<LocalDate> due() {
            return Optional.ofNullable(fields.due());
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
            return quantity() + " of " + product();
        }
    }
}

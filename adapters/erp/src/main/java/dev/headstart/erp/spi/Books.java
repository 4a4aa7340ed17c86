package dev.headstart.erp.spi;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What an adapter has read. Each setter changes and returns this object. */
public final class Books {
    /** What a quantity is. */
    public enum Kind {
        /** On hand now, reserved goods included. It may be negative. */
        STOCK,
        /** The least stock to keep. */
        SAFETY_STOCK,
        /** Promised to a customer and not yet delivered. It consumes the forecast. */
        SALE,
        /** Due to leave for another reason, such as production or a transfer. It adds to the forecast. */
        ISSUE,
        /** Due to arrive, and not in a draft. */
        SUPPLY,
        /** Delivered to a customer in the past; a return is negative. */
        DELIVERY
    }

    /** A quantity in stock units, of a product at a warehouse, both by their keys. Entries of one kind add up. */
    public static final class Entry {
        private final Kind kind;
        private final String product;
        private final String warehouse;
        private final @Nullable LocalDate date;
        private final BigDecimal quantity;

        private Entry(Kind kind, String product, String warehouse, @Nullable LocalDate date, BigDecimal quantity) {
            this.kind = kind;
            this.product = product;
            this.warehouse = warehouse;
            this.date = date;
            this.quantity = quantity;
        }

        /** What the quantity is. */
        public Kind kind() {
            return kind;
        }

        /** The product's key. */
        public String product() {
            return product;
        }

        /** The warehouse's key, as it was added. */
        public String warehouse() {
            return warehouse;
        }

        /** The day on which it is due, or was delivered. */
        public Optional<LocalDate> date() {
            return Optional.ofNullable(date);
        }

        /** The quantity in stock units. */
        public BigDecimal quantity() {
            return quantity;
        }
    }

    private final String currency;
    private final List<Reference> warehouses = new ArrayList<>();
    private final List<Product> products = new ArrayList<>();
    private final List<Entry> entries = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    private Books(String currency) {
        this.currency = currency;
    }

    /** Empty books of a company that keeps them in this currency. */
    public static Books in(String currency) {
        return new Books(currency);
    }

    /** The company's currency. */
    public String currency() {
        return currency;
    }

    /** Adds a warehouse. */
    public Books warehouse(Reference warehouse) {
        warehouses.add(warehouse);
        return this;
    }

    /** The warehouses. */
    public List<Reference> warehouses() {
        return Collections.unmodifiableList(warehouses);
    }

    /** Adds a product. Add all that are kept in stock, those that are archived or not bought too. */
    public Books product(Product product) {
        products.add(product);
        return this;
    }

    /** The products. */
    public List<Product> products() {
        return Collections.unmodifiableList(products);
    }

    /**
     * Adds an {@link Entry}. It is left out of the plan if its product or warehouse is never added. An empty warehouse
     * stands for the one in which the product is most in demand.
     */
    public Books add(Kind kind, String product, String warehouse, @Nullable LocalDate date, BigDecimal quantity) {
        if (quantity.signum() != 0) {
            entries.add(new Entry(kind, product, warehouse, date, quantity));
        }
        return this;
    }

    /**
     * Adds a stock move that is not yet done. It counts only where it enters or leaves a warehouse.
     *
     * @param from the warehouse that it leaves, or null if it comes from outside
     * @param to the warehouse that it enters, or null
     * @param leavesAs {@code SALE} or {@code ISSUE}
     */
    public Books move(
            String product,
            @Nullable String from,
            @Nullable String to,
            Kind leavesAs,
            @Nullable LocalDate date,
            BigDecimal quantity) {
        if (from != null && !from.equals(to)) {
            add(leavesAs, product, from, date, quantity);
        }
        if (to != null && !to.equals(from)) {
            add(Kind.SUPPLY, product, to, date, quantity);
        }
        return this;
    }

    /** The quantities. */
    public List<Entry> entries() {
        return Collections.unmodifiableList(entries);
    }

    /** Adds a sentence for the user, about something that could not be read as it stands. */
    public Books note(String sentence) {
        notes.add(sentence);
        return this;
    }

    /** The sentences for the user. */
    public List<String> notes() {
        return Collections.unmodifiableList(notes);
    }
}

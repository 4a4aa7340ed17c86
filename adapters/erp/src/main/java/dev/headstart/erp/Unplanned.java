package dev.headstart.erp;

import java.util.Optional;

/** An item that is needed, and for which nothing is proposed. */
public final class Unplanned {
    private final String item;
    private final String warehouse;
    private final String reason;

    Unplanned(String item, String warehouse, String reason) {
        this.item = item;
        this.warehouse = warehouse;
        this.reason = reason;
    }

    /** The item's code. */
    public String item() {
        return item;
    }

    /** The warehouse's name; empty where the reason concerns none. */
    public Optional<String> warehouse() {
        return warehouse.isEmpty() ? Optional.empty() : Optional.of(warehouse);
    }

    /** Why, in sentences for an end user. */
    public String reason() {
        return reason;
    }

    @Override
    public String toString() {
        return item + (warehouse.isEmpty() ? "" : " at " + warehouse) + ": " + reason;
    }
}

package dev.headstart.erp.spi;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A supplier, a warehouse, a product or a unit. Immutable. */
public final class Reference {
    private final String key;
    private final String name;

    private Reference(String key, String name) {
        this.key = key;
        this.name = name;
    }

    /** The one with this key and this name. */
    public static Reference of(String key, String name) {
        return new Reference(key, name);
    }

    /** What the ERP's interface knows it by. */
    public String key() {
        return key;
    }

    /** What people know it by, in settings and results. */
    public String name() {
        return name;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Reference same && key.equals(same.key) && name.equals(same.name);
    }

    @Override
    public int hashCode() {
        return Objects.hash(key, name);
    }

    @Override
    public String toString() {
        return name;
    }
}

package dev.headstart.packing.bins;

import dev.headstart.internal.Inputs;
import dev.headstart.internal.Wording;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** One way to fill a bin, and the number of bins that are packed that way. Immutable. */
public final class Pattern {
    private final String type;
    private final int count;
    private final Map<String, Integer> items;

    private Pattern(String type, int count, Map<String, Integer> items) {
        this.type = type;
        this.count = count;
        this.items = Collections.unmodifiableMap(new LinkedHashMap<>(items));
    }

    /**
     * A pattern.
     *
     * @param type the id of the bin type
     * @param count the number of bins
     * @param items the pieces in each of these bins, by item id
     */
    public static Pattern of(String type, int count, Map<String, Integer> items) {
        if (count < 0) {
            Inputs.atLeast(0, count, "The count of a pattern of bin " + Wording.quote(type));
        }
        items.forEach((item, pieces) -> {
            if (pieces < 0) {
                Inputs.atLeast(
                        0, pieces, "The count of item " + Wording.quote(item) + " in bin " + Wording.quote(type));
            }
        });
        return new Pattern(type, count, items);
    }

    /** The id of the bin type. */
    public String type() {
        return type;
    }

    /** The number of bins that are packed this way. */
    public int count() {
        return count;
    }

    /** The pieces in each of these bins, by item id. */
    public Map<String, Integer> items() {
        return items;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Pattern pattern
                && count == pattern.count
                && type.equals(pattern.type)
                && items.equals(pattern.items);
    }

    @Override
    public int hashCode() {
        return Objects.hash(type, count, items);
    }

    @Override
    public String toString() {
        return count + " x " + type + " " + items;
    }
}

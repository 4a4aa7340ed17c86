package dev.headstart.packing.bins;

import dev.headstart.internal.Inputs;
import dev.headstart.internal.Wording;
import java.math.BigDecimal;
import java.util.List;

/** A number of equal pieces to pack. Immutable: each setter returns a changed copy. */
public final class Item {
    private final String id;
    private final long[] size;
    private final int count;

    private Item(String id, long[] size, int count) {
        this.id = id;
        this.size = size;
        this.count = count;
    }

    /** One piece, which still needs a size. */
    public static Item named(String id) {
        return new Item(Inputs.id(id, "packing item"), new long[0], 1);
    }

    /** The same with this size for each piece: one number for each dimension, such as weight and volume. */
    public Item size(double first, double... more) {
        return new Item(id, Measures.scale(first, more, "The size of " + this), count);
    }

    /** The same with this size for each piece: one number for each dimension. */
    public Item size(List<BigDecimal> values) {
        return new Item(id, Measures.scale(values, "The size of " + this), count);
    }

    /** The size of one piece, by dimension. */
    public List<BigDecimal> size() {
        return Measures.decimals(size);
    }

    /** The same with this many pieces, which may be 0. */
    public Item count(int pieces) {
        return new Item(id, size, Inputs.atLeast(0, pieces, "The count of " + this));
    }

    /** The number of pieces. */
    public int count() {
        return count;
    }

    /** Its name. */
    public String id() {
        return id;
    }

    long[] scaledSize() {
        return size;
    }

    @Override
    public String toString() {
        return "item " + Wording.quote(id);
    }
}

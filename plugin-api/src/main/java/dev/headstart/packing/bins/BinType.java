package dev.headstart.packing.bins;

import dev.headstart.internal.Inputs;
import dev.headstart.internal.Wording;
import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalInt;

/** A kind of bin, with its cost and supply. Immutable: each setter returns a changed copy. */
public final class BinType {
    private final String id;
    private final long[] capacity;
    private final double cost;
    private final OptionalInt count;

    private BinType(String id, long[] capacity, double cost, OptionalInt count) {
        this.id = id;
        this.capacity = capacity;
        this.cost = cost;
        this.count = count;
    }

    /** Bins that cost 1 each, in unlimited supply, which still need a capacity. */
    public static BinType named(String id) {
        return new BinType(Inputs.id(id, "bin"), new long[0], 1, OptionalInt.empty());
    }

    /** The same with this capacity: one number for each dimension, such as weight and volume. */
    public BinType capacity(double first, double... more) {
        return new BinType(id, Measures.scale(first, more, "The capacity of " + this), cost, count);
    }

    /** The same with this capacity: one number for each dimension. */
    public BinType capacity(List<BigDecimal> values) {
        return new BinType(id, Measures.scale(values, "The capacity of " + this), cost, count);
    }

    /** What one bin holds, by dimension. */
    public List<BigDecimal> capacity() {
        return Measures.decimals(capacity);
    }

    /** The same with this cost for each bin that is used. */
    public BinType cost(double each) {
        return new BinType(id, capacity, Inputs.cost(each, "The cost of " + this), count);
    }

    /** The cost of each bin that is used. */
    public double cost() {
        return cost;
    }

    /** The same with only this many bins in supply, which may be 0. */
    public BinType count(int bins) {
        return new BinType(id, capacity, cost, OptionalInt.of(Inputs.atLeast(0, bins, "The count of " + this)));
    }

    /** The number of bins in supply; empty if it is unlimited. */
    public OptionalInt count() {
        return count;
    }

    /** Its name. */
    public String id() {
        return id;
    }

    long[] scaledCapacity() {
        return capacity;
    }

    @Override
    public String toString() {
        return "bin " + Wording.quote(id);
    }
}

package dev.headstart.packing.bins;

import dev.headstart.internal.Inputs;
import dev.headstart.problem.Quantities;
import dev.headstart.problem.Witness;
import java.math.BigDecimal;

/**
 * A threshold in one dimension. Pieces smaller than it count as nothing, and pieces that leave less than it in the
 * largest bin count as that whole bin. Checked in linear time. The bound L2 of Martello and Toth (1990).
 */
public final class SizeThreshold implements Witness {
    /** The {@link #kind()} of this witness. */
    public static final String KIND = "size-threshold";

    private final int dimension;
    private final long threshold;

    private SizeThreshold(int dimension, long threshold) {
        this.dimension = dimension;
        this.threshold = threshold;
    }

    /** A threshold in a dimension, counted from 0. One above half of the largest capacity counts as that half. */
    public static SizeThreshold of(int dimension, BigDecimal threshold) {
        return new SizeThreshold(
                Inputs.atLeast(0, dimension, "The dimension of a threshold"),
                Quantities.scale(threshold, "The threshold"));
    }

    @Override
    public String kind() {
        return KIND;
    }

    /** The dimension, counted from 0. */
    public int dimension() {
        return dimension;
    }

    /** The threshold. */
    public BigDecimal threshold() {
        return Quantities.toDecimal(threshold);
    }

    long scaledThreshold() {
        return threshold;
    }
}

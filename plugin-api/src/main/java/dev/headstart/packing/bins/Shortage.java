package dev.headstart.packing.bins;

import dev.headstart.problem.Witness;
import java.util.Arrays;

/**
 * Evidence that no plan exists: items that fit no bin in supply, or that need more in some dimension than all the bins
 * that can take any of them hold.
 */
public final class Shortage implements Witness {
    /** The {@link #kind()} of this witness. */
    public static final String KIND = "shortage";

    private final int[] items;

    private Shortage(int[] items) {
        this.items = Arrays.stream(items).sorted().distinct().toArray();
    }

    /** The shortage of the items with these numbers. */
    public static Shortage of(int... items) {
        return new Shortage(items);
    }

    @Override
    public String kind() {
        return KIND;
    }

    /** The items' numbers, in order. */
    public int[] items() {
        return items.clone();
    }
}

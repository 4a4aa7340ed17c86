package dev.headstart.replenishment.distribution;

import dev.headstart.problem.Witness;

/**
 * Proves that no plan exists: this retailer has demand, and no lane leads to it.
 *
 * @param retailer the retailer's id
 */
public record UnreachableRetailer(String retailer) implements Witness {
    /** The {@link #kind()} of this witness. */
    public static final String KIND = "unreachable-retailer";

    @Override
    public String kind() {
        return KIND;
    }
}

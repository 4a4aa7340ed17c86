package dev.headstart.replenishment.distribution;

import dev.headstart.problem.Witness;

/**
 * Proves that no plan exists: this retailer has demand, and no lane leads to it.
 */
public final class UnreachableRetailer implements Witness {
    /** The {@link #kind()} of this witness. */
    public static final String KIND = "unreachable-retailer";

    private final String retailer;

    private UnreachableRetailer(String retailer) {
        this.retailer = retailer;
    }

    /** The witness for the retailer with this id. */
    public static UnreachableRetailer of(String retailer) {
        return new UnreachableRetailer(retailer);
    }

    /** The retailer's id. */
    public String retailer() {
        return retailer;
    }

    @Override
    public String kind() {
        return KIND;
    }
}

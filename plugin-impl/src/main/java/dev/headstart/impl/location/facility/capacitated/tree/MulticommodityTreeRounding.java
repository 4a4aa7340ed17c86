package dev.headstart.impl.location.facility.capacitated.tree;

import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.spi.Applicability;

/**
 * {@link TreeRounding} for several commodities that share the capacity, each at costs of its own.
 *
 * <p>The factor is the same p + 1, provided that no customer's cost falls on the way out from it along the tree. A
 * customer's demand for each commodity is a customer of its own. Blanco (2012), section 3.9, except that capacity must
 * be allowed to pass from one commodity to another.
 */
public final class MulticommodityTreeRounding extends PathRounding {
    /** For the service loader. */
    public MulticommodityTreeRounding() {
        super(
                "cfl-tree-multicommodity",
                "LP rounding for commodities that share equal capacities on a tree: factor p + 1 for p paths.");
    }

    @Override
    public Applicability applicability(FacilityLocation problem) {
        return rules(problem).applicability();
    }
}

package dev.headstart.impl.location.facility.network;

/**
 * The start of one customer's list of usable sites, by rising cost and then by number. Never changed once made.
 *
 * <p>How long the list happens to be depends on what has been asked for, and by which thread. So no result may.
 */
public final class Candidates {
    /** The sites; a site's place here is its rank. */
    public final int[] sites;

    /** The cost of the customer's whole demand from each. */
    public final double[] costs;

    /** The cost of the cheapest usable site that is not listed; infinite if all are. */
    public final double horizon;

    Candidates(int[] sites, double[] costs, double horizon) {
        this.sites = sites;
        this.costs = costs;
        this.horizon = horizon;
    }

    /** Whether every usable site is listed. */
    public boolean isComplete() {
        return horizon == Double.POSITIVE_INFINITY;
    }
}

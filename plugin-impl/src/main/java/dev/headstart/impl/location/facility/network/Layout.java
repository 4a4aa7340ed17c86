package dev.headstart.impl.location.facility.network;

/** A choice of open sites with the cost of the best plan known for it. Never changed once made. */
public final class Layout {
    /** By site. */
    public final boolean[] open;

    /** Infinite if no plan is known. */
    public final double cost;

    /** Takes the array as it is. */
    public Layout(boolean[] open, double cost) {
        this.open = open;
        this.cost = cost;
    }

    /** A 64-bit hash by which searches recognise a choice that they have seen. */
    public static long fingerprint(boolean[] open) {
        long hash = 0;
        for (int site = 0; site < open.length; site++) {
            if (open[site]) {
                hash = (hash + site + 1) * 0x9E3779B97F4A7C15L;
                hash ^= hash >>> 29;
            }
        }
        return hash;
    }

    /** The number of sites that one layout opens and the other does not. */
    public int distanceTo(Layout other) {
        int distance = 0;
        for (int site = 0; site < open.length; site++) {
            distance += open[site] == other.open[site] ? 0 : 1;
        }
        return distance;
    }
}

package dev.headstart.impl.location.layers;

/** A cost that depends on which sites are open, seen one level at a time while the other levels stay as they are. */
public interface Layers {
    /** The first site of each level that may change, and then the number of sites. */
    int[] levelStarts();

    /** The cost of opening a site. */
    double openingCost(int site);

    /** The number of customers. */
    int customerCount();

    /** What a customer costs when it is not served. Finite. */
    double fallback(int customer);

    /** Prepares for calls of {@link #ways} on this level and these sites, and returns the work that they will take. */
    long prepare(int level, boolean[] open);

    /**
     * Lists sites of the level, open or not, each once with the customer's least cost through it and open sites of the
     * other levels. Sites that are no better than the fallback, or than two open ones in the list, may be left out.
     *
     * @return the length of the list
     */
    int ways(int level, boolean[] open, int customer, int[] sites, double[] costs);
}

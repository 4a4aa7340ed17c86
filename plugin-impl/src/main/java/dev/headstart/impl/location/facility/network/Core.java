package dev.headstart.impl.location.facility.network;

import java.util.Arrays;

/**
 * The pairs that have mattered so far, by site: the start of each customer's list, turned around.
 *
 * <p>A pair keeps its slot in its site's arrays as the core grows. One core belongs to one line of work, not to a
 * solve, since the order of the slots depends on what was asked for.
 */
public final class Core {
    /** By site and slot. */
    public final int[][] customers;

    /** By site and slot. */
    public final double[][] costs;

    /** By site and slot: the site's rank in the customer's list. */
    public final int[][] ranks;

    /** The slots in use, by site. */
    public final int[] sizes;

    private final Network network;
    private final int[] included;
    private final double[] horizons;
    private long pairCount;

    /** An empty core. */
    public Core(Network network) {
        this.network = network;
        customers = new int[network.siteCount][0];
        costs = new double[network.siteCount][0];
        ranks = new int[network.siteCount][0];
        sizes = new int[network.siteCount];
        included = new int[network.customerCount];
        horizons = new double[network.customerCount];
        Arrays.fill(horizons, Double.NEGATIVE_INFINITY);
    }

    /** Includes all of a customer's pairs that cost less than this. */
    public void includeBelow(int customer, double cost) {
        while (horizons[customer] < cost) {
            includeNext(customer);
        }
    }

    /** Includes a customer's first pairs, as many as this if there are so many. */
    public void includeFirst(int customer, int count) {
        while (included[customer] < count && horizons[customer] < Double.POSITIVE_INFINITY) {
            includeNext(customer);
        }
    }

    private void includeNext(int customer) {
        int rank = included[customer];
        Candidates list = network.withRank(customer, rank);
        if (rank < list.sites.length) {
            append(list.sites[rank], customer, list.costs[rank], rank);
            included[customer]++;
        }
        horizons[customer] = rank + 1 < list.sites.length ? list.costs[rank + 1] : list.horizon;
    }

    private void append(int site, int customer, double cost, int rank) {
        int slot = sizes[site]++;
        if (slot == customers[site].length) {
            int length = Math.min(network.customerCount, 16 + slot + slot / 2);
            customers[site] = Arrays.copyOf(customers[site], length);
            costs[site] = Arrays.copyOf(costs[site], length);
            ranks[site] = Arrays.copyOf(ranks[site], length);
        }
        customers[site][slot] = customer;
        costs[site][slot] = cost;
        ranks[site][slot] = rank;
        pairCount++;
    }

    /** The number of pairs included. */
    public long pairCount() {
        return pairCount;
    }

    /** Drops all pairs, and keeps the memory. */
    public void clear() {
        Arrays.fill(sizes, 0);
        Arrays.fill(included, 0);
        Arrays.fill(horizons, Double.NEGATIVE_INFINITY);
        pairCount = 0;
    }
}

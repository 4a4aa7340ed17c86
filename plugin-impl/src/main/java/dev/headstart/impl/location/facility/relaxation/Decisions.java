package dev.headstart.impl.location.facility.relaxation;

import dev.headstart.impl.location.facility.network.Network;
import java.util.Arrays;

/** What is settled in one case of a search tree: sites that are open or closed, and pairs that are used or not. */
public final class Decisions {
    final boolean[] open;
    final boolean[] closed;
    /** By site: the capacity that the used pairs leave; negative if they do not fit. */
    final long[] room;
    /** By site: the cost of the used pairs. */
    final double[] committedCosts;
    /** By customer: the pairs that are used. */
    final int[] timesServed;

    private final Network network;
    private final int[][] settledCustomers;
    private final int[][] servedCustomers;

    Decisions(Network network) {
        this.network = network;
        open = new boolean[network.siteCount];
        closed = new boolean[network.siteCount];
        room = new long[network.siteCount];
        committedCosts = new double[network.siteCount];
        timesServed = new int[network.customerCount];
        settledCustomers = new int[network.siteCount][];
        servedCustomers = new int[network.siteCount][];
        clear();
    }

    /** Leaves only what the problem itself forces. */
    public void clear() {
        System.arraycopy(network.forcedOpen, 0, open, 0, open.length);
        System.arraycopy(network.forcedClosed, 0, closed, 0, closed.length);
        System.arraycopy(network.capacities, 0, room, 0, room.length);
        Arrays.fill(committedCosts, 0);
        Arrays.fill(timesServed, 0);
        Arrays.fill(settledCustomers, new int[0]);
        Arrays.fill(servedCustomers, new int[0]);
    }

    /** Settles a free site. */
    public void settleSite(int site, boolean isOpen) {
        (isOpen ? open : closed)[site] = true;
    }

    /** Settles a usable pair. Using it opens its site. */
    public void settlePair(int customer, int site, boolean isUsed) {
        settledCustomers[site] = with(settledCustomers[site], customer);
        if (isUsed) {
            servedCustomers[site] = with(servedCustomers[site], customer);
            open[site] = true;
            room[site] -= network.demands[customer];
            committedCosts[site] += network.cost(customer, site);
            timesServed[customer]++;
        }
    }

    private static int[] with(int[] customers, int customer) {
        int[] longer = Arrays.copyOf(customers, customers.length + 1);
        longer[customers.length] = customer;
        return longer;
    }

    /** Whether the site is neither open nor closed yet. */
    public boolean isFree(int site) {
        return !open[site] && !closed[site];
    }

    /** Whether the site is settled as open. */
    public boolean isOpen(int site) {
        return open[site];
    }

    /** Whether the pair can still go either way. */
    public boolean isFree(int customer, int site) {
        return !closed[site]
                && timesServed[customer] < network.redundancies[customer]
                && network.demands[customer] <= room[site]
                && !isSettled(customer, site);
    }

    boolean isSettled(int customer, int site) {
        for (int settled : settledCustomers[site]) {
            if (settled == customer) {
                return true;
            }
        }
        return false;
    }

    /** The customers whom the site is settled to serve. */
    public int[] served(int site) {
        return servedCustomers[site];
    }
}

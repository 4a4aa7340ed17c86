package dev.headstart.impl.location.facility.transport;

import dev.headstart.impl.location.facility.network.Candidates;
import dev.headstart.impl.location.facility.network.Network;
import java.util.Arrays;

/** Each customer's open sites by rising cost, found as far as they are asked for. A penalty ends the list as a site. */
public final class OpenLists {
    /** By customer and place. The number of sites stands for going unserved. */
    public final int[][] sites;

    /** By customer and place. */
    public final double[][] costs;

    private static final int EXHAUSTED = -1;

    private final Network network;
    private final int[] sizes;
    private final int[] nextRanks;
    private boolean[] open = new boolean[0];
    private long work;

    OpenLists(Network network) {
        this.network = network;
        sites = new int[network.customerCount][4];
        costs = new double[network.customerCount][4];
        sizes = new int[network.customerCount];
        nextRanks = new int[network.customerCount];
    }

    void reset(boolean[] openSites) {
        open = openSites;
        Arrays.fill(sizes, 0);
        Arrays.fill(nextRanks, 0);
    }

    /** Leaves a customer no choice but this entry. */
    void pin(int customer, int site, double cost) {
        append(customer, site, cost);
        nextRanks[customer] = EXHAUSTED;
    }

    /** Whether the customer has an entry at this place. Ask in order, and only then read the arrays. */
    public boolean has(int customer, int place) {
        return place < sizes[customer] || (nextRanks[customer] != EXHAUSTED && findNext(customer));
    }

    private boolean findNext(int customer) {
        int rank = nextRanks[customer];
        Candidates list = network.withRank(customer, rank);
        while (rank < list.sites.length && list.costs[rank] <= network.penalties[customer]) {
            if (open[list.sites[rank]]) {
                work += rank + 4 - nextRanks[customer];
                nextRanks[customer] = rank + 1;
                append(customer, list.sites[rank], list.costs[rank]);
                return true;
            }
            if (++rank == list.sites.length) {
                list = network.withRank(customer, rank);
            }
        }
        nextRanks[customer] = EXHAUSTED;
        if (!network.mustServe(customer)) {
            append(customer, network.siteCount, network.penalties[customer]);
        }
        return !network.mustServe(customer);
    }

    private void append(int customer, int site, double cost) {
        int place = sizes[customer]++;
        if (place == sites[customer].length) {
            sites[customer] = Arrays.copyOf(sites[customer], 2 * place);
            costs[customer] = Arrays.copyOf(costs[customer], 2 * place);
        }
        sites[customer][place] = site;
        costs[customer][place] = cost;
    }

    long takeWork() {
        long done = work;
        work = 0;
        return done;
    }
}

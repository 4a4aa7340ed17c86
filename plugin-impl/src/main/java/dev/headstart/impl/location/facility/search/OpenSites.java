package dev.headstart.impl.location.facility.search;

import dev.headstart.impl.location.facility.network.Candidates;
import dev.headstart.impl.location.facility.network.Core;
import dev.headstart.impl.location.facility.network.Layout;
import dev.headstart.impl.location.facility.network.Network;
import java.util.Arrays;

/**
 * A choice of sites that knows what opening or closing each one would cost. A flip touches only the customers whose
 * serving sites or next best site it changes. Resende and Werneck (2007), extended to redundancy and penalties.
 */
final class OpenSites {
    final boolean[] open;
    final Core core;
    /** By customer: the cost of its dearest delivery, and that of the next open site after it; at most the ceiling. */
    final double[] lastCosts;

    final double[] spareCosts;
    /** By customer: the rank at which the scan for the spare site ended. Open sites before it serve the customer. */
    final int[] spareRanks;
    /** By site: whether one of its customers has changed since its swaps were last worked out. */
    final boolean[] stale;

    long work;

    private final Network network;
    private final Ceilings ceilings;
    private final double[] flipCosts;
    private final int[] lastRanks;
    private final int[] missing;
    private final double[] serviceCosts;
    private final int[] affected;
    private int openCount;
    private double cost;

    OpenSites(Network network, Ceilings ceilings) {
        this.network = network;
        this.ceilings = ceilings;
        core = new Core(network);
        open = new boolean[network.siteCount];
        stale = new boolean[network.siteCount];
        flipCosts = new double[network.siteCount];
        lastCosts = new double[network.customerCount];
        spareCosts = new double[network.customerCount];
        serviceCosts = new double[network.customerCount];
        spareRanks = new int[network.customerCount];
        lastRanks = new int[network.customerCount];
        missing = new int[network.customerCount];
        affected = new int[network.customerCount];
    }

    /** Starts again from these sites, with the forced ones put right. */
    void reset(boolean[] wanted) {
        core.clear();
        openCount = 0;
        cost = 0;
        for (int site = 0; site < open.length; site++) {
            open[site] = network.forcedOpen[site] || (wanted[site] && !network.forcedClosed[site]);
            flipCosts[site] = open[site] ? -network.openingCosts[site] : network.openingCosts[site];
            openCount += open[site] ? 1 : 0;
            cost += open[site] ? network.openingCosts[site] : 0;
        }
        Arrays.fill(stale, true);
        for (int customer = 0; customer < network.customerCount; customer++) {
            locate(customer);
            account(customer, 1);
        }
        work += 8 * core.pairCount();
    }

    void flip(int site) {
        int count = 0;
        int[] customers = core.customers[site];
        int[] ranks = core.ranks[site];
        for (int slot = 0; slot < core.sizes[site]; slot++) {
            affected[count] = customers[slot];
            count += ranks[slot] <= spareRanks[customers[slot]] ? 1 : 0;
            if (count == affected.length) {
                break;
            }
        }
        work += core.sizes[site];
        for (int place = 0; place < count; place++) {
            account(affected[place], -1);
        }
        open[site] = !open[site];
        stale[site] = true;
        openCount += open[site] ? 1 : -1;
        cost += open[site] ? network.openingCosts[site] : -network.openingCosts[site];
        flipCosts[site] = open[site] ? -network.openingCosts[site] : network.openingCosts[site];
        for (int place = 0; place < count; place++) {
            locate(affected[place]);
            account(affected[place], 1);
        }
    }

    /** Finds a customer's serving sites and its spare. */
    private void locate(int customer) {
        double ceiling = ceilings.costs[customer];
        int needed = network.redundancies[customer];
        double paid = 0;
        int rank = 0;
        lastCosts[customer] = ceiling;
        spareCosts[customer] = ceiling;
        Candidates list = network.candidates(customer);
        while (rank < list.sites.length && list.costs[rank] <= ceiling) {
            if (open[list.sites[rank]]) {
                if (needed == 0) {
                    spareCosts[customer] = list.costs[rank];
                    break;
                }
                paid += list.costs[rank];
                lastRanks[customer] = rank;
                lastCosts[customer] = --needed == 0 ? list.costs[rank] : ceiling;
            }
            if (++rank == list.sites.length) {
                list = network.withRank(customer, rank);
            }
        }
        spareRanks[customer] = rank;
        lastRanks[customer] = needed > 0 ? rank - 1 : lastRanks[customer];
        missing[customer] = needed;
        serviceCosts[customer] = paid + needed * ceiling;
        core.includeFirst(customer, rank + 1);
        work += rank + 30;
    }

    /** Adds a customer's part in the cost and in the flips, or with a sign of -1 takes it out. */
    private void account(int customer, double sign) {
        int lastRank = lastRanks[customer];
        Candidates list = network.withRank(customer, Math.max(0, lastRank));
        double last = lastCosts[customer];
        for (int rank = 0; rank <= lastRank; rank++) {
            int site = list.sites[rank];
            if (open[site]) {
                flipCosts[site] += sign * (spareCosts[customer] - list.costs[rank]);
                stale[site] = true;
            } else {
                flipCosts[site] -= sign * (last - list.costs[rank]);
            }
        }
        cost += sign * serviceCosts[customer];
        work += 2L * lastRank + 10;
    }

    double flipCost(int site) {
        return flipCosts[site];
    }

    int openCount() {
        return openCount;
    }

    /** The running cost, which drifts in its last digits. */
    double cost() {
        return cost;
    }

    /** A copy with its cost added up afresh, and with a site opened for each customer who has only the ceiling. */
    Layout layout() {
        boolean[] sites = open.clone();
        double total = 0;
        for (int site = 0; site < open.length; site++) {
            total += open[site] ? network.openingCosts[site] : 0;
        }
        boolean feasible = openCount <= network.maxOpen;
        for (int customer = 0; customer < missing.length; customer++) {
            total += serviceCosts[customer];
            if (missing[customer] > 0 && ceilings.costs[customer] < network.penalties[customer]) {
                feasible &= rescue(customer, sites);
            }
        }
        cost = total;
        work += open.length + missing.length;
        return new Layout(sites, feasible ? total : Double.POSITIVE_INFINITY);
    }

    private boolean rescue(int customer, boolean[] sites) {
        int first = ceilings.rescueRanks[customer];
        int end = first + network.redundancies[customer];
        Candidates list = network.withRank(customer, end);
        int opened = 0;
        for (int rank = first;
                first >= 0 && opened < missing[customer] && rank < Math.min(end, list.sites.length);
                rank++) {
            opened += open[list.sites[rank]] ? 0 : 1;
            sites[list.sites[rank]] = true;
        }
        return opened == missing[customer];
    }
}

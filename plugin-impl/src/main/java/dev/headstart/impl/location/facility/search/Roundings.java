package dev.headstart.impl.location.facility.search;

import dev.headstart.impl.arrays.KeySort;
import dev.headstart.impl.location.facility.network.Candidates;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.spi.Context;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Rough choices of sites, for a search to start from. */
public final class Roundings {
    private Roundings() {}

    /** Opens each site with its share as the chance. */
    public static boolean[] atRandom(double[] openShares, SplittableRandom random) {
        boolean[] open = new boolean[openShares.length];
        for (int site = 0; site < open.length; site++) {
            open[site] = random.nextDouble() < openShares[site];
        }
        return open;
    }

    /** Opens the sites with the largest shares, as many as the shares add up to. */
    public static boolean[] largest(double[] openShares) {
        int[] order = KeySort.order(openShares);
        boolean[] open = new boolean[order.length];
        long count = Math.min(order.length, Math.round(Arrays.stream(openShares).sum()));
        for (int rank = 1; rank <= count; rank++) {
            open[order[order.length - rank]] = true;
        }
        return open;
    }

    /** Opens the best site of the worst-served customer for as long as that pays. One pass over the customers each. */
    public static boolean[] farthestFirst(Network network, Context context) {
        boolean[] open = new boolean[network.siteCount];
        double[] paid = network.penalties.clone();
        int count = 0;
        for (int site = 0; site < open.length; site++) {
            if (network.forcedOpen[site]) {
                open(site, network, open, paid);
                count++;
            }
        }
        for (; count < network.maxOpen; count++) {
            int site = siteOfWorstServed(network, paid);
            boolean everyoneServed = Arrays.stream(paid).allMatch(Double::isFinite);
            if (site < 0 || (everyoneServed && context.shouldStop())) {
                break;
            }
            if (open(site, network, open, paid) < network.openingCosts[site]) {
                break;
            }
        }
        return open;
    }

    private static int siteOfWorstServed(Network network, double[] paid) {
        int site = -1;
        double worst = 0;
        for (int customer = 0; customer < paid.length; customer++) {
            Candidates list = network.candidates(customer);
            if (list.sites.length > 0 && paid[customer] - list.costs[0] > worst) {
                worst = paid[customer] - list.costs[0];
                site = list.sites[0];
            }
        }
        return site;
    }

    /** Opens a site, and returns what the customers save by it. */
    private static double open(int site, Network network, boolean[] open, double[] paid) {
        open[site] = true;
        double saving = 0;
        for (int customer = 0; customer < paid.length; customer++) {
            double cost = network.cost(customer, site);
            if (cost < paid[customer]) {
                saving += paid[customer] - cost;
                paid[customer] = cost;
            }
        }
        return saving;
    }
}

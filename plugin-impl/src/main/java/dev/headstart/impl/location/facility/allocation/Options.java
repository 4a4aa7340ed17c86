package dev.headstart.impl.location.facility.allocation;

import dev.headstart.impl.arrays.KeySort;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.transport.OpenLists;
import dev.headstart.impl.location.facility.transport.Transport;
import java.util.Arrays;

/** The pairs that are worth trying under single sourcing: those that cost least beyond the split solution's prices. */
final class Options {
    /** A customer's options run from its start to the next customer's, the best first. */
    final int[] starts;

    final int[] sites;
    final double[] costs;
    /** What it usually costs to move a customer who is easy to move: the scale of the search's steps. */
    final double typicalStep;

    /** Keeps the split solution's pairs and about this many more for each open site. */
    Options(Network network, Transport transport, int openCount, int perSite, double typicalDemand) {
        OpenLists lists = transport.lists;
        int places = 3 + perSite / 4;
        starts = new int[network.customerCount + 1];
        int most = Arrays.stream(network.redundancies).sum() + network.customerCount * (places + 1);
        double[] extras = new double[most];
        int[] found = new int[most];
        int count = 0;
        int[] ends = new int[network.customerCount];
        for (int customer = 0; customer < network.customerCount; customer++) {
            int first = count;
            double price = transport.price(customer);
            for (int place = 0; lists.has(customer, place); place++) {
                boolean mayBeUsed = lists.costs[customer][place] <= price;
                if (!mayBeUsed && place >= places + network.redundancies[customer]) {
                    break;
                }
                if (count == extras.length) {
                    extras = Arrays.copyOf(extras, 2 * count);
                    found = Arrays.copyOf(found, 2 * count);
                }
                extras[count] = extra(network, transport, customer, place, price);
                found[count++] = place;
            }
            KeySort.sort(extras, found, first, count);
            ends[customer] = count;
        }
        double[] positive = Arrays.stream(extras, 0, count)
                .filter(extra -> extra > 0)
                .sorted()
                .toArray();
        double threshold = quantile(positive, (long) perSite * openCount);
        typicalStep = typicalDemand * quantile(positive, Math.min(2L * openCount, positive.length / 3));
        sites = new int[count];
        costs = new double[count];
        for (int customer = 0, index = 0, kept = 0; customer < ends.length; starts[++customer] = kept) {
            for (; index < ends[customer]; index++) {
                if (extras[index] <= threshold) {
                    sites[kept] = lists.sites[customer][found[index]];
                    costs[kept++] = lists.costs[customer][found[index]];
                }
            }
        }
    }

    /** The reduced cost per unit; for a pair of the split solution, minus its share, so the largest is first. */
    private static double extra(Network network, Transport transport, int customer, int place, double price) {
        int site = transport.lists.sites[customer][place];
        long demand = network.demands[customer];
        long amount = transport.amount(customer, site);
        if (amount > 0 || (demand == 0 && place < network.redundancies[customer])) {
            return demand == 0 ? -1 : -(double) amount / (double) demand;
        }
        double extra = transport.lists.costs[customer][place] + transport.toll(site) * (double) demand - price;
        return extra > 1e-12 * price ? extra / (double) Math.max(1, demand) : 0;
    }

    private static double quantile(double[] sorted, long rank) {
        return sorted.length == 0 ? 0 : sorted[(int) Math.min(rank, sorted.length - 1)];
    }
}

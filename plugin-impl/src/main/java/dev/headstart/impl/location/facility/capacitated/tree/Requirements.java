package dev.headstart.impl.location.facility.capacitated.tree;

import dev.headstart.impl.location.facility.network.Candidates;
import dev.headstart.impl.location.facility.network.Network;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Parts of the demand, each to be served from within a ball around its customer, and a maximum flow that tries to.
 *
 * <p>A customer's farthest LP shares, times the factor, make up its demand. Serving each part from no farther than its
 * share lay costs at most the factor times the LP's service cost. Where a part gets stuck, what it can reach is a flow
 * cover that the LP solution breaks. The flow crosses commodities, since they share the capacity.
 */
final class Requirements {
    /** This much of the customer's demand is to come from the first so many sites of its list. */
    private record Part(int customer, int reach, long quantity) {}

    private static final double TINY = 1e-9;
    private static final int NONE = -1;

    private final Network network;
    private final long capacity;
    private final List<Part> parts = new ArrayList<>();
    private final long[] room;

    /** By site: what it gives to each part. */
    private final List<Map<Integer, Long>> given = new ArrayList<>();

    /** Of the last search: the part from which it came to each site, and the site from which it came to each part. */
    private final int[] cameFromPart;

    private final Map<Integer, Integer> cameFromSite = new HashMap<>();
    private final BitSet seen = new BitSet();

    Requirements(Network network, long capacity, boolean[] open) {
        this.network = network;
        this.capacity = capacity;
        room = new long[open.length];
        for (int site = 0; site < open.length; site++) {
            room[site] = open[site] ? capacity : 0;
            given.add(new HashMap<>());
        }
        cameFromPart = new int[open.length];
    }

    /** Serves a customer with these shares, by rank, and returns the cut of its first part that gets stuck. */
    Optional<FlowCover> serve(int customer, double[] shares, int factor) {
        long missing = network.demands[customer];
        for (int rank = shares.length - 1; rank >= 0 && missing > 0; rank--) {
            if (shares[rank] > TINY) {
                long quantity =
                        Math.min(missing, (long) Math.ceil(factor * shares[rank] * (double) network.demands[customer]));
                missing -= quantity;
                parts.add(new Part(customer, reach(customer, rank), quantity));
                if (!route(parts.size() - 1)) {
                    BitSet customers = new BitSet();
                    cameFromSite
                            .keySet()
                            .forEach(part -> customers.set(parts.get(part).customer()));
                    return Optional.of(FlowCover.of(network, capacity, (BitSet) seen.clone(), customers));
                }
            }
        }
        return Optional.empty();
    }

    /** The number of sites that cost no more than the one at this rank. */
    private int reach(int customer, int rank) {
        double cost = network.withRank(customer, rank).costs[rank];
        Candidates list = network.below(customer, Math.nextUp(cost));
        int reach = rank;
        while (reach < list.costs.length && list.costs[reach] <= cost) {
            reach++;
        }
        return reach;
    }

    private boolean route(int start) {
        long missing = parts.get(start).quantity();
        while (missing > 0) {
            int outlet = findRoom(start);
            if (outlet == NONE) {
                return false;
            }
            long amount = Math.min(missing, room[outlet]);
            for (int part = cameFromPart[outlet]; part != start; part = cameFromPart[previousSite(part)]) {
                amount = Math.min(amount, given.get(previousSite(part)).getOrDefault(part, 0L));
            }
            for (int site = outlet; site != NONE; site = previousSite(cameFromPart[site])) {
                give(site, cameFromPart[site], amount);
                if (cameFromPart[site] != start) {
                    give(previousSite(cameFromPart[site]), cameFromPart[site], -amount);
                }
            }
            missing -= amount;
        }
        return true;
    }

    private int previousSite(int part) {
        return cameFromSite.getOrDefault(part, NONE);
    }

    private void give(int site, int part, long amount) {
        room[site] -= amount;
        given.get(site).merge(part, amount, Long::sum);
        given.get(site).remove(part, 0L);
    }

    /** A breadth-first search through full sites and the parts that they serve. */
    private int findRoom(int start) {
        seen.clear();
        cameFromSite.clear();
        cameFromSite.put(start, NONE);
        Deque<Integer> waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty()) {
            int part = waiting.remove();
            int reach = parts.get(part).reach();
            int[] sites = network.withRank(parts.get(part).customer(), reach - 1).sites;
            for (int rank = 0; rank < reach; rank++) {
                int site = sites[rank];
                if (seen.get(site)) {
                    continue;
                }
                seen.set(site);
                cameFromPart[site] = part;
                if (room[site] > 0) {
                    return site;
                }
                for (int served : given.get(site).keySet()) {
                    if (cameFromSite.putIfAbsent(served, site) == null) {
                        waiting.add(served);
                    }
                }
            }
        }
        return NONE;
    }
}

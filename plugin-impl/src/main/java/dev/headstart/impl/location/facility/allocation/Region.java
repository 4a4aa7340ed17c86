package dev.headstart.impl.location.facility.allocation;

import dev.headstart.impl.location.facility.network.Candidates;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.location.facility.Assignment;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;

/** The customers of some neighbouring open sites, taken out of a plan, and the room that the rest of it leaves. */
final class Region {
    private static final int NEARBY_OPEN = 3;
    private static final int MOST_RANKS = 64;

    final List<Integer> customers = new ArrayList<>();
    final boolean[] isFree;
    /** By site. */
    final long[] room;
    /** By site: whether it is open whatever happens here. */
    final boolean[] staysOpen;

    /** Grows outwards from a customer at random until it has about this many. */
    Region(Network network, Assignment plan, int size, SplittableRandom random) {
        isFree = new boolean[network.customerCount];
        List<List<Integer>> served = new ArrayList<>();
        for (int site = 0; site < network.siteCount; site++) {
            served.add(new ArrayList<>());
        }
        for (int delivery = 0; delivery < plan.deliveryCount(); delivery++) {
            served.get(plan.site(delivery)).add(plan.customer(delivery));
        }
        boolean[] visited = new boolean[network.siteCount];
        Deque<Integer> frontier = new ArrayDeque<>();
        int next = random.nextInt(network.customerCount);
        for (int step = 0; step < network.customerCount && customers.size() < size; step++) {
            free((next + step) % network.customerCount, frontier);
            while (!frontier.isEmpty() && customers.size() < size) {
                Candidates list = network.withRank(frontier.remove(), MOST_RANKS - 1);
                for (int rank = 0, seen = 0;
                        rank < Math.min(MOST_RANKS, list.sites.length) && seen < NEARBY_OPEN;
                        rank++) {
                    int site = list.sites[rank];
                    seen += plan.isOpen(site) ? 1 : 0;
                    if (!visited[site] && customers.size() < size) {
                        visited[site] = true;
                        served.get(site).stream().limit(size).forEach(customer -> free(customer, frontier));
                    }
                }
            }
        }
        room = network.capacities.clone();
        staysOpen = network.forcedOpen.clone();
        for (int delivery = 0; delivery < plan.deliveryCount(); delivery++) {
            if (!isFree[plan.customer(delivery)]) {
                room[plan.site(delivery)] -= plan.scaledQuantity(delivery);
                staysOpen[plan.site(delivery)] = true;
            }
        }
    }

    private void free(int customer, Deque<Integer> frontier) {
        if (!isFree[customer]) {
            isFree[customer] = true;
            customers.add(customer);
            frontier.add(customer);
        }
    }
}

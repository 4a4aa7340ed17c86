package dev.headstart.impl.location.facility.allocation;

import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.location.facility.Assignment;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Whole deliveries placed at sites, which may be overloaded at a fine. A customer has one delivery for each site that
 * must serve it. The site after the last stands for going unserved.
 */
final class Loading {
    /** The deliveries that have somewhere else to go. */
    final int[] movable;

    /** By delivery. */
    final int[] customers;

    /** By delivery: the option in use. */
    final int[] chosen;

    /** By site: the fine for each scaled unit of overload. */
    final double[] fines;

    /** By site: the movable deliveries that it has, and how many. */
    final int[][] members;

    final int[] memberCounts;

    private final Network network;
    private final Options options;
    private final int[] firstDeliveries;
    private final int[] places;
    private final long[] room;
    private int overloadedSites;
    private double serviceCost;

    /** Starts with each customer's best options. */
    Loading(Network network, Options options) {
        this.network = network;
        this.options = options;
        firstDeliveries = new int[network.customerCount];
        customers = new int[Arrays.stream(network.redundancies).sum()];
        chosen = new int[customers.length];
        places = new int[customers.length];
        room = Arrays.copyOf(network.capacities, network.siteCount + 1);
        room[network.siteCount] = Long.MAX_VALUE / 2;
        fines = new double[room.length];
        members = new int[room.length][0];
        memberCounts = new int[room.length];
        IntStream.Builder free = IntStream.builder();
        for (int customer = 0, delivery = 0; customer < network.customerCount; customer++) {
            firstDeliveries[customer] = delivery;
            boolean hasChoice =
                    options.starts[customer + 1] - options.starts[customer] > network.redundancies[customer];
            for (int copy = 0; copy < network.redundancies[customer]; copy++, delivery++) {
                customers[delivery] = customer;
                chosen[delivery] = options.starts[customer] + copy;
                serviceCost += options.costs[chosen[delivery]];
                changeRoom(site(delivery), -network.demands[customer]);
                if (hasChoice) {
                    free.add(delivery);
                    join(delivery);
                }
            }
        }
        movable = free.build().toArray();
    }

    int site(int delivery) {
        return options.sites[chosen[delivery]];
    }

    boolean isOverloaded(int site) {
        return room[site] < 0;
    }

    boolean isFeasible() {
        return overloadedSites == 0;
    }

    double serviceCost() {
        return serviceCost;
    }

    /** Whether the delivery may take this option of its customer: no delivery of that customer has it now. */
    boolean allows(int delivery, int option) {
        int customer = customers[delivery];
        int end = firstDeliveries[customer] + network.redundancies[customer];
        for (int sibling = firstDeliveries[customer]; sibling < end; sibling++) {
            if (chosen[sibling] == option) {
                return false;
            }
        }
        return true;
    }

    /** The change in cost and fines if the delivery leaves its site. */
    double leaving(int delivery) {
        int site = site(delivery);
        long relief = Math.min(network.demands[customers[delivery]], Math.max(0, -room[site]));
        return -options.costs[chosen[delivery]] - fines[site] * (double) relief;
    }

    /** The change in cost and fines if this demand arrives by an option. */
    double arriving(long demand, int option) {
        int site = options.sites[option];
        long overload = Math.max(0, demand - Math.max(0, room[site]));
        return options.costs[option] + fines[site] * (double) overload;
    }

    void move(int delivery, int option) {
        long demand = network.demands[customers[delivery]];
        int from = site(delivery);
        int last = members[from][--memberCounts[from]];
        members[from][places[delivery]] = last;
        places[last] = places[delivery];
        changeRoom(from, demand);
        serviceCost += options.costs[option] - options.costs[chosen[delivery]];
        chosen[delivery] = option;
        changeRoom(site(delivery), -demand);
        join(delivery);
    }

    private void join(int delivery) {
        int site = site(delivery);
        if (memberCounts[site] == members[site].length) {
            members[site] = Arrays.copyOf(members[site], 8 + 2 * memberCounts[site]);
        }
        places[delivery] = memberCounts[site];
        members[site][memberCounts[site]++] = delivery;
    }

    private void changeRoom(int site, long change) {
        overloadedSites -= room[site] < 0 ? 1 : 0;
        room[site] += change;
        overloadedSites += room[site] < 0 ? 1 : 0;
    }

    /** The plan in which the deliveries take these options. Idle sites are left closed. */
    Assignment plan(int[] choices) {
        Assignment.Builder plan = network.emptyPlan();
        for (int delivery = 0; delivery < choices.length; delivery++) {
            int site = options.sites[choices[delivery]];
            if (site < network.siteCount) {
                plan.open(site).assign(customers[delivery], site);
            }
        }
        return plan.build();
    }
}

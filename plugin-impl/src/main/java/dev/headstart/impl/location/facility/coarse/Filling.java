package dev.headstart.impl.location.facility.coarse;

import dev.headstart.impl.arrays.KeySort;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.transport.Transport;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.Site;
import dev.headstart.location.facility.SiteStatus;
import dev.headstart.spi.Context;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Serves the real customers within the sites' capacities, without making their lists. */
final class Filling {
    private static final int CELLS_PER_SITE = 128;
    private static final int MOST_CELLS = 60_000;
    private static final int NONE = -1;

    private final Network network;
    private final Assignment.Builder plan;
    private final boolean[] open;
    private final long[] room;

    /** By customer: the scaled demand that is still to be served, or {@link #NONE} once it is settled. */
    private final long[] wanted;

    private int openCount;

    private Filling(Network network) {
        this.network = network;
        plan = network.emptyPlan();
        open = network.forcedOpen.clone();
        openCount = Sketch.count(open);
        room = network.capacities.clone();
        wanted = network.demands.clone();
    }

    /**
     * A rough plan that fills one site after another. Neighbours must be next to each other in the order. Those with a
     * fixed site go first and those with a penalty last, so that nobody takes the room that another cannot do without.
     */
    static Optional<Assignment> alongTheWay(Network network, int[] order) {
        Filling filling = new Filling(network);
        int site = NONE;
        boolean[] isFixed = network.places().fixed;
        int[] byNeed = Stream.of(
                        Arrays.stream(order).filter(customer -> isFixed[customer]),
                        Arrays.stream(order).filter(customer -> !isFixed[customer] && network.mustServe(customer)),
                        Arrays.stream(order).filter(customer -> !network.mustServe(customer)))
                .flatMapToInt(customers -> customers)
                .toArray();
        for (int customer : byNeed) {
            if (site != NONE && network.cost(customer, site) < network.penalties[customer]) {
                filling.deliver(customer, site, Long.MAX_VALUE);
            }
            if (filling.wanted[customer] != NONE && network.mustServe(customer)) {
                site = filling.place(customer, true);
                if (site == NONE) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(filling.plan.build());
    }

    /**
     * A plan for about these sites: the minimum-cost flow to small cells, each of which is shared out among its
     * members. Whoever does not fit then goes to the nearest site with room.
     */
    static Optional<Assignment> byFlows(Network network, Partition partition, boolean[] open, Context context) {
        int count = Math.min(MOST_CELLS, CELLS_PER_SITE * Sketch.count(open));
        List<Cell> cells = partition.cells(partition.leastCount() + count, context);
        List<Site> sites = IntStream.range(0, open.length)
                .mapToObj(site ->
                        network.problem.sites().get(site).status(open[site] ? SiteStatus.OPEN : SiteStatus.CLOSED))
                .toList();
        Network merged = Network.indexed(new Merger(network, partition, cells, sites, context).merged, context);
        Transport transport = new Transport(merged, context);
        if (transport.solve(open, Double.POSITIVE_INFINITY) != Transport.Result.SOLVED) {
            return Optional.empty();
        }
        Assignment flows = transport.plan();
        Filling filling = new Filling(network);
        for (int from = 0, to = 0; from < flows.deliveryCount(); from = to) {
            while (to < flows.deliveryCount() && flows.customer(to) == flows.customer(from)) {
                to++;
            }
            Cell cell = cells.get(flows.customer(from));
            filling.share(Arrays.copyOfRange(partition.order, cell.from, cell.to), flows, from, to);
        }
        return filling.placeTheRest(context) ? Optional.of(filling.plan.build()) : Optional.empty();
    }

    /** Gives each of a cell's deliveries to its members, the largest first, so that only small ones are left over. */
    private void share(int[] members, Assignment flows, int from, int to) {
        if (to - from > 1) {
            double[] keys = new double[members.length];
            Arrays.setAll(keys, place -> -(double) network.demands[members[place]]);
            KeySort.sort(keys, members, 0, members.length);
        }
        for (int delivery = from; delivery < to; delivery++) {
            int site = flows.site(delivery);
            long quota = flows.scaledQuantity(delivery);
            for (int customer : members) {
                if (wanted[customer] != NONE && network.cost(customer, site) < network.penalties[customer]) {
                    quota -= deliver(customer, site, quota);
                }
            }
        }
    }

    private boolean placeTheRest(Context context) {
        List<Integer> rest = new ArrayList<>();
        for (int customer = 0; customer < wanted.length; customer++) {
            if (wanted[customer] != NONE && network.mustServe(customer)) {
                rest.add(customer);
            }
        }
        rest.sort((one, other) -> Long.compare(wanted[other], wanted[one]));
        return rest.stream().allMatch(customer -> !context.shouldStop() && place(customer, false) != NONE);
    }

    /**
     * Serves what is left of a customer from the cheapest sites with room, and returns the last of them, if any.
     *
     * @param willFill whether others will share the opening cost of a new site
     */
    private int place(int customer, boolean willFill) {
        int best = NONE;
        while (wanted[customer] != NONE) {
            long size = willFill ? sizeToStayWithinCount() : 0;
            best = cheapest(customer, willFill, size);
            best = best == NONE && size > 0 ? cheapest(customer, willFill, 0) : best;
            if (best == NONE) {
                return NONE;
            }
            deliver(customer, best, Long.MAX_VALUE);
        }
        return best;
    }

    /** The cheapest site with room that is open, or may be opened and has at least this size; if there is one. */
    private int cheapest(int customer, boolean willFill, long size) {
        int best = NONE;
        double least = Double.POSITIVE_INFINITY;
        long needed = network.splitsDemand ? Math.min(1, wanted[customer]) : wanted[customer];
        for (int site = 0; site < open.length; site++) {
            if (room[site] >= needed && (open[site] || (openCount < network.maxOpen && room[site] >= size))) {
                double share = willFill ? (1.0 + wanted[customer]) / (1.0 + room[site]) : 1;
                double cost = network.cost(customer, site) + (open[site] ? 0 : share * network.openingCosts[site]);
                best = cost < least ? site : best;
                least = Math.min(least, cost);
            }
        }
        return best;
    }

    /** The capacity that the sites which may yet be opened must have on average. */
    private long sizeToStayWithinCount() {
        if (!network.isCountLimited() || openCount >= network.maxOpen) {
            return 0;
        }
        long missing = network.requiredCapacity;
        for (int site = 0; site < open.length; site++) {
            missing -= open[site] ? Math.min(missing, network.capacities[site]) : 0;
        }
        return -Math.floorDiv(-missing, network.maxOpen - openCount);
    }

    /** Delivers as much as the rules, the site's room and this quota allow, and returns that. */
    private long deliver(int customer, int site, long quota) {
        long amount = Math.min(wanted[customer], Math.min(quota, room[site]));
        boolean isWhole = amount == wanted[customer];
        boolean mayOpen = open[site] || openCount < network.maxOpen;
        if (!mayOpen || !(isWhole || (network.splitsDemand && amount > 0))) {
            return 0;
        }
        openCount += open[site] ? 0 : 1;
        open[site] = true;
        plan.open(site).assignScaled(customer, site, amount);
        room[site] -= amount;
        wanted[customer] = isWhole ? NONE : wanted[customer] - amount;
        return amount;
    }
}

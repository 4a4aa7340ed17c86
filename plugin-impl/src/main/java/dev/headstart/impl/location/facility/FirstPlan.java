package dev.headstart.impl.location.facility;

import dev.headstart.impl.location.facility.allocation.Allocator;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.search.Roundings;
import dev.headstart.impl.location.facility.search.SiteSearch;
import dev.headstart.impl.location.facility.transport.Transport;
import dev.headstart.location.facility.Assignment;
import dev.headstart.spi.Run;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Finds a quick plan for any mix of rules, or the customers whose demand no choice of sites can meet. */
final class FirstPlan {
    /** The first plan opens this much more capacity than is needed, so that it is quick to fill. */
    private static final double AMPLE = 1.25;

    private final Network network;
    private final Run<Assignment> run;

    private FirstPlan(Network network, Run<Assignment> run) {
        this.network = network;
        this.run = run;
    }

    static FirstPlan offer(Network network, Run<Assignment> run) {
        FirstPlan first = new FirstPlan(network, run);
        if (!network.isCapacitated()) {
            first.descend();
        } else if (run.best().isEmpty()) {
            first.fill();
        }
        return first;
    }

    private void descend() {
        boolean[] start = run.best().map(network::openIn).orElseGet(() -> Roundings.farthestFirst(network, run));
        if (run.best().isEmpty() && servesEveryone(network.nearestPlan(start))) {
            run.offer(network.nearestPlan(start));
        }
        if (!run.shouldStop() || run.best().isEmpty()) {
            SiteSearch search = new SiteSearch(network, run);
            search.descend(start);
            search.publish();
        }
    }

    private boolean servesEveryone(Assignment plan) {
        int[] missing = network.redundancies.clone();
        IntStream.range(0, plan.deliveryCount()).forEach(delivery -> missing[plan.customer(delivery)]--);
        return IntStream.range(0, missing.length)
                .allMatch(customer -> missing[customer] == 0 || !network.mustServe(customer));
    }

    private void fill() {
        Allocator allocator = new Allocator(network, run);
        boolean[] all = new boolean[network.siteCount];
        IntStream.range(0, all.length).forEach(site -> all[site] = !network.forcedClosed[site]);
        Transport transport = new Transport(network, run);
        Transport.Result result = transport.solve(all, Double.POSITIVE_INFINITY);
        if (result == Transport.Result.SHORT) {
            run.offer(transport.shortage());
            return;
        }
        allocator.insist(all, 1, run.random());
        allocator.publish();
        if (!run.shouldStop()) {
            allocator.insist(spreadOut(), 1, run.random());
            allocator.publish();
        }
    }

    /** Sites near the customers, and then those with the most capacity for their cost, until there is ample. */
    private boolean[] spreadOut() {
        boolean[] open = Roundings.farthestFirst(network, run);
        int[] others = IntStream.range(0, open.length)
                .filter(site -> !open[site] && !network.forcedClosed[site] && network.capacities[site] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(site -> network.isCountLimited()
                        ? -(double) network.capacities[site]
                        : network.openingCosts[site] / (double) network.capacities[site]))
                .mapToInt(Integer::intValue)
                .toArray();
        double wanted = AMPLE * (double) network.requiredCapacity;
        for (int place = 0; place < others.length && capacity(open) < wanted; place++) {
            if (openSites(open).count() == network.maxOpen) {
                int smallest = openSites(open)
                        .filter(site -> !network.forcedOpen[site])
                        .reduce((one, other) -> network.capacities[other] < network.capacities[one] ? other : one)
                        .orElse(-1);
                if (smallest < 0 || network.capacities[smallest] >= network.capacities[others[place]]) {
                    break;
                }
                open[smallest] = false;
            }
            open[others[place]] = true;
        }
        return open;
    }

    private static IntStream openSites(boolean[] open) {
        return IntStream.range(0, open.length).filter(site -> open[site]);
    }

    private double capacity(boolean[] open) {
        return openSites(open)
                .mapToDouble(site -> (double) network.capacities[site])
                .sum();
    }
}

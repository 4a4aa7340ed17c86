package dev.headstart.impl.location.facility.allocation;

import dev.headstart.impl.location.facility.network.Candidates;
import dev.headstart.impl.location.facility.network.Completion;
import dev.headstart.impl.location.facility.network.Layout;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.transport.Transport;
import dev.headstart.location.facility.Assignment;
import dev.headstart.spi.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Serves the customers from given sites within their capacities: by min-cost flow, and under single sourcing then by
 * ejection chains, if the flow's cost, which is a lower bound, shows the sites to be promising.
 */
public final class Allocator implements Completion {
    private static final int BREADTH = 20;
    private static final int MOST_SPARES = 2;
    private static final int NEARBY_RANKS = 4;
    /** Sites are promising if their split cost lies in this part of the way from the least one to the best plan's. */
    private static final double PROMISING = 0.6;
    /** Costs within this factor of each other count as near. */
    private static final double NEAR = 1.02;

    private final Network network;
    private final Run<Assignment> run;
    private final LayoutPool pool;
    private final Transport transport;
    private final Set<Long> tried = new HashSet<>();
    private final List<Layout> found = new ArrayList<>();
    private double leastSplitCost = Double.POSITIVE_INFINITY;
    private @Nullable Assignment unpublished;
    private double unpublishedCost = Double.POSITIVE_INFINITY;
    private long work;

    /** An allocator for one turn. */
    public Allocator(Network network, Run<Assignment> run) {
        this.network = network;
        this.run = run;
        pool = run.shared(LayoutPool.class, LayoutPool::new);
        transport = new Transport(network, run);
    }

    @Override
    public void attempt(boolean[] open, SplittableRandom random) {
        long fingerprint = Layout.fingerprint(open);
        work += 2L * open.length;
        if (isWithinLimits(open) && !pool.hasTried(fingerprint) && tried.add(fingerprint)) {
            allocate(open, cutoff(), 1, MOST_SPARES, random);
        }
    }

    /** Tries the sites whether or not they are new or promising, and with this many times the usual effort. */
    public void insist(boolean[] open, int effort, SplittableRandom random) {
        if (isWithinLimits(open)) {
            allocate(open, bestCost(), effort, MOST_SPARES, random);
        }
    }

    private boolean isWithinLimits(boolean[] open) {
        int count = 0;
        long missing = network.requiredCapacity;
        for (int site = 0; site < open.length; site++) {
            count += open[site] ? 1 : 0;
            missing -= open[site] ? Math.min(missing, network.capacities[site]) : 0;
            if (open[site] ? network.forcedClosed[site] : network.forcedOpen[site]) {
                return false;
            }
        }
        return count <= network.maxOpen && missing == 0;
    }

    private double bestCost() {
        return Math.min(run.bestCost(), unpublishedCost);
    }

    /** The split cost from which sites are no longer of interest. */
    double cutoff() {
        double best = bestCost();
        double least = Math.min(pool.leastSplitCost(), leastSplitCost);
        if (network.splitsDemand) {
            return Math.min(pool.admissionCost(), NEAR * best);
        }
        return least < best && best < Double.POSITIVE_INFINITY ? least + PROMISING * (best - least) : best;
    }

    private void allocate(boolean[] open, double cutoff, int effort, int spares, SplittableRandom random) {
        if (transport.solve(open, cutoff) != Transport.Result.SOLVED) {
            return;
        }
        leastSplitCost = Math.min(leastSplitCost, transport.cost());
        if (network.splitsDemand) {
            keep(transport.plan());
            return;
        }
        double splitCost = transport.cost();
        boolean solved = new Dive(network, transport, open).pinLargeCustomers(effort > 1, random);
        if (!solved || transport.cost() >= bestCost()) {
            return;
        }
        Optional<Assignment> plan =
                singleSource(open, effort > 1 ? BREADTH << random.nextInt(2) : BREADTH, effort, random);
        if (plan.isEmpty() && (effort > 1 || bestCost() == Double.POSITIVE_INFINITY)) {
            plan = singleSource(open, 10 * BREADTH, effort, random);
        }
        plan.ifPresentOrElse(this::keep, () -> found.add(new Layout(open.clone(), Double.POSITIVE_INFINITY)));
        if (plan.isEmpty() && bestCost() > NEAR * splitCost && spares > 0) {
            boolean[] looser = loosened(open);
            if (!Arrays.equals(looser, open) && isWithinLimits(looser)) {
                allocate(looser, bestCost(), effort, spares - 1, random);
            }
        }
    }

    /** Sites that are too tight for whole customers, with one more: the one that gains most at the flow's prices. */
    private boolean[] loosened(boolean[] open) {
        double[] costs = network.openingCosts.clone();
        for (int customer = 0; customer < network.customerCount; customer++) {
            double price = transport.price(customer);
            Candidates list = network.withRank(customer, NEARBY_RANKS - 1);
            for (int rank = 0; rank < Math.min(NEARBY_RANKS, list.sites.length); rank++) {
                costs[list.sites[rank]] -= Math.max(0, price - list.costs[rank]);
            }
        }
        boolean[] looser = open.clone();
        IntStream.range(0, open.length)
                .filter(site -> !open[site] && !network.forcedClosed[site])
                .reduce((one, other) -> costs[other] < costs[one] ? other : one)
                .ifPresent(site -> looser[site] = true);
        return looser;
    }

    private Optional<Assignment> singleSource(boolean[] open, int breadth, int effort, SplittableRandom random) {
        EjectionChains chains = new EjectionChains(network, transport, open, breadth, random);
        Optional<Assignment> plan = chains.search(effort, run);
        work += chains.work();
        return plan;
    }

    /** Takes a feasible plan into account. */
    public void keep(Assignment plan) {
        double cost = network.costOf(plan);
        work += 60L * network.customerCount;
        found.add(new Layout(network.openIn(plan), cost));
        if (cost < bestCost()) {
            unpublished = plan;
            unpublishedCost = cost;
        }
    }

    /** The work that is not yet published. */
    long work() {
        work += transport.takeWork();
        return work;
    }

    @Override
    public void publish() {
        if (unpublished != null && unpublishedCost < run.bestCost()) {
            run.offer(unpublished);
        }
        found.forEach(pool::add);
        pool.noteTried(tried, leastSplitCost);
        run.spend(work());
        found.clear();
        tried.clear();
        unpublished = null;
        unpublishedCost = Double.POSITIVE_INFINITY;
        work = 0;
    }
}

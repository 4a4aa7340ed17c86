package dev.headstart.impl.location.facility.capacitated;

import dev.headstart.impl.location.facility.ascent.Arrivals;
import dev.headstart.impl.location.facility.ascent.OpenSites;
import dev.headstart.impl.location.facility.metric.UnitCosts;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.CoverLog;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.problem.Quantities;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * One price per unit that rises for all customers. Those who reach the same site form a group, and a group that is
 * short of capacity pays for each of its closed sites at the rate of what that site could make up.
 *
 * <p>Unlike the pseudocode of Blanco (2012), and like its prose, groups merge through open sites too. Otherwise two
 * groups count on the same capacity. Sites that are paid for at the same moment open one at a time.
 */
final class CoverAscent {
    private static final int STEPS_PER_LOOK = 20_000;

    private final Network network;
    private final Arrivals arrivals;

    /** A forest over the sites and then the customers, whose roots stand for the groups. */
    private final int[] parents;

    /** By root: demand less open capacity, which may be negative. */
    private final long[] shortfalls;

    private final boolean[] open;
    private final double[] unpaid;
    private final double[] rates;
    private final List<CoverLog.Entry> log = new ArrayList<>();
    private int shortGroups;
    private int groups;
    private double price;
    private int nextSite = -1;
    private double nextPayment = Double.POSITIVE_INFINITY;

    CoverAscent(Network network, UnitCosts costs) {
        this.network = network;
        int[] customers = IntStream.range(0, network.customerCount)
                .filter(customer -> network.demands[customer] > 0)
                .toArray();
        arrivals = new Arrivals(network, costs, customers);
        parents = IntStream.range(0, network.siteCount + network.customerCount).toArray();
        shortfalls = new long[parents.length];
        System.arraycopy(network.demands, 0, shortfalls, network.siteCount, network.customerCount);
        shortGroups = customers.length;
        groups = customers.length + costs.sites().length;
        open = new boolean[network.siteCount];
        unpaid = new double[network.siteCount];
        Arrays.setAll(unpaid, costs::openingCost);
        rates = new double[network.siteCount];
    }

    /** Runs the ascent, and offers its plan with the promise and its log as the witness. */
    static void run(FacilityLocation problem, Run<Assignment> run, Supplier<Promise> promise) {
        CoverAscent ascent = new CoverAscent(Network.of(problem, run), UnitCosts.of(problem, run));
        boolean ended = ascent.raise(run);
        SizedSites.offer(problem, run, ascent.open, ended ? promise : () -> OpenSites.CUT_SHORT);
        if (ended && run.best().isPresent()) {
            run.offer(ascent.log());
        }
    }

    /** Raises the price until no group is short, and says whether it got there. */
    boolean raise(Context context) {
        if (!arrivals.start(context)) {
            return false;
        }
        long steps = 0;
        while (shortGroups > 0) {
            double nextArrival = groups > 1 ? arrivals.time() : Double.POSITIVE_INFINITY;
            if (Math.min(nextPayment, nextArrival) == Double.POSITIVE_INFINITY) {
                return false;
            }
            int entries = log.size();
            if (nextPayment <= nextArrival) {
                openNext();
            } else {
                arrive();
            }
            steps += log.size() > entries ? 1 + open.length / 8 : 1;
            if (steps > STEPS_PER_LOOK) {
                steps = 0;
                if (context.shouldStop()) {
                    return false;
                }
            }
        }
        return true;
    }

    private void openNext() {
        int site = nextSite;
        advanceTo(nextPayment);
        open[site] = true;
        log.add(new CoverLog.Entry(price, site, CoverLog.OPENS));
        change(root(site), -network.capacities[site]);
        schedule();
    }

    private void arrive() {
        int customer = arrivals.customer();
        int site = arrivals.site();
        double time = arrivals.time();
        arrivals.advance();
        int kept = root(site);
        int gone = root(network.siteCount + customer);
        if (kept != gone) {
            advanceTo(time);
            log.add(new CoverLog.Entry(price, site, customer));
            long shortfall = shortfalls[gone];
            change(gone, -shortfall);
            change(kept, shortfall);
            parents[gone] = kept;
            groups--;
            schedule();
        }
    }

    private void change(int group, long amount) {
        shortGroups -= shortfalls[group] > 0 ? 1 : 0;
        // Spare capacity beyond all demand counts for nothing, and must not overflow.
        shortfalls[group] = Math.max(-2 * Quantities.LIMIT, shortfalls[group] + amount);
        shortGroups += shortfalls[group] > 0 ? 1 : 0;
    }

    private void advanceTo(double time) {
        double rise = Math.max(0, time - price);
        for (int site = 0; site < open.length; site++) {
            unpaid[site] -= rates[site] * rise;
        }
        price = Math.max(price, time);
    }

    private void schedule() {
        nextPayment = Double.POSITIVE_INFINITY;
        for (int site = 0; site < open.length; site++) {
            long useful = open[site] ? 0 : Math.min(network.capacities[site], shortfalls[root(site)]);
            rates[site] = useful > 0 ? (double) useful / Quantities.ONE : 0;
            double paidAt = useful > 0 ? price + Math.max(0, unpaid[site]) / rates[site] : Double.POSITIVE_INFINITY;
            if (paidAt < nextPayment) {
                nextPayment = paidAt;
                nextSite = site;
            }
        }
    }

    private int root(int member) {
        int node = member;
        while (parents[node] != node) {
            parents[node] = parents[parents[node]];
            node = parents[node];
        }
        return node;
    }

    /** What has happened so far, as a witness. */
    CoverLog log() {
        return CoverLog.of(log);
    }
}

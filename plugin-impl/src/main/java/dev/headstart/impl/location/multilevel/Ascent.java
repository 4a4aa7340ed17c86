package dev.headstart.impl.location.multilevel;

import dev.headstart.problem.Quantities;
import dev.headstart.spi.Context;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Raises every customer's price per unit at the same pace. A customer moves towards the source, waits at each site
 * that is not paid for and pays towards it, and stops when it leaves the first level or meets its penalty.
 *
 * <p>Each customer comes to each site at most once, and an event costs one pass over the sites.
 */
final class Ascent {
    private static final byte AHEAD = 0;
    private static final byte WAITING = 1;
    private static final byte DONE = 2;

    /** What each customer has paid to each site, for its whole demand. */
    final double[][] tolls;

    /** Each customer's price for its whole demand. */
    final double[] prices;

    private final Network network;
    private final LinearCosts costs;
    private final double[][] arrivals;
    private final int[][] cameFrom;
    private final byte[][] states;
    private final double[] nextTime;
    private final int[] nextSite;
    private final int[] tournament;
    private final double[] owed;
    private final double[] since;
    private final long[] payers;
    private final double[] due;
    private final boolean[] paid;
    private final int[] firstCameFrom;
    private final List<Integer> paidSources = new ArrayList<>();
    private boolean complete;
    private double now;

    private Ascent(Network network) {
        this.network = network;
        costs = new LinearCosts(network, 0.5);
        tolls = new double[network.customers][network.sites];
        prices = new double[network.customers];
        arrivals = new double[network.customers][];
        cameFrom = new int[network.customers][];
        states = new byte[network.customers][network.sites];
        nextTime = new double[network.customers];
        nextSite = new int[network.customers];
        tournament = new int[2 * network.customers];
        owed = costs.opening.clone();
        since = new double[network.sites];
        payers = new long[network.sites];
        due = new double[network.sites];
        Arrays.fill(due, Network.NEVER);
        paid = new boolean[network.sites];
        firstCameFrom = new int[network.sites];
        Arrays.fill(firstCameFrom, -1);
    }

    /** The prices, raised until every customer has stopped or the run does. */
    static Ascent raise(Network network, Context context) {
        Ascent ascent = new Ascent(network);
        for (int customer = 0; customer < network.customers; customer++) {
            ascent.tournament[network.customers + customer] = customer;
        }
        for (int customer = 0; customer < network.customers && !context.shouldStop(); customer++) {
            ascent.enter(customer);
        }
        while (!ascent.complete && !context.shouldStop()) {
            ascent.advance();
        }
        return ascent;
    }

    boolean isComplete() {
        return complete;
    }

    private void enter(int customer) {
        double[] times = network.service(customer).clone();
        for (int site = network.last; site < times.length; site++) {
            times[site] = times[site] / network.demand[customer] + costs.perUnit[site];
        }
        arrivals[customer] = times;
        cameFrom[customer] = new int[network.last];
        schedule(customer);
    }

    private void advance() {
        int site = 0;
        for (int other = 1; other < due.length; other++) {
            site = due[other] < due[site] ? other : site;
        }
        int customer = tournament[1];
        now = Math.max(now, Math.min(due[site], nextTime[customer]));
        if (now == Network.NEVER) {
            complete = true;
        } else if (due[site] <= nextTime[customer]) {
            settle(site);
        } else if (nextSite[customer] < 0) {
            stop(customer);
        } else {
            arrive(customer, nextSite[customer]);
        }
    }

    private void arrive(int customer, int site) {
        if (site < network.last && firstCameFrom[site] < 0) {
            firstCameFrom[site] = cameFrom[customer][site];
        }
        if (paid[site]) {
            leave(customer, site);
        } else {
            states[customer][site] = WAITING;
            changePayers(site, network.problem.scaledDemand(customer));
            schedule(customer);
        }
    }

    private void settle(int site) {
        paid[site] = true;
        due[site] = Network.NEVER;
        if (network.firstSupplier[site] < 0) {
            paidSources.add(site);
        }
        for (int customer = 0; customer < network.customers; customer++) {
            if (states[customer][site] == WAITING) {
                pay(customer, site);
                leave(customer, site);
            }
        }
    }

    private void pay(int customer, int site) {
        tolls[customer][site] = network.demand[customer] * Math.max(0, now - arrivals[customer][site]);
    }

    private void leave(int customer, int site) {
        states[customer][site] = DONE;
        int first = network.firstSupplier[site];
        if (first < 0) {
            stop(customer);
            return;
        }
        for (int supplier = first; supplier < first + network.transfers[site].length; supplier++) {
            double time = now + network.transfers[site][supplier - first] + costs.perUnit[supplier];
            if (states[customer][supplier] == AHEAD && time < arrivals[customer][supplier]) {
                arrivals[customer][supplier] = time;
                cameFrom[customer][supplier] = site;
            }
        }
        schedule(customer);
    }

    private void stop(int customer) {
        prices[customer] = network.demand[customer] * now;
        for (int site = 0; site < network.sites; site++) {
            if (states[customer][site] == WAITING) {
                pay(customer, site);
                changePayers(site, -network.problem.scaledDemand(customer));
            }
            states[customer][site] = DONE;
        }
        rank(customer, Network.NEVER);
    }

    private void changePayers(int site, long change) {
        owed[site] = Math.max(0, owed[site] - (now - since[site]) * Quantities.toDouble(payers[site]));
        since[site] = now;
        payers[site] += change;
        due[site] = payers[site] == 0 ? Network.NEVER : now + owed[site] / Quantities.toDouble(payers[site]);
    }

    private void schedule(int customer) {
        double soonest = network.penalty[customer] / network.demand[customer];
        double[] times = arrivals[customer];
        nextSite[customer] = -1;
        for (int site = 0; site < times.length; site++) {
            if (times[site] < soonest && states[customer][site] == AHEAD) {
                soonest = times[site];
                nextSite[customer] = site;
            }
        }
        rank(customer, soonest);
    }

    private void rank(int customer, double time) {
        nextTime[customer] = time;
        for (int node = (network.customers + customer) / 2; node > 0; node /= 2) {
            int left = tournament[2 * node];
            int right = tournament[2 * node + 1];
            tournament[node] = nextTime[left] <= nextTime[right] ? left : right;
        }
    }

    /** In order of payment, opens the path by which a source was first reached, unless it shares a payer. */
    boolean[] centralPaths() {
        boolean[] open = new boolean[network.sites];
        boolean[] committed = new boolean[network.customers];
        for (int source : paidSources) {
            boolean[] paying = new boolean[network.customers];
            boolean conflict = false;
            for (int site = source; site >= 0; site = firstCameFrom[site]) {
                for (int customer = 0; customer < paying.length; customer++) {
                    paying[customer] |= tolls[customer][site] > 0;
                    conflict |= paying[customer] && committed[customer];
                }
            }
            for (int site = source; site >= 0 && !conflict; site = firstCameFrom[site]) {
                open[site] = true;
            }
            for (int customer = 0; customer < paying.length && !conflict; customer++) {
                committed[customer] |= paying[customer];
            }
        }
        return open;
    }
}

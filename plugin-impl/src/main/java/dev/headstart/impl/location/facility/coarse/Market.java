package dev.headstart.impl.location.facility.coarse;

import dev.headstart.impl.location.facility.network.Blocks;
import dev.headstart.impl.location.facility.network.Candidates;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.network.Places;
import dev.headstart.spi.Context;
import java.util.Arrays;

/**
 * Approaches the strong LP from both sides. A customer's price rises while the sites that it pays are not open enough
 * to serve it, and a site opens further while it earns more than it costs.
 *
 * <p>This is the primal-dual method of Chambolle and Pock (2011), with steps that multiply the sites' shares. Every
 * step length is local, so the number of steps does not grow with the map, and a finer level goes on from the prices
 * and the shares of the last. A step is one pass over the paid pairs, on all threads.
 */
final class Market {
    private static final int MOST_TASKS = 16;
    private static final int PAIRS_PER_SITE_AND_TASK = 8;

    /** The product of the two sides' step lengths. Beyond 1 they swing. */
    private static final double COUPLING = 0.8;

    /** How much faster than a price a toll may move. */
    private static final double TOLL_PACE = 2;

    /** The shares that a customer pays add up to this at least, so that a closed site can come back soon. */
    private static final double LEAST_SHARES = 0.003;

    /** What a task adds up for each site: its earnings, its payers' strides and demand, and the demand it carries. */
    private static final int EARNED = 0;

    private static final int STRIDES = 1;
    private static final int DEMANDS = 2;
    private static final int LOAD = 3;
    private static final int SUMS = 4;

    final Offers offers;

    /** By customer. */
    final double[] prices;

    private final Network network;
    private final Context context;
    private double[][] sums = {};
    private long[] pairCounts = {};
    private double leastUnitStride;

    /** By site: what it gained at the step before, and by how much a unit of gain moves its share. */
    private final double[] gains;

    private final double[] paces;
    private double leastShare;
    private int steps;

    /** A market that will change these offers. Call {@link #start} next. */
    Market(Network network, Offers offers, Context context) {
        this.network = network;
        this.offers = offers;
        this.context = context;
        prices = new double[network.customerCount];
        gains = new double[network.siteCount];
        paces = new double[network.siteCount];
    }

    /** Takes the first prices, of which each reaches about this many sites, and lists those sites. */
    void start(double[] firstPrices, double sitesPaid) {
        System.arraycopy(firstPrices, 0, prices, 0, prices.length);
        double tasks = sitesPaid * prices.length / PAIRS_PER_SITE_AND_TASK / network.siteCount;
        sums = new double[2 * (int) Math.max(1, Math.min(MOST_TASKS, tasks) / 2)][SUMS * network.siteCount];
        pairCounts = new long[sums.length];
        pairCounts[0] = (long) (sitesPaid * prices.length);
        leastShare = LEAST_SHARES / sitesPaid;
        leastUnitStride = 0.01 * Arrays.stream(prices).sum() / (network.meanDemand * prices.length);
        Blocks.forEach(context, prices.length, customer -> {
            if (!context.shouldStop()) {
                network.below(customer, prices[customer]);
            }
        });
    }

    /**
     * Takes one step.
     *
     * @param pace how far an unserved customer's price moves, as a share of what it pays beyond its nearest site
     * @param push the part of its cost that a site is spared when it is fully open, which drives shares to 0 or 1
     */
    void step(double pace, double push) {
        int tasks = sums.length;
        context.parallel(tasks, task -> {
            long pairs = 0;
            int end = (int) ((task + 1L) * prices.length / tasks);
            for (int customer = (int) ((long) task * prices.length / tasks); customer < end; customer++) {
                pairs += bid(customer, pace, sums[task]);
            }
            pairCounts[task] = pairs;
        });
        context.parallel(tasks, task -> {
            for (int site = task * gains.length / tasks; site < (task + 1) * gains.length / tasks; site++) {
                respond(site, pace, push);
            }
        });
        if (network.isCountLimited()) {
            limitCount();
        }
        leastShare = LEAST_SHARES / sitesPaid();
        steps++;
    }

    /** Moves a price to the best one near it, books what it pays each site, and counts those sites. */
    private int bid(int customer, double pace, double[] totals) {
        double demand = (double) network.demands[customer];
        double price = prices[customer];
        Candidates list = network.candidates(customer);
        if (list.sites.length == 0) {
            prices[customer] = network.mustServe(customer) ? price : network.penalties[customer];
            return 0;
        }
        double stride = Math.max(Math.max(price - list.costs[0], 0.1 * price), leastUnitStride * weight(customer));
        if (stride == 0) {
            return 0;
        }
        double free = price + pace * stride * network.redundancies[customer];
        price = Math.min(free, network.penalties[customer]);
        list = network.below(customer, price);
        int[] sites = list.sites;
        double[] costs = list.costs;
        double[] tolls = offers.tolls;
        double[] shares = offers.shares;
        int paid = 0;
        int marginal = -1;
        double taken = 1;
        for (; paid < sites.length && costs[paid] < price; paid++) {
            double cost = costs[paid] + tolls[sites[paid]] * demand;
            if (cost < price) {
                double drop = pace * stride * shares[sites[paid]];
                if (free - drop < cost) {
                    marginal = paid;
                    taken = Math.max(0, free - cost) / drop;
                }
                free -= drop;
                price = free >= price ? price : free > cost ? free : cost;
            }
        }
        for (int rank = 0; rank < paid; rank++) {
            double profit = price - (costs[rank] + tolls[sites[rank]] * demand);
            if (profit >= 0) {
                int at = SUMS * sites[rank];
                totals[at + EARNED] += profit;
                totals[at + STRIDES] += stride;
                totals[at + DEMANDS] += demand;
                totals[at + LOAD] += rank == marginal ? taken * demand : demand;
            }
        }
        prices[customer] = price;
        return paid;
    }

    /** A customer with no demand is served for nothing, unless only some sites can serve it. */
    private double weight(int customer) {
        if (network.demands[customer] > 0) {
            return (double) network.demands[customer];
        }
        Places places = network.places();
        return places.fixed[customer] || places.maxDistance < Double.POSITIVE_INFINITY ? network.meanDemand : 0;
    }

    private void respond(int site, double pace, double push) {
        double earned = 0;
        double strides = 0;
        double load = 0;
        double demands = 0;
        for (double[] totals : sums) {
            int at = SUMS * site;
            if (totals[at + STRIDES] > 0) {
                earned += totals[at + EARNED];
                strides += totals[at + STRIDES];
                demands += totals[at + DEMANDS];
                load += totals[at + LOAD];
                Arrays.fill(totals, at, at + SUMS, 0);
            }
        }
        offers.earned[site] = earned;
        double cost = network.openingCosts[site] + offers.openPrice;
        double capacity = (double) network.capacities[site];
        double gain = earned + offers.tolls[site] * capacity;
        double expected = steps == 0 ? gain : 2 * gain - gains[site];
        gains[site] = gain;
        paces[site] = COUPLING / (pace * Math.max(strides, 0.1 * cost) + Double.MIN_NORMAL);
        double spared = push * cost * (offers.shares[site] - 0.5);
        offers.shares[site] = moved(site, cost == 0 ? 1 : paces[site] * (expected + spared - cost));
        if (demands == 0) {
            offers.tolls[site] *= 1 - pace;
        } else if (network.isCapacitated()) {
            double overload = (load - capacity) / Math.max(1, Math.max(load, capacity));
            offers.tolls[site] = Math.max(0, offers.tolls[site] + TOLL_PACE * pace * overload * strides / demands);
        }
    }

    /** A share after growth at about this rate. */
    private double moved(int site, double growth) {
        if (offers.pinned[site] || network.forcedClosed[site]) {
            return offers.pinned[site] ? 1 : 0;
        }
        double share = offers.shares[site] * (growth > 0 ? 1 + Math.min(1, growth) : 1 / (1 + Math.min(1, -growth)));
        return share > 1 ? 1 : share < leastShare ? leastShare : share;
    }

    /** Newton's step to the price of a site at which the shares add up to maxOpen. */
    private void limitCount() {
        double excess = -network.maxOpen;
        double slope = 0;
        for (int site = 0; site < paces.length; site++) {
            excess += offers.shares[site];
            slope += offers.pinned[site] ? 0 : offers.shares[site] * paces[site];
        }
        double rise = slope > 0 ? Math.max(-offers.openPrice / 2, excess / slope) : 0;
        offers.openPrice += rise;
        for (int site = 0; site < paces.length; site++) {
            offers.shares[site] = moved(site, -paces[site] * rise);
        }
    }

    /** The mean number of sites that a price reached at the last step, and at least 1. */
    double sitesPaid() {
        return Math.max(1, (double) Arrays.stream(pairCounts).sum() / prices.length);
    }
}

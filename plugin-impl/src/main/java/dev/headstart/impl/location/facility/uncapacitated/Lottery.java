package dev.headstart.impl.location.facility.uncapacitated;

import dev.headstart.impl.location.facility.metric.UnitCosts;
import dev.headstart.impl.location.facility.network.Candidates;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.spi.Context;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The independent draws by which {@link ScaledRounding} opens sites, and a way to settle each at no loss in
 * expectation.
 *
 * <p>A cluster is the nearest unit of mass around a customer, and opens exactly one of its sites. What is left of a
 * site's mass is one more draw. The paper splits that rest into copies that are drawn apart; drawing it as one costs no
 * more in expectation, and opens the site at least as often.
 */
final class Lottery {
    private static final double TINY = 1e-9;
    private static final int NO_CLUSTER = -1;

    /** The sites of a customer's nearest unit of mass, with what it takes of each. */
    private record Ball(Map<Integer, Double> shares, double key) {}

    private final Network network;
    private final UnitCosts costs;
    private final double[] masses;
    private final List<int[]> clusters = new ArrayList<>();
    private final int[] clusterOf;

    /** By site: the chance that its cluster picks it, and that its own draw opens it. */
    private final double[] picked;

    private final double[] drawn;

    /** By customer: the ranks of the sites with mass, up to where one is sure to be open. */
    private final int[][] ranks;

    /** By site: the customers who list it. */
    private final List<List<Integer>> listedBy = new ArrayList<>();

    /** By cluster, during one scan: the chance that it picks none of the sites seen so far. */
    private final double[] missed;

    Lottery(Network network, UnitCosts costs, double[] masses) {
        this.network = network;
        this.costs = costs;
        this.masses = masses;
        clusterOf = new int[masses.length];
        Arrays.fill(clusterOf, NO_CLUSTER);
        picked = new double[masses.length];
        formClusters();
        drawn = new double[masses.length];
        for (int site = 0; site < masses.length; site++) {
            drawn[site] = masses[site] > TINY ? Math.min(1, masses[site] - picked[site]) : 0;
            listedBy.add(new ArrayList<>());
        }
        missed = new double[clusters.size()];
        ranks = new int[network.customerCount][];
        for (int customer : costs.bidders()) {
            ranks[customer] = list(customer);
        }
    }

    /** By rising mean plus greatest distance, each ball that meets no earlier cluster becomes one. */
    private void formClusters() {
        List<Ball> balls = new ArrayList<>();
        for (int customer : costs.bidders()) {
            ballOf(customer).ifPresent(balls::add);
        }
        balls.sort(Comparator.comparingDouble(Ball::key));
        for (Ball ball : balls) {
            int[] sites = ball.shares().keySet().stream().mapToInt(site -> site).toArray();
            if (Arrays.stream(sites).allMatch(site -> clusterOf[site] == NO_CLUSTER)) {
                ball.shares().forEach((site, share) -> {
                    clusterOf[site] = clusters.size();
                    picked[site] = share;
                });
                clusters.add(sites);
            }
        }
    }

    private Optional<Ball> ballOf(int customer) {
        Map<Integer, Double> shares = new LinkedHashMap<>();
        double wanted = 1;
        double mean = 0;
        Candidates list = network.candidates(customer);
        for (int rank = 0; rank < list.sites.length; list = network.withRank(customer, ++rank)) {
            double share = Math.min(wanted, masses[list.sites[rank]]);
            if (share > TINY) {
                shares.put(list.sites[rank], share);
                mean += share * list.costs[rank];
                wanted -= share;
            }
            if (wanted <= TINY) {
                double key = (mean + list.costs[rank]) / costs.weight(customer);
                return Optional.of(new Ball(shares, key));
            }
        }
        return Optional.empty();
    }

    private int[] list(int customer) {
        IntStream.Builder listed = IntStream.builder();
        Map<Integer, Integer> seen = new HashMap<>();
        Candidates list = network.candidates(customer);
        for (int rank = 0; rank < list.sites.length; list = network.withRank(customer, ++rank)) {
            int site = list.sites[rank];
            int cluster = clusterOf[site];
            if (masses[site] > TINY) {
                listed.add(rank);
                listedBy.get(site).add(customer);
            }
            if (cluster != NO_CLUSTER && seen.merge(cluster, 1, Integer::sum) == clusters.get(cluster).length) {
                break;
            }
        }
        return listed.build().toArray();
    }

    /** The expected cost of the sites that open, given the draws that are settled. */
    double expectedCost() {
        double cost = 0;
        for (int site : costs.sites()) {
            cost += costs.openingCost(site) * (1 - (1 - picked[site]) * (1 - drawn[site]));
        }
        return cost + expectedService(costs.bidders());
    }

    private double expectedService(int[] customers) {
        double total = 0;
        for (int customer : customers) {
            total += ranks[customer].length == 0 ? 0 : expectedService(customer);
        }
        return total;
    }

    /** One scan by distance. The draws are independent, so the chance that all miss so far is a product. */
    private double expectedService(int customer) {
        int[] listed = ranks[customer];
        Candidates list = network.withRank(customer, listed[listed.length - 1]);
        for (int rank : listed) {
            if (clusterOf[list.sites[rank]] != NO_CLUSTER) {
                missed[clusterOf[list.sites[rank]]] = 1;
            }
        }
        double noneOpen = 1;
        double expected = 0;
        for (int place = 0; place < listed.length && noneOpen > 0; place++) {
            int site = list.sites[listed[place]];
            double stillNone = noneOpen * (1 - drawn[site]);
            int cluster = clusterOf[site];
            if (cluster != NO_CLUSTER) {
                double left = missed[cluster] - picked[site] > 2 * TINY ? missed[cluster] - picked[site] : 0;
                stillNone *= left / missed[cluster];
                missed[cluster] = left;
            }
            expected += (noneOpen - stillNone) * Math.min(list.costs[listed[place]], network.penalties[customer]);
            noneOpen = stillNone;
        }
        // Only penalties and forbidden pairs leave a customer without a cluster.
        double ownSite = costs.openingCost(list.sites[0]) + list.costs[0];
        return expected + noneOpen * Math.min(ownSite, network.penalties[customer]);
    }

    /** Settles each draw on its cheapest outcome; after a stop, on its likeliest. Returns the sites that open. */
    boolean[] settle(Context context) {
        for (int[] cluster : clusters) {
            settleCluster(cluster, context);
        }
        boolean[] open = new boolean[masses.length];
        for (int site : costs.sites()) {
            if (picked[site] == 0 && drawn[site] > 0) {
                drawn[site] = (context.shouldStop() ? drawn[site] >= 0.5 : isWorthOpening(site)) ? 1 : 0;
            }
            open[site] = picked[site] == 1 || drawn[site] == 1;
        }
        return open;
    }

    private void settleCluster(int[] cluster, Context context) {
        int[] customers = listing(cluster);
        int best = cluster[0];
        for (int site : cluster) {
            best = picked[site] > picked[best] ? site : best;
        }
        Arrays.stream(cluster).forEach(site -> picked[site] = 0);
        double least = Double.POSITIVE_INFINITY;
        for (int place = 0; place < cluster.length && cluster.length > 1 && !context.shouldStop(); place++) {
            int site = cluster[place];
            picked[site] = 1;
            double cost = costs.openingCost(site) * (1 - drawn[site]) + expectedService(customers);
            picked[site] = 0;
            if (cost < least) {
                least = cost;
                best = site;
            }
        }
        picked[best] = 1;
    }

    private boolean isWorthOpening(int site) {
        int[] customers = listing(site);
        drawn[site] = 0;
        double without = expectedService(customers);
        drawn[site] = 1;
        return costs.openingCost(site) + expectedService(customers) < without;
    }

    private int[] listing(int... sites) {
        BitSet customers = new BitSet();
        Arrays.stream(sites).forEach(site -> listedBy.get(site).forEach(customers::set));
        return customers.stream().toArray();
    }
}

package dev.headstart.impl.location.facility.coarse;

import dev.headstart.impl.location.facility.network.Blocks;
import dev.headstart.impl.location.facility.network.Candidates;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.network.SiteFinder;
import dev.headstart.impl.location.facility.search.Restarts;
import dev.headstart.impl.location.facility.search.SiteSearch;
import dev.headstart.impl.location.facility.transport.Transport;
import dev.headstart.location.facility.Assignment;
import dev.headstart.spi.Run;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One merged network: its prices, their rounding to a choice of sites, and a search from there. */
final class Level {
    private static final int LANES = 2;
    private static final long WORK_OF_SEARCH = 200_000_000;

    /** The districts are drawn again as long as a pass takes the cost below this share. */
    private static final double WORTH_A_PASS = 0.997;

    final Merger merger;
    private final Network network;
    private final Rehearsal run;
    private final Offers offers;
    private final Market market;

    /** A level that will change these offers. */
    Level(Merger merger, Offers offers, Run<Assignment> real) {
        this.merger = merger;
        this.offers = offers;
        run = Rehearsal.onAllThreads(merger.merged, real);
        network = run.shared(Network.class, () -> Network.indexed(merger.merged, run));
        market = new Market(network, offers, run);
    }

    /** Settles from a guess: each cell pays its way to these sites, and its part of what they cost. */
    void startFrom(boolean[] open) {
        int count = Math.max(1, Sketch.count(open));
        double[] prices = new double[network.customerCount];
        SiteFinder finder = new SiteFinder(network, site -> open[site]);
        Blocks.forEach(run, prices.length, cell -> {
            double[] costs = finder.cheapest(cell, network.redundancies[cell]).costs;
            double unserved = network.mustServe(cell) ? 0 : network.penalties[cell];
            prices[cell] = costs.length == 0 ? unserved : Math.min(network.penalties[cell], costs[costs.length - 1]);
        });
        // In the plane, k sites serve at a cost in proportion to 1 / √k, so one more saves this much.
        offers.openPrice = network.isCountLimited() ? Arrays.stream(prices).sum() / (2 * count) : 0;
        Arrays.fill(offers.shares, (double) count / open.length);
        double opening = IntStream.range(0, open.length)
                .mapToDouble(site -> open[site] ? offers.due(site) : 0)
                .sum();
        double perUnit = opening / (network.meanDemand * prices.length);
        Arrays.setAll(
                prices,
                cell -> Math.min(network.penalties[cell], prices[cell] + perUnit * (double) network.demands[cell]));
        market.start(prices, (double) open.length / count);
        settle(200, 0.2, 0.02);
    }

    /** Settles from the prices of a coarser level, of which each reached about this many sites. */
    void goOnFrom(double[] prices, double sitesPaid) {
        market.start(prices, sitesPaid);
        settle(network.isCapacitated() ? 160 : 100, 0.03, 0.003);
    }

    /** Settles again, and more finely. */
    void settleFurther() {
        settle(400, 0.02, 0.0005);
    }

    /** Takes this many steps, with a pace that falls evenly from the first to the last. */
    private void settle(int steps, double firstPace, double lastPace) {
        for (int step = 0; step < steps && !run.shouldStop(); step++) {
            market.step(firstPace * StrictMath.pow(lastPace / firstPace, (double) step / steps), 0);
        }
    }

    /** By cell. */
    double[] prices() {
        return market.prices;
    }

    /** The mean number of sites that a price reaches. */
    double sitesPaid() {
        return market.sitesPaid();
    }

    /** Rounds the shares anew, and improves that choice of sites and a known one, which may be rough. */
    void round(boolean[] known, boolean isRough) {
        if (network.isCapacitated()) {
            serveFrom(known);
            if (isRough || run.best().isEmpty()) {
                serveFrom(Rounding.of(network, market, run.random().split(), run));
            }
            search();
            return;
        }
        List<boolean[]> choices =
                List.of(known, Rounding.of(network, market, run.random().split(), run));
        Blocks.forEach(run, network.customerCount, cell -> listUpTo(cell, choices.get(1)));
        if (!run.shouldStop()) {
            List<SiteSearch> lanes = Stream.generate(() -> new SiteSearch(network, run))
                    .limit(LANES)
                    .toList();
            run.parallel(LANES, lane -> lanes.get(lane).descend(choices.get(lane)));
            lanes.forEach(SiteSearch::publish);
        }
    }

    /** Lengthens a list as far as a search will need it, while all threads can share that work. */
    private void listUpTo(int cell, boolean[] open) {
        int missing = network.redundancies[cell] + 1;
        for (int rank = 0; missing > 0 && !run.shouldStop(); ) {
            Candidates list = network.withRank(cell, rank);
            if (rank == list.sites.length || list.costs[rank] > network.penalties[cell]) {
                return;
            }
            for (; rank < list.sites.length; rank++) {
                missing -= open[list.sites[rank]] ? 1 : 0;
            }
        }
    }

    /** Looks for better sites for a while: by tabu search, or under capacities district by district. */
    void search() {
        if (run.shouldStop()) {
            return;
        }
        if (!network.isCapacitated()) {
            new Restarts(network, offers.shares, run).search(run.spent() + WORK_OF_SEARCH);
            return;
        }
        for (double before = Double.POSITIVE_INFINITY; run.bestCost() < WORTH_A_PASS * before && !run.shouldStop(); ) {
            before = run.bestCost();
            serveFrom(Districts.replan(network, run.best().orElseThrow(), offers.shares, run));
        }
    }

    private void serveFrom(boolean[] open) {
        Transport transport = new Transport(network, run);
        if (transport.solve(open, run.bestCost()) == Transport.Result.SOLVED) {
            run.offer(transport.plan());
        }
    }

    /** The sites of the best plan, if there is one. */
    Optional<boolean[]> open() {
        return run.best().map(network::openIn);
    }
}

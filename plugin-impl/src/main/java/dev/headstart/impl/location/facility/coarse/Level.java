package dev.headstart.impl.location.facility.coarse;

import dev.headstart.impl.location.facility.network.Blocks;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.network.SiteFinder;
import dev.headstart.location.facility.Assignment;
import dev.headstart.spi.Run;
import java.util.Arrays;
import java.util.stream.IntStream;

/** One merged network: its prices, and the run that holds its plans. */
final class Level {
    final Merger merger;
    final Network network;
    final Rehearsal run;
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
    void goOnFrom(double[] prices, double sitesPaid, int steps) {
        market.start(prices, sitesPaid);
        settle(steps, 0.03, 0.003);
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

    /** How far each site is open. */
    double[] shares() {
        return offers.shares;
    }

    /** A new random rounding of the shares. */
    boolean[] rounded() {
        return Rounding.of(network, market, run.random().split(), run);
    }
}

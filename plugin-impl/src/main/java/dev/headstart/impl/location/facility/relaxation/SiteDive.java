package dev.headstart.impl.location.facility.relaxation;

import dev.headstart.impl.arrays.KeySort;
import dev.headstart.impl.lagrange.VolumeAlgorithm;
import dev.headstart.impl.location.facility.network.Completion;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.location.facility.Assignment;
import dev.headstart.spi.Run;
import java.util.SplittableRandom;

/**
 * Rounds the fractional point a few sites at a time, and lets the prices settle after each. Rounding all at once fails
 * under capacities: it opens two halves in one region and none in the next.
 */
public final class SiteDive {
    private static final int STEPS_PER_ROUND = 40;
    private static final double SURE = 0.95;
    private static final double UNUSED = 0.003;
    /** The part of what is still fractional that a round opens. */
    private static final double PACE = 0.2;
    /** This many times the required capacity is kept in play. */
    private static final double RESERVE = 2.5;

    private final Network network;
    private final Run<Assignment> run;
    private final PricedNetwork priced;
    private final double[] rootPrices;
    private final double[] rootShares;
    private final double[] balances;

    /** A line of work that can dive again and again from the relaxation as it is now. */
    public SiteDive(Network network, Relaxation relaxation, Run<Assignment> run) {
        this.network = network;
        this.run = run;
        priced = relaxation.newSubproblem(run);
        priced.setRough(true);
        rootPrices = relaxation.prices();
        rootShares = relaxation.openShares();
        balances = relaxation.balances();
    }

    /**
     * Dives once, and passes the last few choices of sites on.
     *
     * @param noise how much chance may add to a site's share when the next ones to open are picked
     */
    public void dive(double noise, Completion completion, SplittableRandom random) {
        priced.decisions.clear();
        priced.core.clear();
        closeUnused();
        VolumeAlgorithm volume = new VolumeAlgorithm(priced, priced.rowCount());
        double[] prices = rootPrices;
        double[] shares = rootShares;
        double fractional = Double.POSITIVE_INFINITY;
        while (fractional > 0 && !run.shouldStop()) {
            fractional = openSome(shares, noise, random);
            volume.start(prices, VolumeAlgorithm.Pace.WARM);
            double aim = Math.min(1.02 * volume.bound(), Math.max(1.003 * volume.bound(), run.bestCost()));
            volume.run(aim, STEPS_PER_ROUND, run::shouldStop);
            if (!(volume.bound() < run.bestCost())) {
                break;
            }
            prices = volume.prices();
            shares = priced.point.openShares();
            if (fractional < 3) {
                priced.settle(prices);
                completion.attempt(priced.chosenSites(), random);
            }
        }
        run.spend(priced.takeWork());
    }

    /**
     * Closes the sites that the fractional point does not use, but for the cheapest of them. Steps are then quicker.
     */
    private void closeUnused() {
        double[] keys = new double[network.siteCount];
        for (int site = 0; site < keys.length; site++) {
            keys[site] = rootShares[site] > UNUSED
                    ? Double.NEGATIVE_INFINITY
                    : balances[site] / (1 + (double) network.capacities[site]);
        }
        double kept = 0;
        for (int site : KeySort.order(keys)) {
            if (rootShares[site] > UNUSED || kept < RESERVE * network.meanDemand * network.customerCount) {
                kept += (double) network.capacities[site];
            } else if (priced.decisions.isFree(site)) {
                priced.decisions.settleSite(site, false);
            }
        }
    }

    /** Opens the sure sites and the likeliest others, and returns the sum of the shares that were in doubt. */
    private double openSome(double[] shares, double noise, SplittableRandom random) {
        double[] keys = new double[shares.length];
        double fractional = 0;
        int allowed = network.maxOpen;
        for (int site = 0; site < shares.length; site++) {
            boolean inDoubt = priced.decisions.isFree(site) && shares[site] > 1 - SURE && shares[site] < SURE;
            fractional += inDoubt ? shares[site] : 0;
            keys[site] = inDoubt ? -shares[site] * (1 + noise * random.nextDouble()) : 0;
            if (priced.decisions.isFree(site) && shares[site] >= SURE) {
                keys[site] = Double.NEGATIVE_INFINITY;
            }
            allowed -= priced.decisions.isOpen(site) ? 1 : 0;
        }
        int doubtful = (int) Math.ceil(PACE * fractional);
        for (int site : KeySort.order(keys)) {
            if (allowed == 0 || keys[site] == 0 || (keys[site] > Double.NEGATIVE_INFINITY && doubtful-- == 0)) {
                break;
            }
            priced.decisions.settleSite(site, true);
            allowed--;
        }
        return allowed == 0 || fractional < 0.3 ? 0 : fractional;
    }
}

package dev.headstart.impl.location.facility.relaxation;

import dev.headstart.impl.lagrange.VolumeAlgorithm;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Prices;
import dev.headstart.spi.Run;

/** A solve's best prices for the undivided problem, and the fractional point that goes with them. */
public final class Relaxation {
    private enum Phase {
        ROUGH,
        TURNING,
        FINE
    }

    private static final VolumeAlgorithm.Pace PACE = new VolumeAlgorithm.Pace(0.1, 20, 5e-6);
    private static final int MOST_STEPS = 3000;
    private static final double ROUGHLY_STILL = 1e-3;
    /** Exact knapsacks may take as much work as the rough steps did, and this much more. */
    private static final long LEAST_FINE_WORK = 1_000_000_000;

    private static final int STEPS_BETWEEN_REVIEWS = 100;
    /** The search has converged once a review finds a gain under this share of the bound and of the gap. */
    private static final double NEGLIGIBLE_OF_BOUND = 2e-5;

    private static final double NEGLIGIBLE_OF_GAP = 0.01;

    private final Network network;
    private final double[] strides;
    private final PricedNetwork priced;
    private final VolumeAlgorithm volume;
    private double boundAtReview = Double.NEGATIVE_INFINITY;
    private int quietReviews;
    private Phase phase;
    private int steps;
    private long work;
    private long workLimit = Long.MAX_VALUE;

    private Relaxation(Network network, Run<Assignment> run) {
        this.network = network;
        int guess = Math.min(network.maxOpen, (int) Math.sqrt(network.siteCount));
        StartingPrices start = new StartingPrices(
                network, run.best().map(plan -> plan.openSites().size()).orElse(guess));
        strides = start.strides;
        priced = new PricedNetwork(network, strides, run);
        phase = network.isCapacitated() ? Phase.ROUGH : Phase.FINE;
        priced.setRough(isRough());
        volume = new VolumeAlgorithm(priced, priced.rowCount());
        volume.start(PriceHint.of(run).over(start.prices), PACE);
    }

    /** The solve's one relaxation, as far as it has got. */
    public static Relaxation of(FacilityLocation problem, Run<Assignment> run) {
        return run.shared(Relaxation.class, () -> new Relaxation(Network.of(problem, run), run));
    }

    /** The solve's one relaxation, run until it has converged or the solve should stop. */
    public static Relaxation converged(FacilityLocation problem, Run<Assignment> run) {
        Relaxation relaxation = of(problem, run);
        while (!relaxation.hasConverged() && !run.shouldStop()) {
            relaxation.step(run);
        }
        return relaxation;
    }

    /** What to aim the steps at: the best cost, unless that is far above the bound or there is none. */
    public static double target(double bound, double bestCost, double[] prices) {
        double scale = bound > 0 ? bound : Math.abs(bound);
        for (int row = 0; bound <= 0 && row < prices.length; row++) {
            scale += Math.abs(prices[row]);
        }
        return Math.min(bestCost, bound + (scale > 0 ? scale / 2 : 1));
    }

    /** Takes one step. */
    public void step(Run<Assignment> run) {
        if (phase == Phase.TURNING) {
            phase = Phase.FINE;
            priced.setRough(false);
            if (!network.splitsDemand) {
                volume.start(volume.prices(), PACE);
                workLimit = 2 * work + LEAST_FINE_WORK;
            }
        }
        double[] prices = volume.bound() > 0 ? new double[0] : volume.prices();
        volume.step(target(volume.bound(), run.bestCost(), prices));
        long done = priced.takeWork();
        run.spend(done);
        work += done;
        if (++steps % STEPS_BETWEEN_REVIEWS == 0) {
            review(run.bestCost());
        }
        if (phase == Phase.ROUGH && volume.hasConverged()) {
            phase = Phase.TURNING;
        }
    }

    private void review(double bestCost) {
        double gain = volume.bound() - boundAtReview;
        // Steps that are still too long gain nothing either, so what they aim to gain must be small too.
        double movement = Math.max(gain, volume.lastAim() / 10) / Math.abs(volume.bound());
        boolean negligible = movement < NEGLIGIBLE_OF_BOUND && gain < NEGLIGIBLE_OF_GAP * (bestCost - volume.bound());
        quietReviews = negligible && phase == Phase.FINE ? quietReviews + 1 : 0;
        boundAtReview = volume.bound();
        if (phase == Phase.ROUGH && movement < ROUGHLY_STILL) {
            phase = Phase.TURNING;
        }
        priced.core.clear(); // of the pairs that only the early, wild prices needed
    }

    /** Whether the prices are still far off, so that capacities are filled with parts of customers to save time. */
    public boolean isRough() {
        return phase == Phase.ROUGH;
    }

    /** Whether more steps are pointless. A bound far above every cost is about to prove that there is no plan. */
    public boolean hasConverged() {
        boolean isStill = volume.hasConverged() || quietReviews >= 2;
        return (phase == Phase.FINE && isStill) || steps >= MOST_STEPS || work > workLimit || volume.bound() > 1e200;
    }

    /** The steps so far. */
    public int steps() {
        return steps;
    }

    /** The best bound so far, in plain floating point. */
    public double bound() {
        return volume.bound();
    }

    /** A copy of the best prices, by row. */
    public double[] prices() {
        return volume.prices();
    }

    /** The best prices as a witness. */
    public Prices witness() {
        return priced.settle(volume.prices());
    }

    /** How far each site is open in the fractional point. */
    public double[] openShares() {
        return priced.point.openShares();
    }

    /** The sites that the latest step chose. They have enough capacity in all. */
    public boolean[] chosenSites() {
        return priced.chosenSites();
    }

    /** What each site costs at the best prices, net of its earnings; infinite for one that is forced closed. */
    public double[] balances() {
        priced.settle(volume.prices());
        double[] balances = new double[network.siteCount];
        for (int site = 0; site < balances.length; site++) {
            balances[site] = network.forcedClosed[site] ? Double.POSITIVE_INFINITY : priced.balance(site);
        }
        return balances;
    }

    /** What the customers pay at the best prices: with the balances of some sites, a bound on plans that open those. */
    public double payments() {
        Prices prices = witness();
        double total = -prices.openPrice() * network.maxOpen;
        for (int customer = 0; customer < network.customerCount; customer++) {
            total += prices.price(customer) * network.redundancies[customer];
        }
        return total;
    }

    /** A subproblem of its own, for a line of work that takes decisions. */
    public PricedNetwork newSubproblem(Run<Assignment> run) {
        return new PricedNetwork(network, strides, run);
    }
}

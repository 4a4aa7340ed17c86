package dev.headstart.impl.packing.bins;

import dev.headstart.impl.arrays.KeySort;
import dev.headstart.packing.bins.Packing;
import dev.headstart.spi.Run;
import java.util.Arrays;
import java.util.List;

/**
 * Column generation for the rest of one layout. Loads are priced between the LP's duals and the prices with the best
 * bound so far, which damps the swings of the duals (Wentges 1997), and with more effort only when less finds little.
 */
final class Relaxation {
    private static final double SMOOTHING = 0.7;
    private static final double SLOW = 1e-3;
    private static final double TOLERANCE = 1e-7;
    private static final double ROUGH_TOLERANCE = 5e-4;

    private final Instance instance;
    private final Layout rest;
    private final Pricer pricer;
    private final int mostEffort;
    private final double[] centre;
    private final double[] centreWorths;
    private double centreBound;
    private double latestBound;
    private double lastObjective = Double.POSITIVE_INFINITY;
    private int slowRounds;
    private int effort;
    private boolean converged;

    private double[] provenPrices = new double[0];
    private double provenBound;

    Relaxation(Layout rest, Pricer pricer, int mostEffort) {
        instance = rest.instance;
        this.rest = rest;
        this.pricer = pricer;
        this.mostEffort = mostEffort;
        centre = new double[instance.kinds];
        centreWorths = new double[instance.types];
    }

    /** Takes prices as the centre, knowing that no load is worth more than its type's worth. */
    void startAt(double[] prices, double[] worths) {
        consider(prices, worths, false);
    }

    /** The prices with the best bound so far, in units of cost. */
    double[] centre() {
        return centre.clone();
    }

    /** Takes over what another relaxation of the same layout has found. */
    void startAt(Relaxation other) {
        consider(other.centre, other.centreWorths, false);
        provenBound = other.provenBound;
        provenPrices = other.provenPrices;
        effort = Math.min(other.effort, 1);
    }

    /** Whether no load was found that lowers the LP's value. */
    boolean hasConverged() {
        return converged;
    }

    /** The best bound, as far as the pricing could tell. */
    double estimate() {
        return centreBound;
    }

    /** The best bound from exact pricing, in floating point. */
    double provenBound() {
        return provenBound;
    }

    double[] provenPrices() {
        return provenPrices;
    }

    /** Prices the centre with full effort, for a bound before convergence. Says whether that was exact. */
    boolean prove(Master master, Run<Packing> run) {
        boolean latest = converged || latestBound > (1 - 4 * ROUGH_TOLERANCE) * centreBound;
        double[] prices = (latest && !master.isSimplex() ? master.prices : centre).clone();
        double[] asked = latest && !master.isSimplex() ? master.asked : centreWorths;
        Pricer.Finds finds = pricer.price(rest, prices, asked, Pricer.FULL_EFFORT, run);
        centreBound = 0;
        consider(prices, finds.worths, finds.exact);
        converged &= !finds.exact || master.objective - latestBound < 2 * ROUGH_TOLERANCE * master.objective;
        finds.loads.forEach(master::add);
        return finds.exact;
    }

    /** Adds loads that improve on the master's last solution, or finds that there are none. */
    void generate(Master master, Run<Packing> run) {
        boolean hasCentre = centreBound > 0 && Double.isFinite(centreBound);
        double smoothing = master.isSimplex() && hasCentre && effort < Pricer.FULL_EFFORT ? SMOOTHING : 0;
        converged = false;
        while (!run.shouldStop()) {
            double[] prices = blend(centre, master.prices, smoothing);
            double[] asked = blend(centreWorths, master.asked, smoothing);
            Pricer.Finds finds = pricer.price(rest, prices, asked, effort, run);
            if (!finds.exact) {
                LoadSwaps.improve(master, run).forEach(load -> finds.add(load, load.worth(prices)));
            }
            // A bound from a search that was cut short is a guess, and later loads may show that it was too high.
            boolean stale = !finds.exact && centreBound > provenBound && !master.isSimplex();
            centreBound =
                    stale || centreBound > master.objective * (1 + 1e-6 + master.doubt()) ? provenBound : centreBound;
            consider(prices, finds.worths, finds.exact);
            int added = addBest(master, finds.loads);
            boolean atMost = finds.exact || effort == mostEffort;
            if (!master.isSimplex()) {
                pace(master, added, atMost);
                return;
            }
            if (added > 0) {
                if (effort == Pricer.FULL_EFFORT) {
                    effort--;
                } else if (!atMost && added < master.rows() / 50 && effort + 1 < Pricer.FULL_EFFORT) {
                    effort++;
                }
                return;
            }
            if (smoothing == 0 && atMost) {
                converged = true;
                return;
            }
            effort += smoothing == 0 ? 1 : 0;
            smoothing = 0;
        }
    }

    /** A rough master is never done. It counts as converged once its value and the last prices' bound agree. */
    private void pace(Master master, int added, boolean atMost) {
        boolean agree = master.objective - latestBound < ROUGH_TOLERANCE * master.objective;
        boolean enough = atMost || effort + 1 == Pricer.FULL_EFFORT;
        converged = agree && enough && master.doubt() < 10 * ROUGH_TOLERANCE;
        boolean slow = master.objective > lastObjective * (1 - SLOW);
        slowRounds = slow ? slowRounds + 1 : 0;
        lastObjective = master.objective;
        if (!enough && (agree || slowRounds > 2 || added <= master.rows() / 20)) {
            effort++;
            slowRounds = 0;
        }
    }

    private static double[] blend(double[] first, double[] second, double share) {
        double[] blend = new double[first.length];
        Arrays.setAll(blend, index -> share * first[index] + (1 - share) * second[index]);
        return blend;
    }

    private void consider(double[] prices, double[] worths, boolean exact) {
        double needed = 0;
        for (int kind = 0; kind < prices.length; kind++) {
            needed += prices[kind] * rest.demand[kind];
        }
        Purchase purchase = Purchase.cheapest(needed, worths, instance.costs, rest.supply);
        latestBound = purchase.cost;
        if (exact && purchase.cost > provenBound) {
            provenBound = purchase.cost;
            provenPrices = prices;
        }
        if (purchase.cost > centreBound) {
            centreBound = purchase.cost;
            double scale = Double.isFinite(purchase.cost) && purchase.rate > 0 ? purchase.rate : 1;
            Arrays.setAll(centre, kind -> prices[kind] * scale);
            Arrays.setAll(centreWorths, type -> Math.max(instance.costs[type], worths[type] * scale));
        }
    }

    /** Adds the loads that lower the LP most, and returns their number. */
    static int addBest(Master master, List<Load> loads) {
        double[] losses = loads.stream()
                .mapToDouble(load -> master.asked[load.type] - load.worth(master.prices))
                .toArray();
        int added = 0;
        for (int index : KeySort.order(losses)) {
            if (losses[index] < -TOLERANCE * master.unit && added < 20 + master.rows() / 2) {
                added += master.add(loads.get(index)) ? 1 : 0;
            }
        }
        return added;
    }
}

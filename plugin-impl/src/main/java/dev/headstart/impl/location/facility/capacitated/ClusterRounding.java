package dev.headstart.impl.location.facility.capacitated;

import dev.headstart.impl.location.facility.ascent.LpRounding;
import dev.headstart.impl.location.facility.metric.MetricCheck;
import dev.headstart.impl.location.facility.metric.Rules;
import dev.headstart.impl.location.facility.metric.UnitCosts;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.relaxation.CoreLp;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.problem.Quantities;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Clusters the LP's sites around customers, and covers each cluster's load greedily as if it lay at the centre.
 *
 * <p>With metric costs, split demand and equal opening costs, it costs at most 5 times the LP optimum. With unequal
 * positive opening costs, the same proof gives 3 + 2 × dearest / cheapest. The proof needs an exactly optimal pair, so
 * the factor is stated only where the checked bound confirms it. The LP takes most of the time. Levi, Shmoys and Swamy
 * (2010), section 3.
 */
public final class ClusterRounding extends LpRounding {
    private static final double TINY = 1e-9;
    private static final int NO_CENTRE = -1;

    /** For the service loader. */
    public ClusterRounding() {
        super(
                "cfl-lss",
                "LP rounding for split demand and any capacities: factor 5 on metric costs with equal opening costs.");
    }

    @Override
    public Applicability applicability(FacilityLocation problem) {
        return SizedSites.rules(problem).applicability();
    }

    @Override
    public Promise promise(FacilityLocation problem, Context context) {
        UnitCosts costs = UnitCosts.of(problem, context);
        Rules rules = SizedSites.theoremRules(problem, context);
        double dearest = Arrays.stream(costs.sites())
                .mapToDouble(costs::openingCost)
                .max()
                .orElse(0);
        double cheapest = dearest;
        for (int site : costs.sites()) {
            cheapest = Math.min(cheapest, costs.openingCost(site));
            if (dearest > 0 && !Double.isFinite(2 * (dearest / costs.openingCost(site)))) {
                rules.refuse("The factor grows with the ratio of the opening costs, but "
                        + problem.sites().get(site)
                        + (costs.mustOpen(site) ? " must open, and so counts as free." : " is free."));
            }
        }
        // Rounded up to three decimals, to be read.
        double factor = dearest == cheapest ? 5 : Math.ceil(1000 * (3 + 2 * (dearest / cheapest))) / 1000;
        return rules.noFactor()
                .orElseGet(() -> MetricCheck.of(problem, context)
                        .ifMetric(Promise.factor(Math.min(factor, Double.MAX_VALUE), "Levi, Shmoys and Swamy (2010)")
                                .onlyIfChecked()));
    }

    @Override
    protected void offerSites(
            FacilityLocation problem, Run<Assignment> run, boolean[] open, Supplier<Promise> promise) {
        SizedSites.offer(problem, run, open, promise);
    }

    @Override
    protected boolean[] round(UnitCosts costs, CoreLp.Optimum optimum, Context context) {
        Network network = Network.of(costs.problem(), context);
        double[] loads = new double[network.siteCount];
        optimum.uses().forEach(use -> loads[use.site()] += use.share() * (double) network.demands[use.customer()]);
        int[] used = Arrays.stream(costs.sites())
                .filter(site -> optimum.openShares().get(site) > TINY)
                .toArray();
        int[] centres = cluster(costs, optimum, used);
        boolean[] open = new boolean[network.siteCount];
        Map<Integer, List<Integer>> clusters = new HashMap<>();
        for (int site : used) {
            open[site] = optimum.openShares().get(site) >= 1 - TINY;
            if (!open[site] && centres[site] != NO_CENTRE) {
                clusters.computeIfAbsent(centres[site], centre -> new ArrayList<>())
                        .add(site);
            }
        }
        clusters.forEach((centre, sites) -> cover(network, costs, centre, sites, loads, open));
        return open;
    }

    /**
     * By rising price, a customer becomes a centre if it gets half its demand from sites that are in no cluster and no
     * closer to another centre. It takes those sites, and the rest join the nearest centre in the end.
     */
    private static int[] cluster(UnitCosts costs, CoreLp.Optimum optimum, int[] used) {
        List<List<CoreLp.Use>> uses = usesByCustomer(costs, optimum);
        int[] centres = new int[costs.problem().siteCount()];
        Arrays.fill(centres, NO_CENTRE);
        boolean[] taken = new boolean[centres.length];
        double[] toCentre = new double[centres.length];
        Arrays.fill(toCentre, Double.POSITIVE_INFINITY);
        for (int customer : byUnitPrice(costs, optimum)) {
            List<CoreLp.Use> free = uses.get(customer).stream()
                    .filter(use -> !taken[use.site()] && costs.unitCost(customer, use.site()) <= toCentre[use.site()])
                    .toList();
            if (free.stream().mapToDouble(CoreLp.Use::share).sum() < 0.5 - TINY) {
                continue;
            }
            for (CoreLp.Use use : free) {
                taken[use.site()] = true;
                centres[use.site()] = customer;
            }
            for (int site : used) {
                if (!taken[site] && costs.unitCost(customer, site) < toCentre[site]) {
                    toCentre[site] = costs.unitCost(customer, site);
                    centres[site] = customer;
                }
            }
        }
        return centres;
    }

    /** The optimal fractional cover of a cluster's load at its centre, with its one fractional site opened in full. */
    private static void cover(
            Network network, UnitCosts costs, int centre, List<Integer> sites, double[] loads, boolean[] open) {
        double load = sites.stream().mapToDouble(site -> loads[site]).sum();
        double missing = load;
        sites.sort(Comparator.comparingDouble(site -> costs.unitCost(centre, site)
                + costs.openingCost(site) / Quantities.toDouble(Math.max(1, network.capacities[site]))));
        for (int site : sites) {
            open[site] = missing > TINY * load;
            missing -= (double) network.capacities[site];
        }
    }
}

package dev.headstart.impl.location.facility.capacitated;

import dev.headstart.impl.arrays.KeySort;
import dev.headstart.impl.location.facility.ascent.OpenSites;
import dev.headstart.impl.location.facility.metric.Rules;
import dev.headstart.impl.location.facility.metric.UnitCosts;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.transport.Transport;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Prices;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Run;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A choice of sites for split demand, on its way to a plan: the cheapest flow from them, or a quick one after a stop.
 */
public final class SizedSites {
    private final Network network;
    private final UnitCosts costs;
    private final Run<Assignment> run;
    private final boolean[] open;

    private SizedSites(FacilityLocation problem, Run<Assignment> run, boolean[] chosen) {
        this.run = run;
        network = Network.of(problem, run);
        costs = UnitCosts.of(problem, run);
        open = new boolean[network.siteCount];
        for (int site : costs.sites()) {
            open[site] = chosen[site] || costs.openingCost(site) == 0;
        }
    }

    /**
     * Offers the best plan for these sites, with the promise. Sites are added if they do not suffice, and if no sites
     * do, it offers the shortage.
     */
    public static void offer(
            FacilityLocation problem, Run<Assignment> run, boolean[] chosen, Supplier<Promise> promise) {
        new SizedSites(problem, run, chosen).offer(promise);
    }

    /** What every algorithm here needs in order to run. */
    public static Rules rules(FacilityLocation problem) {
        return Rules.of(problem).splitSourcing().noMaxOpen().noPenalties();
    }

    /** What their theorems need besides: any site may serve anyone, and costs go by demand. */
    public static Rules theoremRules(FacilityLocation problem, Context context) {
        Rules rules = Rules.of(problem).noFixedSites();
        for (int customer : UnitCosts.of(problem, context).bidders()) {
            if (problem.scaledDemand(customer) == 0) {
                return rules.refuse("The theorem needs costs per unit of demand, but "
                        + problem.customers().get(customer)
                        + " has no demand and is not free to serve from every site.");
            }
        }
        return rules;
    }

    private void offer(Supplier<Promise> promise) {
        addCapacity();
        Transport transport = new Transport(network, run);
        Transport.Result result = transport.solve(open, Double.POSITIVE_INFINITY);
        while (result == Transport.Result.SHORT && !run.shouldStop()) {
            if (!addSiteFor(transport.shortage().customers())) {
                run.offer(transport.shortage());
                return;
            }
            result = transport.solve(open, Double.POSITIVE_INFINITY);
        }
        if (result == Transport.Result.SOLVED) {
            Assignment plan = transport.plan();
            run.offer(plan);
            run.offer(plan, promise.get());
            if (costs.bidders().length == 0) {
                run.offer(Prices.of(costs.startingPrices()));
            }
        } else if (run.best().isEmpty()) {
            quickPlan().ifPresent(plan -> run.offer(plan, OpenSites.CUT_SHORT));
        }
    }

    /** Opens the sites with the cheapest capacity until there is enough in all. */
    private void addCapacity() {
        long missing = network.requiredCapacity;
        double[] unitCosts = new double[open.length];
        for (int site = 0; site < open.length; site++) {
            missing -= open[site] ? Math.min(missing, network.capacities[site]) : 0;
            unitCosts[site] = costs.openingCost(site) / (double) Math.max(1, network.capacities[site]);
        }
        for (int site : KeySort.order(unitCosts)) {
            if (missing > 0 && !open[site] && costs.mayOpen(site) && network.capacities[site] > 0) {
                open[site] = true;
                missing -= network.capacities[site];
            }
        }
    }

    private boolean addSiteFor(int... customers) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int site : costs.sites()) {
            for (int place = 0; place < customers.length && !open[site]; place++) {
                double cost = costs.openingCost(site) + network.cost(customers[place], site);
                if (cost < least) {
                    least = cost;
                    best = site;
                }
            }
        }
        if (best >= 0) {
            open[best] = true;
        }
        return best >= 0;
    }

    /** Each customer in turn takes the nearest room that is left. Forbidden pairs can make that fail. */
    private Optional<Assignment> quickPlan() {
        Assignment.Builder plan = network.emptyPlan();
        long[] room = network.capacities.clone();
        double[] row = new double[open.length];
        for (int customer = 0; customer < network.customerCount; customer++) {
            network.problem.serviceCosts(customer, row);
            long missing = network.demands[customer];
            do {
                int site = nearestRoom(row, room, missing > 0);
                if (site < 0) {
                    return Optional.empty();
                }
                long quantity = Math.min(missing, room[site]);
                plan.open(site).assignScaled(customer, site, quantity);
                open[site] = true;
                room[site] -= quantity;
                missing -= quantity;
            } while (missing > 0);
        }
        return Optional.of(plan.build());
    }

    private int nearestRoom(double[] row, long[] room, boolean needsRoom) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int site : costs.sites()) {
            double cost = row[site] + (open[site] ? 0 : costs.openingCost(site));
            if (cost < least && (room[site] > 0 || !needsRoom)) {
                least = cost;
                best = site;
            }
        }
        return best;
    }
}

package dev.headstart.impl.location.facility.coarse;

import dev.headstart.impl.location.facility.allocation.Allocator;
import dev.headstart.impl.location.facility.allocation.LayoutSearch;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.relaxation.Relaxation;
import dev.headstart.impl.location.facility.relaxation.SiteDive;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Site;
import dev.headstart.location.facility.SiteStatus;
import dev.headstart.location.facility.Sourcing;
import dev.headstart.problem.Quantities;
import dev.headstart.spi.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/** A few neighbouring open sites, what they deliver and the closed sites around them, as a small network of its own. */
final class District {
    private static final int MOST_STEPS = 400;
    private static final long WORK_OF_SEARCH = 30_000_000;

    /** A district whose bound is this share of its cost has nothing to gain from a search. */
    private static final double SETTLED = 0.9999;

    /** Sites of the whole network, open or closed. */
    final List<Integer> sites = new ArrayList<>();

    /** Deliveries of the whole plan. */
    final List<Integer> deliveries = new ArrayList<>();

    private final Network whole;
    private final Assignment plan;
    private final SplittableRandom random;

    District(Network whole, Assignment plan, SplittableRandom random) {
        this.whole = whole;
        this.plan = plan;
        this.random = random;
    }

    /** Solves the district on this thread, and marks which of its sites are now open. */
    void replan(boolean[] open, Run<Assignment> real) {
        FacilityLocation problem = asProblem();
        Rehearsal run = Rehearsal.onThisThread(problem, real, random);
        Network network = Network.of(problem, run);
        Allocator allocator = new Allocator(network, run);
        boolean[] today = new boolean[sites.size()];
        for (int place = 0; place < today.length; place++) {
            today[place] = plan.isOpen(sites.get(place));
        }
        allocator.insist(today, 1, random);
        allocator.publish();
        Relaxation relaxation = Relaxation.of(problem, run);
        BooleanSupplier mayGain = () -> relaxation.bound() < SETTLED * run.bestCost() && !run.shouldStop();
        while (relaxation.steps() < MOST_STEPS && !relaxation.hasConverged() && mayGain.getAsBoolean()) {
            relaxation.step(run);
        }
        if (mayGain.getAsBoolean()) {
            new SiteDive(network, relaxation, run).dive(0, allocator, random);
            allocator.publish();
        }
        if (mayGain.getAsBoolean()) {
            new LayoutSearch(network, relaxation, run).search(run.spent() + WORK_OF_SEARCH);
        }
        run.best().ifPresent(best -> {
            for (int place = 0; place < today.length; place++) {
                open[sites.get(place)] = best.isOpen(place);
            }
        });
    }

    private FacilityLocation asProblem() {
        FacilityLocation.Builder builder = FacilityLocation.builder().sourcing(Sourcing.SPLIT);
        for (int site : sites) {
            Site real = whole.problem.sites().get(site);
            Site copy = Site.named(real.id())
                    .openingCost(whole.openingCosts[site])
                    .status(whole.forcedOpen[site] ? SiteStatus.OPEN : SiteStatus.FREE);
            builder.site(real.capacity().map(copy::capacity).orElse(copy));
        }
        if (whole.isCountLimited()) {
            builder.maxOpen((int) sites.stream().filter(plan::isOpen).count());
        }
        double[][] costs = new double[deliveries.size()][sites.size()];
        for (int row = 0; row < costs.length; row++) {
            int cell = plan.customer(deliveries.get(row));
            long quantity = plan.scaledQuantity(deliveries.get(row));
            double share = whole.demands[cell] == 0 ? 1 : (double) quantity / (double) whole.demands[cell];
            Customer customer = Customer.named(Integer.toString(row)).demand(Quantities.toDecimal(quantity));
            builder.customer(whole.mustServe(cell) ? customer : customer.penalty(share * whole.penalties[cell]));
            Arrays.setAll(costs[row], place -> share * whole.cost(cell, sites.get(place)));
        }
        return builder.serviceCosts(costs).build();
    }
}

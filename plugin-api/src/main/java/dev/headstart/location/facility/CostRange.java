package dev.headstart.location.facility;

import dev.headstart.internal.CostUnit;
import dev.headstart.internal.DirectedSum;
import dev.headstart.internal.Threads;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the pairs tell the checker: the least and the most that things can cost, and in what unit. */
final class CostRange {
    private static final int TASKS = 16;

    final Threads threads;
    final Thresholds thresholds;
    private final FacilityLocation problem;
    /** The largest demand that each site can take on; negative for a closed site. */
    private final long[] largestLoad;

    private final double[] least;
    private final double[] secondLeast;
    private final int[] cheapestSite;
    private final int[] stranded;
    private final double dearestPlan;
    private final CostUnit unit = new CostUnit();
    private final boolean servesWholeCustomers;
    private final @Nullable SiteIndex index;
    private boolean hasUnseenCosts;

    /** Where the sites are indexed, the customers without a lane or a fixed site. */
    private @Nullable BoxTree plainCustomers;

    CostRange(FacilityLocation problem, Threads threads, Thresholds thresholds) {
        this.threads = threads;
        this.thresholds = thresholds;
        this.problem = problem;
        largestLoad = new long[problem.siteCount()];
        least = new double[problem.customerCount()];
        secondLeast = new double[least.length];
        cheapestSite = new int[least.length];
        // Without capacities, some optimal plan splits nobody.
        servesWholeCustomers = problem.sourcing() == Sourcing.SINGLE
                || problem.sites().stream().allMatch(site -> site.capacity().isEmpty());
        DirectedSum dearest = new DirectedSum();
        for (int site = 0; site < largestLoad.length; site++) {
            largestLoad[site] = largestLoad(problem, site);
            dearest.add(problem.openingCost(site));
            unit.include(problem.openingCost(site));
        }
        Space space = problem.pairCosts().indexedSpace(thresholds);
        index = space == null ? null : new SiteIndex(problem, space);
        double[] most = new double[least.length];
        boolean[] hasTooFew = new boolean[least.length];
        if (space == null) {
            double[] row = new double[problem.siteCount()];
            for (int customer = 0; customer < least.length; customer++) {
                Options options = new Options(customer);
                most[customer] = scan(options, row);
                hasTooFew[customer] = options.count < options.redundancy;
            }
        } else {
            searchAll(space, most, hasTooFew);
        }
        IntStream.Builder unservable = IntStream.builder();
        for (int customer = 0; customer < least.length; customer++) {
            double penalty = hasPenalty(customer) ? problem.penalty(customer) : 0;
            unit.include(penalty);
            dearest.addProduct(
                    Math.max(most[customer], penalty),
                    problem.customers().get(customer).redundancy());
            if (hasTooFew[customer] && !hasPenalty(customer)) {
                unservable.add(customer);
            }
        }
        stranded = unservable.build().toArray();
        dearestPlan = dearest.above();
    }

    /** The largest demand to which a site can contribute: under single sourcing it must fit whole. */
    static long largestLoad(FacilityLocation problem, int site) {
        if (problem.sites().get(site).status() == SiteStatus.CLOSED) {
            return -1;
        }
        long capacity = problem.scaledCapacity(site);
        return problem.sourcing() == Sourcing.SINGLE || capacity == 0 ? capacity : FacilityLocation.UNLIMITED;
    }

    /** Keeps the two least costs of one customer, and counts its sites until there are enough. */
    private final class Options implements SiteIndex.Visitor {
        private final int customer;
        private final int redundancy;
        private int count;

        Options(int customer) {
            this.customer = customer;
            redundancy = problem.customers().get(customer).redundancy();
            least[customer] = problem.penalty(customer);
            secondLeast[customer] = least[customer];
            cheapestSite[customer] = -1;
        }

        @Override
        public double visit(int site, double cost) {
            if (cost < least[customer]) {
                secondLeast[customer] = least[customer];
                least[customer] = cost;
                cheapestSite[customer] = site;
            } else if (cost < secondLeast[customer]) {
                secondLeast[customer] = cost;
            }
            return ++count < redundancy ? Double.POSITIVE_INFINITY : secondLeast[customer];
        }
    }

    /** Looks at every pair of a customer, and returns the greatest cost. */
    private double scan(Options options, double[] row) {
        problem.serviceCosts(options.customer, row);
        long demand = problem.scaledDemand(options.customer);
        double most = 0;
        double limit = Double.POSITIVE_INFINITY;
        for (int site = 0; site < row.length; site++) {
            double cost = row[site];
            if (cost == FacilityLocation.FORBIDDEN || demand > largestLoad[site]) {
                continue;
            }
            if (cost < limit) {
                limit = options.visit(site, cost);
            }
            most = cost > most ? cost : most;
            if (unit.exists()) {
                unit.include(cost);
            }
        }
        return most;
    }

    /** Does the work of {@link #scan} for all customers through indexes, but leaves the costs out of the unit. */
    private void searchAll(Space space, double[] most, boolean[] hasTooFew) {
        PairCosts pairs = problem.pairCosts();
        hasUnseenCosts = !IntStream.range(0, least.length).allMatch(pairs::isFree);
        threads.forEach(1 + TASKS, task -> {
            if (task == 0) {
                plainCustomers = Catchments.treeOver(space, pairs, least.length);
                return;
            }
            SiteIndex sites = new SiteIndex(Objects.requireNonNull(index));
            int end = (int) ((long) task * least.length / TASKS);
            for (int customer = (int) ((task - 1L) * least.length / TASKS); customer < end; customer++) {
                Options options = new Options(customer);
                sites.visit(customer, options);
                most[customer] = sites.dearest(customer);
                hasTooFew[customer] = options.count < options.redundancy;
            }
        });
    }

    /** Only where the sites are indexed. */
    BoxTree plainCustomers() {
        return Objects.requireNonNull(plainCustomers);
    }

    /** The index of the sites, where there are many pairs whose costs come from positions. */
    @Nullable
    SiteIndex index() {
        return index;
    }

    private boolean hasPenalty(int customer) {
        return problem.penalty(customer) < Double.POSITIVE_INFINITY;
    }

    boolean canServe(int customer, int site) {
        return problem.scaledDemand(customer) <= largestLoad[site];
    }

    /** The customers who must be served, but by more sites than can serve them. */
    int[] stranded() {
        return stranded;
    }

    /** The least that it costs to serve a customer once, or to leave it unserved. */
    double least(int customer) {
        return least[customer];
    }

    /** The site that gives {@link #least}, or -1. */
    int cheapestSite(int customer) {
        return cheapestSite[customer];
    }

    /** The same as {@link #least} without the cheapest site; infinite if there is no other way. */
    double secondLeast(int customer) {
        return secondLeast[customer];
    }

    Prices leastPrices() {
        return Prices.of(Arrays.stream(least)
                .map(cost -> Double.isFinite(cost) ? cost : 0)
                .toArray());
    }

    /** No plan costs more, so a bound above this proves that there is no plan. */
    double dearestPlan() {
        return dearestPlan;
    }

    /** The bound, raised to the next cost that an optimal plan can have. */
    double roundUp(double bound) {
        return servesWholeCustomers && !hasUnseenCosts ? unit.roundUp(bound) : bound;
    }
}

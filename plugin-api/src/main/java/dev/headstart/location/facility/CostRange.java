package dev.headstart.location.facility;

import dev.headstart.internal.CostUnit;
import dev.headstart.internal.DirectedSum;
import java.util.Arrays;
import java.util.stream.IntStream;

/** What one pass over all pairs tells the checker: the least and the most that things can cost, and in what unit. */
final class CostRange {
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

    CostRange(FacilityLocation problem) {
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
        double[] row = new double[problem.siteCount()];
        IntStream.Builder unservable = IntStream.builder();
        for (int customer = 0; customer < least.length; customer++) {
            problem.serviceCosts(customer, row);
            int options = scan(customer, row, dearest);
            if (options < problem.customers().get(customer).redundancy() && !hasPenalty(customer)) {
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

    /** Takes in one customer's costs, and counts the sites that can serve it. */
    private int scan(int customer, double[] row, DirectedSum dearest) {
        long demand = problem.scaledDemand(customer);
        double first = problem.penalty(customer);
        double second = first;
        double most = hasPenalty(customer) ? first : 0;
        unit.include(most);
        int options = 0;
        cheapestSite[customer] = -1;
        for (int site = 0; site < row.length; site++) {
            double cost = row[site];
            if (cost == FacilityLocation.FORBIDDEN || demand > largestLoad[site]) {
                continue;
            }
            options++;
            if (cost < first) {
                second = first;
                first = cost;
                cheapestSite[customer] = site;
            } else if (cost < second) {
                second = cost;
            }
            most = cost > most ? cost : most;
            if (unit.exists()) {
                unit.include(cost);
            }
        }
        least[customer] = first;
        secondLeast[customer] = second;
        dearest.addProduct(most, problem.customers().get(customer).redundancy());
        return options;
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
        return servesWholeCustomers ? unit.roundUp(bound) : bound;
    }
}

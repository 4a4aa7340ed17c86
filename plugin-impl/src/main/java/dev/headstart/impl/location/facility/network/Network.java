package dev.headstart.impl.location.facility.network;

import dev.headstart.impl.arrays.KeySort;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.SiteStatus;
import dev.headstart.location.facility.Sourcing;
import dev.headstart.problem.Quantities;
import dev.headstart.spi.Context;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A problem as flat arrays, which nobody may write to, and a sorted list of sites for each customer.
 *
 * <p>The lists are made and lengthened on demand, from any thread, so memory follows the pairs that matter. They hold
 * usable sites only: not forced closed, not forbidden, and large enough for the customer under single sourcing.
 */
public final class Network {
    private static final int FIRST_LENGTH = 32;

    /** An index beats a pass over all sites if there are this many for each one that is wanted. */
    private static final int SITES_PER_FIND = 12;

    private static final int CUSTOMERS_PER_TASK = 64;
    private static final Candidates NOT_LISTED = new Candidates(new int[0], new double[0], Double.NEGATIVE_INFINITY);

    public final FacilityLocation problem;
    public final int siteCount;
    public final int customerCount;
    public final double[] openingCosts;
    public final boolean[] forcedOpen;
    public final boolean[] forcedClosed;
    /** Scaled, and no more than the total demand. */
    public final long[] capacities;
    /** Scaled. */
    public final long[] demands;
    /** Infinite for a customer who must be served. */
    public final double[] penalties;

    public final int[] redundancies;
    /** The most sites that may open; the number of sites where there is no such limit. */
    public final int maxOpen;
    /** The scaled capacity that the customers without a penalty take up. */
    public final long requiredCapacity;

    /** Scaled, and at least 1. */
    public final double meanDemand;

    public final boolean splitsDemand;

    private final boolean capacitated;
    private final boolean countLimited;
    private final long[] largestLoads;
    private final Candidates[] lists;
    private @Nullable Places places;
    private @Nullable SiteFinder finder;

    private Network(FacilityLocation problem) {
        this.problem = problem;
        siteCount = problem.siteCount();
        customerCount = problem.customerCount();
        splitsDemand = problem.sourcing() == Sourcing.SPLIT;
        demands = new long[customerCount];
        penalties = new double[customerCount];
        redundancies = new int[customerCount];
        long total = 0;
        long required = 0;
        for (int customer = 0; customer < customerCount; customer++) {
            demands[customer] = problem.scaledDemand(customer);
            penalties[customer] = problem.penalty(customer);
            redundancies[customer] = problem.customers().get(customer).redundancy();
            total += demands[customer];
            required += mustServe(customer) ? demands[customer] * redundancies[customer] : 0;
        }
        requiredCapacity = required;
        meanDemand = Math.max(1, (double) total / Math.max(1, customerCount));
        openingCosts = new double[siteCount];
        forcedOpen = new boolean[siteCount];
        forcedClosed = new boolean[siteCount];
        capacities = new long[siteCount];
        largestLoads = new long[siteCount];
        int usable = 0;
        boolean binds = false;
        for (int site = 0; site < siteCount; site++) {
            openingCosts[site] = problem.openingCost(site);
            forcedOpen[site] = problem.sites().get(site).status() == SiteStatus.OPEN;
            forcedClosed[site] = problem.sites().get(site).status() == SiteStatus.CLOSED;
            capacities[site] = Math.min(total, problem.scaledCapacity(site));
            boolean takesParts = splitsDemand && capacities[site] > 0;
            largestLoads[site] = forcedClosed[site] ? -1 : takesParts ? Long.MAX_VALUE : capacities[site];
            usable += forcedClosed[site] ? 0 : 1;
            binds |= !forcedClosed[site] && capacities[site] < total;
        }
        capacitated = binds;
        countLimited = problem.maxOpen().orElse(usable) < usable;
        maxOpen = countLimited ? problem.maxOpen().getAsInt() : siteCount;
        lists = new Candidates[customerCount];
        Arrays.fill(lists, NOT_LISTED);
    }

    /** The solve's one network. */
    public static Network of(FacilityLocation problem, Context context) {
        return context.shared(Network.class, () -> {
            boolean isWorthIndex = problem.siteCount() > SITES_PER_FIND * FIRST_LENGTH && Places.describe(problem);
            return (isWorthIndex ? indexed(problem, context) : new Network(problem)).listedOnAllThreads(context);
        });
    }

    /** A network of its own with an index of the sites and no lists made yet. Places must describe the problem. */
    public static Network indexed(FacilityLocation problem, Context context) {
        Network network = new Network(problem);
        network.places = new Places(problem, context);
        network.finder = new SiteFinder(network, site -> true);
        return network;
    }

    boolean isIndexed() {
        return finder != null;
    }

    /** Where everything is, in an indexed network. */
    public Places places() {
        return Objects.requireNonNull(places);
    }

    /** All the sites of an indexed network. */
    public SiteFinder finder() {
        return Objects.requireNonNull(finder);
    }

    /** A network of its own with no lists made yet, which is cheap enough for a test of applicability. */
    public static Network unlisted(FacilityLocation problem) {
        return new Network(problem);
    }

    private Network listedOnAllThreads(Context context) {
        boolean worthThreads = (long) siteCount * customerCount > 50_000;
        context.parallel(worthThreads ? (customerCount - 1) / CUSTOMERS_PER_TASK + 1 : 0, task -> {
            int end = Math.min(customerCount, (task + 1) * CUSTOMERS_PER_TASK);
            for (int customer = task * CUSTOMERS_PER_TASK; customer < end && !context.shouldStop(); customer++) {
                candidates(customer);
            }
        });
        return this;
    }

    /** Whether some site that may open cannot carry all the demand. */
    public boolean isCapacitated() {
        return capacitated;
    }

    /** Whether maxOpen is less than the number of sites that may open. */
    public boolean isCountLimited() {
        return countLimited;
    }

    /** Whether the customer has no penalty. */
    public boolean mustServe(int customer) {
        return penalties[customer] == Double.POSITIVE_INFINITY;
    }

    /** The cost of any pair; infinite if the site is not usable for the customer. */
    public double cost(int customer, int site) {
        return demands[customer] > largestLoads[site] ? Double.POSITIVE_INFINITY : problem.serviceCost(customer, site);
    }

    /** A customer's list, with at least the first few usable sites. */
    public Candidates candidates(int customer) {
        return withRank(customer, 0);
    }

    /** A customer's list, long enough to have this rank unless it is complete. */
    public Candidates withRank(int customer, int rank) {
        Candidates list = lists[customer];
        return rank < list.sites.length || list.isComplete() ? list : lengthen(customer, rank);
    }

    /** A customer's list, with every usable site that costs less than this. */
    public Candidates below(int customer, double cost) {
        Candidates list = lists[customer];
        while (list.horizon < cost) {
            list = lengthen(customer, list.sites.length);
        }
        return list;
    }

    private Candidates lengthen(int customer, int rank) {
        int length = (int) Math.min(siteCount, Math.max(FIRST_LENGTH, 3L * rank));
        Candidates list = finder != null && length < siteCount / SITES_PER_FIND
                ? finder.cheapest(customer, length)
                : scan(customer, length);
        // A race is harmless: the lists are immutable, and each is the start of any longer one.
        lists[customer] = list;
        return list;
    }

    private Candidates scan(int customer, int wanted) {
        double[] costs = new double[siteCount];
        int[] sites = new int[siteCount];
        problem.serviceCosts(customer, costs);
        int usable = 0;
        for (int site = 0; site < siteCount; site++) {
            if (costs[site] < Double.POSITIVE_INFINITY && demands[customer] <= largestLoads[site]) {
                costs[usable] = costs[site];
                sites[usable++] = site;
            }
        }
        int length = Math.min(usable, wanted);
        KeySort.sortFirst(costs, sites, 0, usable, Math.min(usable, length + 1));
        double horizon = length < usable ? costs[length] : Double.POSITIVE_INFINITY;
        return new Candidates(Arrays.copyOf(sites, length), Arrays.copyOf(costs, length), horizon);
    }

    /** Why an algorithm that ignores capacities does not apply. */
    public Optional<String> bindingCapacity() {
        long total = Arrays.stream(demands).sum();
        return IntStream.range(0, siteCount)
                .filter(site -> !forcedClosed[site] && capacities[site] < total)
                .mapToObj(site -> "It ignores capacities, and "
                        + problem.sites().get(site) + " can carry only " + Quantities.format(capacities[site])
                        + " of the total demand of " + Quantities.format(total) + ".")
                .findFirst();
    }

    /** The cost of a feasible plan for this very problem, to compare plans inside a parallel loop. */
    public double costOf(Assignment plan) {
        double total = 0;
        for (int site = 0; site < siteCount; site++) {
            total += plan.isOpen(site) ? openingCosts[site] : 0;
        }
        for (int customer = 0, delivery = 0; customer < customerCount; customer++) {
            long whole = Math.max(1, demands[customer]);
            long unserved = whole;
            for (; delivery < plan.deliveryCount() && plan.customer(delivery) == customer; delivery++) {
                long quantity = Math.max(1, plan.scaledQuantity(delivery));
                total += problem.serviceCost(customer, plan.site(delivery)) * ((double) quantity / (double) whole);
                unserved -= quantity;
            }
            total += unserved > 0 ? penalties[customer] * ((double) unserved / (double) whole) : 0;
        }
        return total;
    }

    /** Which sites a plan opens. */
    public boolean[] openIn(Assignment plan) {
        Assignment numbered = plan.on(problem);
        boolean[] open = new boolean[siteCount];
        for (int site = 0; site < siteCount; site++) {
            open[site] = numbered.isOpen(site);
        }
        return open;
    }

    /**
     * The plan that serves each customer from its nearest open sites, or pays its penalty where that is less. It
     * ignores capacities, opens the forced sites too, and leaves out other sites that serve nobody.
     */
    public Assignment nearestPlan(boolean[] open) {
        Assignment.Builder plan = emptyPlan();
        for (int customer = 0; customer < customerCount; customer++) {
            int missing = redundancies[customer];
            Candidates list = candidates(customer);
            for (int rank = 0; missing > 0 && rank < list.sites.length; list = withRank(customer, ++rank)) {
                int site = list.sites[rank];
                if (list.costs[rank] > penalties[customer]) {
                    break;
                }
                if (open[site] || forcedOpen[site]) {
                    plan.open(site).assign(customer, site);
                    missing--;
                }
            }
        }
        return plan.build();
    }

    /** A plan under construction that has the forced sites open. */
    public Assignment.Builder emptyPlan() {
        Assignment.Builder plan = Assignment.builder(problem);
        for (int site = 0; site < siteCount; site++) {
            if (forcedOpen[site]) {
                plan.open(site);
            }
        }
        return plan;
    }
}

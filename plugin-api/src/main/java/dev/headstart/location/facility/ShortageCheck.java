package dev.headstart.location.facility;

import dev.headstart.internal.Wording;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Quantities;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Confirms that some customers cannot all be served, and says why in the user's ids. */
final class ShortageCheck {
    private final FacilityLocation problem;
    private final @Nullable Space space;
    /** By site: whether its status, or a customer who is fixed to it, has it open in every plan. */
    private final boolean[] mustOpen;

    private final int[] forcedOpen;

    ShortageCheck(FacilityLocation problem, Thresholds thresholds) {
        this.problem = problem;
        space = problem.pairCosts().indexedSpace(thresholds);
        mustOpen = new boolean[problem.siteCount()];
        IntStream.range(0, mustOpen.length).forEach(site -> mustOpen[site] = status(site) == SiteStatus.OPEN);
        problem.customers()
                .forEach(customer -> customer.fixedSite().ifPresent(id -> mustOpen[problem.siteIndex(id)] = true));
        forcedOpen = IntStream.range(0, mustOpen.length)
                .filter(site -> mustOpen[site])
                .toArray();
    }

    Shortage ofEveryone() {
        return Shortage.of(IntStream.range(0, problem.customerCount())
                .filter(customer -> problem.customers().get(customer).penalty().isEmpty())
                .toArray());
    }

    boolean hasCapacities() {
        return problem.sites().stream().anyMatch(site -> site.capacity().isPresent());
    }

    /** The explanation, if the shortage is real. */
    Optional<String> explain(Shortage shortage) {
        if (forcedOpen.length > maxOpen()) {
            return Optional.of("The " + sites(forcedOpen) + " forced open, by status or as a fixedSite, but maxOpen is "
                    + maxOpen() + ". Maybe raise maxOpen, or leave some of them to the plan.");
        }
        int[] customers = shortage.customers();
        for (int customer : customers) {
            TreeCheck.requireIndex(customer, problem.customerCount(), "customer");
            if (problem.customers().get(customer).penalty().isPresent()) {
                throw new InvalidInputException("The witness names a shortage for "
                        + problem.customers().get(customer) + ", which may go unserved.");
            }
        }
        long[] reachableDemand = new long[problem.siteCount()];
        long[] reachableCount = new long[problem.siteCount()];
        int[] stranded = tally(customers, reachableDemand, reachableCount);
        if (stranded.length > 0) {
            int[] others = Arrays.copyOfRange(stranded, 1, stranded.length);
            String more = others.length == 0 ? "" : " Nor can these be served: " + customerIds(others) + ".";
            return Optional.of(explainAlone(stranded[0]) + more);
        }
        return explainCount(customers, reachableCount).or(() -> explainCapacity(customers, reachableDemand));
    }

    /** Adds up what each site can reach of these customers, and returns those whom too few sites reach. */
    private int[] tally(int[] customers, long[] reachableDemand, long[] reachableCount) {

        int[] options = space == null
                ? scan(customers, reachableDemand, reachableCount)
                : new SiteIndex(problem, space).tally(customers, reachableDemand, reachableCount);
        return IntStream.range(0, customers.length)
                .filter(index -> Math.min(options[index], maxOpen()) < redundancy(customers[index]))
                .map(index -> customers[index])
                .toArray();
    }

    /** Tallies pair by pair, and returns the number of sites that reach each of the customers. */
    private int[] scan(int[] customers, long[] reachableDemand, long[] reachableCount) {
        long[] largestLoad = new long[problem.siteCount()];
        Arrays.setAll(largestLoad, site -> CostRange.largestLoad(problem, site));
        double[] row = new double[problem.siteCount()];
        int[] options = new int[customers.length];
        for (int index = 0; index < customers.length; index++) {
            problem.serviceCosts(customers[index], row);
            long demand = problem.scaledDemand(customers[index]);
            for (int site = 0; site < row.length; site++) {
                if (row[site] < FacilityLocation.FORBIDDEN && demand <= largestLoad[site]) {
                    reachableDemand[site] += demand;
                    reachableCount[site]++;
                    options[index]++;
                }
            }
        }
        return options;
    }

    private String explainAlone(int customer) {
        int[] reaching = IntStream.range(0, problem.siteCount())
                .filter(site -> problem.serviceCost(customer, site) < FacilityLocation.FORBIDDEN)
                .toArray();
        int[] allowed = Arrays.stream(reaching)
                .filter(site -> status(site) != SiteStatus.CLOSED)
                .toArray();
        int[] usable = Arrays.stream(allowed)
                .filter(site -> problem.scaledDemand(customer) <= CostRange.largestLoad(problem, site))
                .toArray();
        String reason;
        if (usable.length >= redundancy(customer)) {

            reason = "it needs " + Wording.count(redundancy(customer), "site") + " and maxOpen is " + maxOpen()
                    + ". Maybe raise maxOpen.";
        } else if (usable.length > 0) {
            reason = "its redundancy is " + redundancy(customer) + " and only the " + sites(usable)
                    + " able to serve it. Maybe lower its redundancy, or add a site.";
        } else if (allowed.length > 0) {
            long largest = Arrays.stream(allowed)
                    .mapToLong(problem::scaledCapacity)
                    .max()
                    .orElse(0);
            reason = "its demand is " + Quantities.format(problem.scaledDemand(customer))
                    + " and the largest capacity that can reach it is " + Quantities.format(largest)
                    + ". Maybe raise a capacity, allow split sourcing, or " + wayOut(customer) + ".";
        } else {
            reason = explainOutOfReach(customer, reaching);
        }
        String id = problem.customers().get(customer).id();
        return "Customer " + Wording.quote(id) + " cannot be served: " + reason;
    }

    private String explainOutOfReach(int customer, int[] closedInReach) {
        PairCosts costs = problem.pairCosts();
        if (closedInReach.length > 0) {
            return "the " + sites(closedInReach) + " forced closed and no other may serve it."
                    + " Maybe let one open, add a site, or " + wayOut(customer) + ".";
        }
        return IntStream.range(0, problem.siteCount())
                .filter(site -> status(site) != SiteStatus.CLOSED && costs.isTooFar(customer, site))
                .boxed()
                .min(Comparator.comparingDouble(site -> problem.distance(customer, site)))
                .map(site -> "its nearest site, "
                        + Wording.quote(problem.sites().get(site).id()) + ", is "
                        + costs.withUnit(problem.distance(customer, site)) + " away and maxDistance is " + costs.limit()
                        + ". Maybe raise maxDistance, add a site, or " + wayOut(customer) + ".")
                .orElse((problem.siteCount() == 0 ? "the list of sites is empty" : "no site is allowed to serve it")
                        + ". Maybe allow a pair, add a site, or " + wayOut(customer) + ".");
    }

    private Optional<String> explainCount(int[] customers, long[] reachableCount) {
        long needed = Arrays.stream(customers).mapToLong(this::redundancy).sum();
        if (mostFrom(reachableCount) >= needed) {
            return Optional.empty();
        }
        return Optional.of("The customers " + customerIds(customers) + " cannot all be reached from only "
                + Wording.count(maxOpen(), "site") + (forcedOpen.length == 0 ? "" : ", counting those forced open")
                + ". Maybe raise maxOpen or maxDistance, or " + wayOut(customers) + ".");
    }

    private Optional<String> explainCapacity(int[] customers, long[] reachableDemand) {
        long needed = Arrays.stream(customers)
                .mapToLong(customer -> problem.scaledDemand(customer) * redundancy(customer))
                .sum();
        long[] supply = new long[problem.siteCount()];
        Arrays.setAll(supply, site -> Math.min(problem.scaledCapacity(site), reachableDemand[site]));
        long most = mostFrom(supply);
        if (most >= needed) {
            return Optional.empty();
        }
        int[] reaching = IntStream.range(0, supply.length)
                .filter(site -> supply[site] > 0)
                .toArray();
        boolean byCount = maxOpen() - forcedOpen.length
                < Arrays.stream(reaching).filter(site -> !mustOpen[site]).count();
        return Optional.of("The demand of " + customerIds(customers) + " is " + Quantities.format(needed)
                + (any(customers, customer -> customer.redundancy() > 1) ? " counting redundancy" : "")
                + ", but the capacity that can reach it is " + Quantities.format(most)
                + (byCount ? " when maxOpen is " + maxOpen() : "") + ": only the " + sites(reaching)
                + " able to supply it. Maybe raise a capacity" + (byCount ? " or maxOpen" : "")
                + ", or " + wayOut(customers) + ".");
    }

    private boolean any(int[] customers, Predicate<Customer> test) {
        return Arrays.stream(customers).mapToObj(problem.customers()::get).anyMatch(test);
    }

    /** What to change about these customers. One with a fixed site or redundancy cannot take a penalty. */
    private String wayOut(int... customers) {
        if (any(customers, customer -> customer.fixedSite().isPresent())) {
            return "free a customer from its fixedSite";
        }
        if (any(customers, customer -> customer.redundancy() > 1)) {
            return "lower a redundancy";
        }
        return customers.length == 1 ? "give the customer a penalty" : "give some of these customers a penalty";
    }

    /** The most that any allowed choice of sites can give, where each site gives its amount. */
    private long mostFrom(long[] amounts) {
        long total = 0;
        for (int site : forcedOpen) {
            total = Math.min(Quantities.LIMIT, total + amounts[site]);
        }
        long[] free = IntStream.range(0, amounts.length)
                .filter(site -> !mustOpen[site])
                .mapToLong(site -> amounts[site])
                .sorted()
                .toArray();
        for (int rank = 1; rank <= Math.min(free.length, maxOpen() - forcedOpen.length); rank++) {
            total = Math.min(Quantities.LIMIT, total + free[free.length - rank]);
        }
        return total;
    }

    /** For an infeasibility that prices have proved, where no one set of customers is to blame. */
    String explainConflict() {
        List<String> rules = new ArrayList<>();
        if (hasCapacities()) {
            rules.add(
                    problem.sourcing() == Sourcing.SINGLE
                            ? "each whole within one site's capacity"
                            : "within capacity");
        }
        problem.maxOpen().ifPresent(count -> rules.add("with at most " + Wording.count(count, "site") + " (maxOpen)"));
        problem.maxDistance()
                .ifPresent(limit -> rules.add(
                        "within a maxDistance of " + problem.pairCosts().limit()));
        rules.add("from the sites allowed to serve them");
        return "The customers " + customerIds(ofEveryone().customers()) + " cannot all be served "
                + String.join(", ", rules) + ". Maybe loosen one of these rules, or "
                + wayOut(ofEveryone().customers()) + ".";
    }

    private int maxOpen() {
        return problem.maxOpen().orElse(Integer.MAX_VALUE);
    }

    private int redundancy(int customer) {
        return problem.customers().get(customer).redundancy();
    }

    private SiteStatus status(int site) {
        return problem.sites().get(site).status();
    }

    private String customerIds(int[] customers) {
        return Wording.list(Arrays.stream(customers)
                .mapToObj(index -> problem.customers().get(index).id())
                .toList());
    }

    /** The subject and verb of a sentence about some sites. */
    private String sites(int[] sites) {
        String ids = Wording.list(Arrays.stream(sites)
                .mapToObj(index -> problem.sites().get(index).id())
                .toList());
        return sites.length == 1 ? "site " + ids + " is" : "sites " + ids + " are";
    }
}

package dev.headstart.location.multilevel;

import dev.headstart.internal.Inputs;
import dev.headstart.location.Distance;
import dev.headstart.location.internal.Separations;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Problem;
import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Quantities;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Which sites to open on each level, and along which route to supply each customer, at the least cost. Immutable.
 *
 * <p>Levels are in the order in which goods pass them. Sites are numbered from 0 through all levels in that order.
 */
public final class MultilevelLocation implements Problem<Routing> {
    /** The type of these problems. */
    public static final ProblemType<MultilevelLocation, Routing> TYPE = new MultilevelLocationType();

    /** The cost of a lane that does not exist. */
    public static final double FORBIDDEN = Double.POSITIVE_INFINITY;

    /** The scaled soft capacity of a site that has none. */
    public static final long UNLIMITED = Long.MAX_VALUE;

    private final List<Level> levels;
    private final Roster roster;
    private final @Nullable Distance distance;
    private final double @Nullable [][] serviceCosts;
    private final @Nullable Separations lastLegs;
    private final double lastRate;
    private final double[] demands;
    private final double[][] transferCosts;
    private final long totalDemand;

    private MultilevelLocation(Builder builder) {
        levels = List.copyOf(builder.levels);
        roster = new Roster(levels, builder.customers);
        distance = builder.distance;
        serviceCosts = builder.serviceCosts;
        demands = new double[roster.customers.size()];
        long total = 0;
        for (int customer = 0; customer < demands.length; customer++) {
            long scaled = roster.customers.get(customer).scaledDemand();
            total = Inputs.total(total, scaled, "The total demand");
            demands[customer] = Quantities.toDouble(scaled);
        }
        totalDemand = total;
        Level last = levels.get(levels.size() - 1);
        if (serviceCosts == null) {
            Distance measure = needed(distance, "the customers", "serviceCosts");
            lastLegs = new Separations(
                    measure,
                    places(last),
                    roster.customers.stream().map(Customer::place).toList());
            lastRate = last.rate().orElse(measure.rate());
        } else {
            refuseRate(last, "serviceCosts");
            Sizes.check(serviceCosts, "serviceCosts", roster.customers, last.sites());
            lastLegs = null;
            lastRate = 0;
        }
        transferCosts = new double[roster.sites.size()][];
        for (int level = 1; level < levels.size(); level++) {
            double[][] rows = costsInto(levels.get(level), levels.get(level - 1), distance);
            System.arraycopy(rows, 0, transferCosts, roster.firstSite[level], rows.length);
        }
    }

    private static double[][] costsInto(Level level, Level before, @Nullable Distance distance) {
        double[][] listed = level.listedCosts();
        if (listed != null) {
            refuseRate(before, "transferCosts of " + level);
            Sizes.check(listed, "transferCosts of " + level, level.sites(), before.sites());
            return listed;
        }
        Distance measure = needed(distance, level.toString(), "transferCosts");
        Separations legs = Separations.amongSites(measure, places(before), places(level));
        double rate = before.rate().orElse(measure.rate());
        double[][] rows = new double[level.sites().size()][before.sites().size()];
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < rows[row].length; column++) {
                rows[row][column] = rate * legs.between(column, row);
            }
        }
        return rows;
    }

    private static void refuseRate(Level level, String matrix) {
        if (level.rate().isPresent()) {
            throw new InvalidInputException("The rate of " + level + " would have no effect, as the " + matrix
                    + " give the cost of the goods that leave it. Remove one of the two.");
        }
    }

    private static Distance needed(@Nullable Distance distance, String receiver, String matrix) {
        if (distance == null) {
            throw new InvalidInputException(
                    "There are no costs for reaching " + receiver + ". Give a distance or " + matrix + ".");
        }
        return distance;
    }

    private static List<Separations.Place> places(Level level) {
        return level.sites().stream().map(Site::place).toList();
    }

    /** An empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    @Override
    public ProblemType<MultilevelLocation, Routing> type() {
        return TYPE;
    }

    /** The levels, from the source of the goods to the sites that serve customers. */
    public List<Level> levels() {
        return levels;
    }

    /** The sites of all levels. */
    public List<Site> sites() {
        return roster.sites;
    }

    /** The customers. */
    public List<Customer> customers() {
        return roster.customers;
    }

    /** The way to measure distances. */
    public Optional<Distance> distance() {
        return Optional.ofNullable(distance);
    }

    /** The number of levels. */
    public int levelCount() {
        return levels.size();
    }

    /** The number of sites on all levels. */
    public int siteCount() {
        return roster.sites.size();
    }

    /** The number of customers. */
    public int customerCount() {
        return demands.length;
    }

    /** The number of a level's first site. For {@link #levelCount()} it is the number of sites. */
    public int firstSite(int level) {
        return roster.firstSite[level];
    }

    /** The number of the site with this id. */
    public int siteIndex(String id) {
        return roster.site(id, "The request");
    }

    /** The number of the customer with this id. */
    public int customerIndex(String id) {
        return roster.customer(id, "The request");
    }

    /** The cost of each open copy of a site. */
    public double openingCost(int site) {
        return roster.sites.get(site).openingCost();
    }

    /** The cost of each unit that passes through a site. */
    public double handlingCost(int site) {
        return roster.sites.get(site).handlingCost();
    }

    /** What one copy of a site carries, in {@link Quantities}' scaled form, or {@link #UNLIMITED}. */
    public long scaledSoftCapacity(int site) {
        return roster.sites.get(site).scaledSoftCapacity();
    }

    /** A customer's demand, in {@link Quantities}' scaled form. */
    public long scaledDemand(int customer) {
        return roster.customers.get(customer).scaledDemand();
    }

    /** The cost of leaving a customer unserved; infinite if it must be served. */
    public double penalty(int customer) {
        return roster.customers.get(customer).penalty().orElse(FORBIDDEN);
    }

    /** The cost of carrying a customer's whole demand from a site of the last level, or {@link #FORBIDDEN}. */
    public double serviceCost(int customer, int site) {
        int column = site - roster.firstSite[levels.size() - 1];
        return serviceCosts != null
                ? serviceCosts[customer][column]
                : demands[customer]
                        * lastRate
                        * Objects.requireNonNull(lastLegs).between(column, customer);
    }

    /** The cost of carrying one unit from a site to a site of the next level, or {@link #FORBIDDEN}. */
    public double transferCost(int from, int to) {
        return transferCosts[to][from - roster.firstSite[roster.levelOf[to] - 1]];
    }

    /** Whether the service costs are listed, rather than computed from the distance. */
    public boolean hasCostMatrix() {
        return serviceCosts != null;
    }

    Roster roster() {
        return roster;
    }

    long scaledTotalDemand() {
        return totalDemand;
    }

    /** Collects the parts of a network. */
    public static final class Builder {
        private final List<Level> levels = new ArrayList<>();
        private final List<Customer> customers = new ArrayList<>();
        private @Nullable Distance distance;
        private double @Nullable [][] serviceCosts;

        private Builder() {}

        /** Adds the level that the goods pass next: plants first, then depots. */
        public Builder level(Level level) {
            levels.add(level);
            return this;
        }

        /** Adds a customer. */
        public Builder customer(Customer customer) {
            customers.add(customer);
            return this;
        }

        /** Computes from positions every cost that is not listed. */
        public Builder distance(Distance value) {
            distance = value;
            return this;
        }

        /**
         * Lists the cost of the last leg for each customer's whole demand: a row for each customer, a column for each
         * site of the last level, and {@link #FORBIDDEN} where there is no lane.
         */
        public Builder serviceCosts(double[][] rows) {
            serviceCosts = Sizes.copy(rows);
            return this;
        }

        /**
         * The problem.
         *
         * @throws InvalidInputException if a part is missing, or the parts do not fit together
         */
        public MultilevelLocation build() {
            if (levels.isEmpty() || customers.isEmpty()) {
                throw new InvalidInputException(
                        "The list of " + (levels.isEmpty() ? "levels" : "customers") + " is empty. Add at least one.");
            }
            for (Level level : levels) {
                if (level.sites().isEmpty()) {
                    throw new InvalidInputException("The list of sites of " + level + " is empty. Add at least one.");
                }
            }
            if (levels.get(0).hasTransferCosts()) {
                throw new InvalidInputException("The " + levels.get(0) + " has transferCosts, but no level comes before"
                        + " it. List the levels from the source of the goods towards the customers.");
            }
            return new MultilevelLocation(this);
        }
    }
}

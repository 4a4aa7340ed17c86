package dev.headstart.location.facility;

import dev.headstart.internal.Inputs;
import dev.headstart.internal.Wording;
import dev.headstart.location.Distance;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Problem;
import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Quantities;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A network to design: which sites to open and which of them serves each customer, at the least total cost.
 *
 * <p>Sites and customers are numbered from 0 in the order given. Methods that take those numbers allocate nothing.
 */
public final class FacilityLocation implements Problem<Assignment> {
    /** The type of these problems. */
    public static final ProblemType<FacilityLocation, Assignment> TYPE = new FacilityLocationType();

    /** The cost of a pair that may not be used. */
    public static final double FORBIDDEN = Double.POSITIVE_INFINITY;

    /** The scaled capacity of a site that has no limit. */
    public static final long UNLIMITED = Long.MAX_VALUE;

    private final Roster roster;
    private final PairCosts costs;
    private final @Nullable Distance distance;
    private final List<Lane> lanes;
    private final List<Commodity> commodities;
    private final Sourcing sourcing;
    private final OptionalInt maxOpen;
    private final OptionalDouble maxDistance;

    private FacilityLocation(Builder builder) {
        roster = new Roster(builder.sites, builder.customers);
        distance = builder.distance;
        lanes = List.copyOf(builder.lanes);
        commodities = List.copyOf(builder.commodities);
        sourcing = builder.sourcing;
        maxOpen = builder.maxOpen;
        maxDistance = builder.maxDistance;
        double[][] matrix = builder.serviceCosts == null ? null : checkedCopy(builder.serviceCosts, roster);
        costs = new PairCosts(roster, distance, matrix, lanes, commodities, maxDistance.orElse(FORBIDDEN));
    }

    private static double[][] checkedCopy(double[][] rows, Roster roster) {
        if (rows.length != roster.customers.size()) {
            throw new InvalidInputException("The serviceCosts have " + Wording.count(rows.length, "row")
                    + ", but need one for each of the " + Wording.count(roster.customers.size(), "customer") + ".");
        }
        double[][] copy = new double[rows.length][];
        for (int customer = 0; customer < rows.length; customer++) {
            double[] row = rows[customer].clone();
            if (row.length != roster.sites.size()) {
                throw new InvalidInputException("Row " + (customer + 1) + " of the serviceCosts, for "
                        + roster.customers.get(customer) + ", has " + Wording.count(row.length, "cost")
                        + ", but needs one for each of the " + Wording.count(roster.sites.size(), "site") + ".");
            }
            for (int site = 0; site < row.length; site++) {
                if (!Inputs.isCost(row[site]) && row[site] != FORBIDDEN) {
                    String pair = roster.customers.get(customer) + " and " + roster.sites.get(site);
                    Inputs.cost(row[site], "The entry of serviceCosts for " + pair);
                }
                row[site] += 0.0; // no negative zero
            }
            copy[customer] = row;
        }
        return copy;
    }

    /** Starts a problem. */
    public static Builder builder() {
        return new Builder();
    }

    @Override
    public ProblemType<FacilityLocation, Assignment> type() {
        return TYPE;
    }

    /** The sites. */
    public List<Site> sites() {
        return roster.sites;
    }

    /** The customers. */
    public List<Customer> customers() {
        return roster.customers;
    }

    /** The lanes, as given. */
    public List<Lane> lanes() {
        return lanes;
    }

    /** The commodities. */
    public List<Commodity> commodities() {
        return commodities;
    }

    /** Whether a customer's demand may be divided. */
    public Sourcing sourcing() {
        return sourcing;
    }

    /** The most sites that may open. */
    public OptionalInt maxOpen() {
        return maxOpen;
    }

    /** The greatest distance over which a customer may be served. */
    public OptionalDouble maxDistance() {
        return maxDistance;
    }

    /** How distances are measured and priced. */
    public Optional<Distance> distance() {
        return Optional.ofNullable(distance);
    }

    /** The distance between a customer and a site; infinite if it is not known. */
    public double distance(int customer, int site) {
        return costs.distance(customer, site);
    }

    /** The number of sites. */
    public int siteCount() {
        return roster.sites.size();
    }

    /** The number of customers. */
    public int customerCount() {
        return roster.customers.size();
    }

    /** The number of the site with this id. Throws {@link InvalidInputException} if there is none. */
    public int siteIndex(String id) {
        return roster.site(id, "The request");
    }

    /** The number of the customer with this id. Throws {@link InvalidInputException} if there is none. */
    public int customerIndex(String id) {
        return roster.customer(id, "The request");
    }

    /** A site's cost for being open. */
    public double openingCost(int site) {
        return roster.sites.get(site).openingCost();
    }

    /** A site's capacity in the form of {@link Quantities}, or {@link #UNLIMITED}. */
    public long scaledCapacity(int site) {
        return roster.sites.get(site).scaledCapacity();
    }

    /** A customer's demand in the form of {@link Quantities}. */
    public long scaledDemand(int customer) {
        return roster.customers.get(customer).scaledDemand();
    }

    /** The cost of leaving a customer's whole demand unserved; infinite if it must be served. */
    public double penalty(int customer) {
        return roster.customers.get(customer).penaltyOrInfinity();
    }

    /**
     * The cost of serving a customer's whole demand from a site, handling included. It is {@link #FORBIDDEN} for a pair
     * that is banned, unconnected, too far apart or against a fixed site. The site's status and capacity play no part.
     */
    public double serviceCost(int customer, int site) {
        return costs.cost(customer, site);
    }

    /** Writes a customer's {@link #serviceCost} for every site into the start of an array. Faster than one by one. */
    public void serviceCosts(int customer, double[] row) {
        costs.costs(customer, row);
    }

    /** Whether the costs were given as a matrix. */
    public boolean hasCostMatrix() {
        return costs.hasMatrix();
    }

    /** An entry of the cost matrix as it was given, before lanes, limits and handling. Only if there is a matrix. */
    public double costMatrixEntry(int customer, int site) {
        return costs.listed(customer, site);
    }

    Roster roster() {
        return roster;
    }

    PairCosts pairCosts() {
        return costs;
    }

    /** Collects a problem. Transport costs come from a distance, a matrix, lanes, or several of these. */
    public static final class Builder {
        private final List<Site> sites = new ArrayList<>();
        private final List<Customer> customers = new ArrayList<>();
        private final List<Lane> lanes = new ArrayList<>();
        private final List<Commodity> commodities = new ArrayList<>();
        private @Nullable Distance distance;
        private double @Nullable [][] serviceCosts;
        private Sourcing sourcing = Sourcing.SINGLE;
        private OptionalInt maxOpen = OptionalInt.empty();
        private OptionalDouble maxDistance = OptionalDouble.empty();

        private Builder() {}

        /** Adds a site. */
        public Builder site(Site site) {
            sites.add(site);
            return this;
        }

        /** Adds a customer. */
        public Builder customer(Customer customer) {
            customers.add(customer);
            return this;
        }

        /** Adds what is known of one pair. Pairs without a lane are priced by the matrix or the distance. */
        public Builder lane(Lane lane) {
            lanes.add(lane);
            return this;
        }

        /** Adds a commodity that customers can name. */
        public Builder commodity(Commodity commodity) {
            commodities.add(commodity);
            return this;
        }

        /** Measures distances in this way. Without a matrix, a pair costs demand × rate × distance. */
        public Builder distance(Distance value) {
            distance = value;
            return this;
        }

        /**
         * Takes the costs from a matrix with a row per customer and a column per site. An entry is the cost of the
         * customer's whole demand, or {@link #FORBIDDEN}. The matrix is copied by {@link #build()}.
         */
        public Builder serviceCosts(double[][] rows) {
            serviceCosts = rows;
            return this;
        }

        /** Sets whether demand may be divided. By default it may not. */
        public Builder sourcing(Sourcing value) {
            sourcing = value;
            return this;
        }

        /** Opens at most this many sites. With no opening costs, this is the p-median problem. */
        public Builder maxOpen(int count) {
            maxOpen = OptionalInt.of(Inputs.atLeast(0, count, "The maxOpen of the problem"));
            return this;
        }

        /** Serves no customer over a greater distance than this, to within 1e-9 of it, in the distance's unit. */
        public Builder maxDistance(double limit) {
            maxDistance = OptionalDouble.of(Inputs.cost(limit, "The maxDistance of the problem"));
            return this;
        }

        /**
         * The problem. It may have no feasible plan: solving it then says why.
         *
         * @throws InvalidInputException naming the first thing that is wrong
         */
        public FacilityLocation build() {
            checkCostSources();
            long total = 0;
            for (Customer customer : customers) {
                checkRules(customer);
                long copies = customer.redundancy();
                boolean tooLarge = customer.scaledDemand() > Quantities.LIMIT / copies;
                long carried = tooLarge ? Long.MAX_VALUE : customer.scaledDemand() * copies;
                total = Inputs.total(total, carried, "The total demand");
            }
            return new FacilityLocation(this);
        }

        private void checkCostSources() {
            if (distance != null) {
                return;
            }
            if (maxDistance.isPresent()) {
                throw new InvalidInputException("There is a maxDistance, but no distance to say how it is measured.");
            }
            for (Lane lane : lanes) {
                if (lane.distance().isPresent()) {
                    throw new InvalidInputException("There is a distance for " + lane + ", but the problem has no"
                            + " distance to give it a rate. Maybe add one with the metric \"table\".");
                }
            }
            if (serviceCosts == null && lanes.isEmpty() && !sites.isEmpty() && !customers.isEmpty()) {
                throw new InvalidInputException(
                        "The problem has no transport costs. Give it a distance, serviceCosts, or lanes with tariffs.");
            }
        }

        private void checkRules(Customer customer) {
            boolean hasPenalty = customer.penalty().isPresent();
            boolean isFixed = customer.fixedSite().isPresent();
            if (customer.redundancy() > 1 && (sourcing == Sourcing.SPLIT || hasPenalty || isFixed)) {
                String other = hasPenalty ? "a penalty" : isFixed ? "a fixedSite" : "split sourcing";
                throw new InvalidInputException("The redundancy of " + customer + " is " + customer.redundancy()
                        + ", which cannot be combined with " + other + ". Remove one of the two.");
            }
            if (isFixed && hasPenalty) {
                throw new InvalidInputException("The " + customer + " has a fixedSite, which must serve it, and a"
                        + " penalty for going unserved. Remove one of the two.");
            }
        }
    }
}

package dev.headstart.location.profit;

import dev.headstart.internal.Inputs;
import dev.headstart.location.Distance;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Problem;
import dev.headstart.problem.ProblemType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Which sites earn most: what the served customers bring in, less the opening costs. No customer has to be served, and
 * no site has to open. With hubs, each served customer needs an open hub as well as an open site. Immutable.
 */
public final class ProfitLocation implements Problem<Selection> {
    /** The type of these problems. */
    public static final ProblemType<ProfitLocation, Selection> TYPE = new ProfitLocationType();

    /** The profit of a service that is not allowed. */
    public static final double FORBIDDEN = Double.NEGATIVE_INFINITY;

    private final Roster roster;
    private final @Nullable Distance distance;
    private final double hubRate;
    private final ProfitTable table;

    private ProfitLocation(Builder builder) {
        roster = new Roster(builder.sites, builder.hubs, builder.customers);
        distance = builder.distance;
        hubRate = builder.hubRate;
        if (!Double.isNaN(hubRate) && (roster.hubs.isEmpty() || builder.profits != null)) {
            throw new InvalidInputException(
                    "The hubRate would have no effect, as it needs hubs and profits that come from the distance. Remove it.");
        }
        if (builder.profits != null) {
            refuseSecondSource(roster);
            table = new ProfitTable.Listed(builder.profits, roster);
        } else if (distance != null) {
            table = new ProfitTable.Computed(distance, Double.isNaN(hubRate) ? distance.rate() : hubRate, roster);
        } else {
            throw new InvalidInputException("There are no profits. List them, or give a distance and revenues.");
        }
    }

    private static void refuseSecondSource(Roster roster) {
        String ending = " would have no effect, as the profits are listed. Remove it, or remove the profits.";
        for (Customer customer : roster.customers) {
            if (customer.revenue().isPresent()) {
                throw new InvalidInputException("The revenue of " + customer + ending);
            }
        }
        for (List<Site> level : List.of(roster.sites, roster.hubs)) {
            for (Site site : level) {
                if (site.handlingCost() > 0) {
                    throw new InvalidInputException("The handlingCost of " + site + ending);
                }
            }
        }
    }

    /** An empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    @Override
    public ProblemType<ProfitLocation, Selection> type() {
        return TYPE;
    }

    /** The sites that may serve customers. */
    public List<Site> sites() {
        return roster.sites;
    }

    /** The hubs that may supply the sites. Empty for a problem with one level. */
    public List<Site> hubs() {
        return roster.hubs;
    }

    /** The customers. */
    public List<Customer> customers() {
        return roster.customers;
    }

    /** The way to measure distances. */
    public Optional<Distance> distance() {
        return Optional.ofNullable(distance);
    }

    /** The rate from hubs to sites; empty for the rate of the distance. */
    public OptionalDouble hubRate() {
        return Double.isNaN(hubRate) ? OptionalDouble.empty() : OptionalDouble.of(hubRate);
    }

    /** The number of sites. */
    public int siteCount() {
        return roster.sites.size();
    }

    /** The number of hubs. */
    public int hubCount() {
        return roster.hubs.size();
    }

    /** The number of customers. */
    public int customerCount() {
        return roster.customers.size();
    }

    /** The number of the site with this id. */
    public int siteIndex(String id) {
        return roster.site(id, "The request");
    }

    /** The number of the customer with this id. */
    public int customerIndex(String id) {
        return roster.customer(id, "The request");
    }

    /** The number of the hub with this id. */
    public int hubIndex(String id) {
        return roster.hub(id, "The request");
    }

    /** What a customer's whole demand earns through a hub and a site, or {@link #FORBIDDEN}. Without hubs, pass 0. */
    public double profit(int customer, int hub, int site) {
        return table.profit(customer, hub, site);
    }

    /** Whether the profits are listed, rather than computed from revenues and the distance. */
    public boolean hasProfitMatrix() {
        return table instanceof ProfitTable.Listed;
    }

    Roster roster() {
        return roster;
    }

    /** Collects the parts of a problem. */
    public static final class Builder {
        private final List<Site> sites = new ArrayList<>();
        private final List<Site> hubs = new ArrayList<>();
        private final List<Customer> customers = new ArrayList<>();
        private @Nullable Distance distance;
        private double hubRate = Double.NaN;
        private double @Nullable [][][] profits;

        private Builder() {}

        /** Adds a site that may serve customers. */
        public Builder site(Site site) {
            sites.add(site);
            return this;
        }

        /** Adds a hub that may supply the sites. */
        public Builder hub(Site hub) {
            hubs.add(hub);
            return this;
        }

        /** Adds a customer. */
        public Builder customer(Customer customer) {
            customers.add(customer);
            return this;
        }

        /** Computes the profits as revenue less handling and transport, unless they are listed. */
        public Builder distance(Distance value) {
            distance = value;
            return this;
        }

        /** Sets the cost per unit of demand and unit of distance from hubs to sites. */
        public Builder hubRate(double costPerUnit) {
            hubRate = Inputs.cost(costPerUnit, "The hubRate");
            return this;
        }

        /** Lists what each customer's whole demand earns at each site, with {@link #FORBIDDEN} where it may not. */
        public Builder profits(double[][] byCustomerAndSite) {
            return profits(Arrays.stream(byCustomerAndSite)
                    .map(row -> new double[][] {row})
                    .toArray(double[][][]::new));
        }

        /** Lists what each customer's whole demand earns through each hub and site. */
        public Builder profits(double[][][] byCustomerHubAndSite) {
            profits = Arrays.stream(byCustomerHubAndSite)
                    .map(rows -> Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new))
                    .toArray(double[][][]::new);
            return this;
        }

        /**
         * The problem.
         *
         * @throws InvalidInputException if a part is missing, or the parts do not fit together
         */
        public ProfitLocation build() {
            if (sites.isEmpty() || customers.isEmpty()) {
                throw new InvalidInputException(
                        "The list of " + (sites.isEmpty() ? "sites" : "customers") + " is empty. Add at least one.");
            }
            return new ProfitLocation(this);
        }
    }
}

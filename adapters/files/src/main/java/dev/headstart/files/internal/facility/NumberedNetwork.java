package dev.headstart.files.internal.facility;

import dev.headstart.files.spi.Phrases;
import dev.headstart.files.spi.Reading;
import dev.headstart.files.spi.Tokens;
import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Site;
import dev.headstart.location.facility.Sourcing;
import java.math.BigDecimal;
import java.util.Locale;

/** The numbers that the benchmark layouts share, each in its own order. Ids are positions, from 1. */
final class NumberedNetwork {
    static final String SOURCING = "sourcing";

    final int sites;
    final int customers;
    /** Null where a site has no limit. */
    final BigDecimal[] capacities;

    final double[] openingCosts;
    final BigDecimal[] demands;
    final double[][] costs;

    private final Tokens tokens;

    /** Allocates the tables, once it is clear that the file holds the matrix and this many values beside it. */
    NumberedNetwork(Tokens tokens, int sites, int customers, int perSite, int perCustomer) {
        if (sites == 0 || customers == 0) {
            throw tokens.error("the network is empty: it has " + sizes(sites, customers) + ".");
        }
        tokens.require(words(sites, customers, perSite, perCustomer), sizes(sites, customers));
        this.tokens = tokens;
        this.sites = sites;
        this.customers = customers;
        capacities = new BigDecimal[sites];
        openingCosts = new double[sites];
        demands = new BigDecimal[customers];
        costs = new double[customers][sites];
    }

    static long words(int sites, int customers, int perSite, int perCustomer) {
        return (long) sites * customers + (long) perSite * sites + (long) perCustomer * customers;
    }

    private static String sizes(int sites, int customers) {
        return Phrases.count(sites, "site") + " and " + Phrases.count(customers, "customer");
    }

    static Sourcing sourcing(Reading reading, Sourcing usual) {
        return reading.choice(SOURCING, "single", "split")
                .map(word -> Sourcing.valueOf(word.toUpperCase(Locale.ROOT)))
                .orElse(usual);
    }

    /** How the sourcing was chosen, and how to choose the other. */
    static String explain(Sourcing sourcing) {
        return sourcing == Sourcing.SPLIT
                ? "split demand (sourcing=single for one site per customer)"
                : "one site per customer (sourcing=split to divide demand)";
    }

    void readCapacity(int site) {
        capacities[site] = quantity("the capacity of site " + (site + 1));
    }

    void readOpeningCost(int site) {
        openingCosts[site] = tokens.nextCost("the opening cost of site " + (site + 1));
    }

    void readDemand(int customer) {
        demands[customer] = quantity("the demand of customer " + (customer + 1));
    }

    private BigDecimal quantity(String what) {
        BigDecimal value = tokens.nextDecimal(what);
        if (value.signum() < 0) {
            throw tokens.error(what + " is " + value + ", but must not be negative.");
        }
        return value;
    }

    void readCostsOfCustomer(int customer) {
        String what = "a cost of customer " + (customer + 1);
        for (int site = 0; site < sites; site++) {
            costs[customer][site] = tokens.nextCost(what);
        }
    }

    void readCostsOfSite(int site) {
        String what = "a cost of site " + (site + 1);
        for (int customer = 0; customer < customers; customer++) {
            costs[customer][site] = tokens.nextCost(what);
        }
    }

    FacilityLocation build(Sourcing sourcing) {
        FacilityLocation.Builder builder = FacilityLocation.builder().sourcing(sourcing);
        for (int index = 0; index < sites; index++) {
            Site site = Site.named(Integer.toString(index + 1)).openingCost(openingCosts[index]);
            builder.site(capacities[index] == null ? site : site.capacity(capacities[index]));
        }
        for (int index = 0; index < customers; index++) {
            Customer customer = Customer.named(Integer.toString(index + 1));
            builder.customer(demands[index] == null ? customer : customer.demand(demands[index]));
        }
        return builder.serviceCosts(costs).build();
    }
}

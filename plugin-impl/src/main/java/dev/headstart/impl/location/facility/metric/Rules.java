package dev.headstart.impl.location.facility.metric;

import dev.headstart.location.facility.Customer;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Site;
import dev.headstart.location.facility.SiteStatus;
import dev.headstart.location.facility.Sourcing;
import dev.headstart.problem.Quantities;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Promise;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The rules that an algorithm or its theorem cannot take. It keeps the first that is in force, and names the place. */
public final class Rules {
    private final FacilityLocation problem;
    private @Nullable String obstacle;

    private Rules(FacilityLocation problem) {
        this.problem = problem;
    }

    /** Starts with no demands on the problem. */
    public static Rules of(FacilityLocation problem) {
        return new Rules(problem);
    }

    /** Notes an obstacle, given as a sentence, unless there is one already. */
    public Rules refuse(String reason) {
        obstacle = obstacle == null ? reason : obstacle;
        return this;
    }

    /** Every site that may open could carry all the demand. */
    public Rules noCapacities() {
        long demand = 0;
        for (int customer = 0; customer < problem.customerCount(); customer++) {
            demand += problem.scaledDemand(customer);
        }
        for (int site = 0; site < problem.siteCount(); site++) {
            Site named = problem.sites().get(site);
            if (problem.scaledCapacity(site) < demand && named.status() != SiteStatus.CLOSED) {
                return refuse("It takes no capacities, but " + named + " can carry only "
                        + Quantities.format(problem.scaledCapacity(site)) + " of the total demand of "
                        + Quantities.format(demand) + ".");
            }
        }
        return this;
    }

    /** All sites that may open can be open together. */
    public Rules noMaxOpen() {
        int sites = 0;
        for (Site site : problem.sites()) {
            sites += site.status() == SiteStatus.CLOSED ? 0 : 1;
        }
        int limit = problem.maxOpen().orElse(sites);
        return limit >= sites
                ? this
                : refuse("It takes no limit on the number of open sites, but maxOpen is " + limit + ".");
    }

    /** Every customer needs one site. */
    public Rules noRedundancy() {
        for (Customer customer : problem.customers()) {
            if (customer.redundancy() > 1) {
                return refuse(
                        "It takes no redundancy, but " + customer + " needs " + customer.redundancy() + " sites.");
            }
        }
        return this;
    }

    /** All customers need the same number of sites. */
    public Rules equalRedundancy() {
        for (Customer customer : problem.customers()) {
            Customer first = problem.customers().get(0);
            if (customer.redundancy() != first.redundancy()) {
                return refuse("The factor needs the same redundancy for all, but " + first + " has "
                        + first.redundancy() + " and " + customer + " has " + customer.redundancy()
                        + ". The algorithm ftfl-lp-rounding has a factor for that.");
            }
        }
        return this;
    }

    /** Every customer must be served. */
    public Rules noPenalties() {
        for (Customer customer : problem.customers()) {
            if (customer.penalty().isPresent()) {
                return refuse("The theorem needs all demand to be served, but " + customer + " has a penalty.");
            }
        }
        return this;
    }

    /** No customer is tied to a site. */
    public Rules noFixedSites() {
        for (Customer customer : problem.customers()) {
            if (customer.fixedSite().isPresent()) {
                return refuse("The theorem lets any site serve any customer, but " + customer + " has a fixedSite.");
            }
        }
        return this;
    }

    /** Demand may be divided. */
    public Rules splitSourcing() {
        return problem.sourcing() == Sourcing.SPLIT
                ? this
                : refuse("It needs split sourcing: single sourcing under hard capacities has no factor.");
    }

    /** The first obstacle. */
    public Optional<String> obstacle() {
        return Optional.ofNullable(obstacle);
    }

    /** Whether an algorithm with these demands can run. */
    public Applicability applicability() {
        return obstacle == null ? Applicability.applies() : Applicability.no(obstacle);
    }

    /** The reason for having no factor, if there is an obstacle. */
    public Optional<Promise> noFactor() {
        return obstacle().map(Promise::none);
    }
}

package dev.headstart.location.multilevel;

import dev.headstart.internal.Wording;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Plan;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The open sites, and for each served customer one site of every level. Immutable. */
public final class Routing implements Plan {
    private final Roster roster;
    private final long[] copies;
    private final int[][] routes;

    private Routing(Builder builder) {
        roster = builder.roster;
        copies = builder.copies.clone();
        routes = builder.routes.clone();
    }

    /** A builder in which nothing is open and nobody is served. */
    public static Builder builder(MultilevelLocation problem) {
        return new Builder(problem.roster());
    }

    /** The ids of the open sites, level by level. */
    public List<String> openSites() {
        return ids(IntStream.range(0, copies.length).filter(this::isOpen));
    }

    /** The ids of the sites that a customer's goods pass, from the source on. Empty if it is not served. */
    public List<String> routeOf(String customerId) {
        return ids(Arrays.stream(routes[roster.customer(customerId, "The request")]));
    }

    private List<String> ids(IntStream sites) {
        return sites.mapToObj(site -> roster.sites.get(site).id()).toList();
    }

    /** The site of a level on a customer's route, or -1 if it is not served. */
    public int siteOf(int customer, int level) {
        return routes[customer].length == 0 ? -1 : routes[customer][level];
    }

    /** Whether a site is open. */
    public boolean isOpen(int site) {
        return copies[site] > 0;
    }

    /** How many copies of a site are open. */
    public long copies(int site) {
        return copies[site];
    }

    /** How many copies of a site are open. */
    public long copies(String siteId) {
        return copies[roster.site(siteId, "The request")];
    }

    /** The same plan for another problem that has its sites and customers, perhaps with other costs. */
    public Routing on(MultilevelLocation problem) {
        if (roster.numbersAlike(problem.roster())) {
            return this;
        }
        Builder builder = builder(problem);
        openSites().forEach(site -> builder.open(site, copies(site)));
        for (Customer customer : roster.customers) {
            List<String> route = routeOf(customer.id());
            if (!route.isEmpty()) {
                builder.route(customer.id(), route);
            }
        }
        return builder.build();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Routing plan
                && roster.numbersAlike(plan.roster)
                && Arrays.equals(copies, plan.copies)
                && Arrays.deepEquals(routes, plan.routes);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(copies) + Arrays.deepHashCode(routes);
    }

    @Override
    public String toString() {
        return "open " + Wording.list(openSites());
    }

    /** Collects a plan. Whether it obeys the rules is for the checker to say. */
    public static final class Builder {
        private final Roster roster;
        private final long[] copies;
        private final int[][] routes;

        private Builder(Roster roster) {
            this.roster = roster;
            copies = new long[roster.sites.size()];
            routes = new int[roster.customers.size()][0];
        }

        /** Opens one copy of a site. */
        public Builder open(String site) {
            return open(site, 1);
        }

        /** Sets the number of open copies of a site. */
        public Builder open(String site, long count) {
            return open(roster.site(site, "The plan"), count);
        }

        /** Sets the number of open copies of a site. */
        public Builder open(int site, long count) {
            if (count < 0) {
                throw new InvalidInputException("The plan opens " + count + " copies of " + roster.sites.get(site)
                        + ", but that must not be negative.");
            }
            copies[site] = count;
            return this;
        }

        /** Serves a customer through these sites, from the source on. */
        public Builder route(String customer, List<String> sites) {
            return route(
                    roster.customer(customer, "The plan"),
                    sites.stream()
                            .mapToInt(site -> roster.site(site, "The plan"))
                            .toArray());
        }

        /** Serves a customer through these sites, from the source on. */
        public Builder route(int customer, int... sites) {
            if (routes[customer].length > 0) {
                throw new InvalidInputException("The plan has two routes for " + roster.customers.get(customer) + ".");
            }
            boolean fits = sites.length == roster.levelIds.size();
            for (int level = 0; fits && level < sites.length; level++) {
                fits = sites[level] >= roster.firstSite[level] && sites[level] < roster.firstSite[level + 1];
            }
            if (!fits) {
                throw new InvalidInputException("The route of " + roster.customers.get(customer)
                        + " must name one site of each level, in the order " + Wording.list(roster.levelIds) + ".");
            }
            routes[customer] = sites.clone();
            return this;
        }

        /** The plan. */
        public Routing build() {
            return new Routing(this);
        }
    }
}

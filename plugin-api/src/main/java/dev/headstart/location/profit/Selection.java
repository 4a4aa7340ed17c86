package dev.headstart.location.profit;

import dev.headstart.internal.Wording;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Plan;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The open sites and hubs, and who is served through which. Immutable. */
public final class Selection implements Plan {
    private final Roster roster;
    private final BitSet openSites;
    private final BitSet openHubs;
    private final int[] siteOf;
    private final int[] hubOf;

    private Selection(Builder builder) {
        roster = builder.roster;
        openSites = (BitSet) builder.openSites.clone();
        openHubs = (BitSet) builder.openHubs.clone();
        siteOf = builder.siteOf.clone();
        hubOf = builder.hubOf.clone();
    }

    /** A builder in which nothing is open and nobody is served. */
    public static Builder builder(ProfitLocation problem) {
        return new Builder(problem.roster());
    }

    /** The ids of the open sites. */
    public List<String> openSites() {
        return openSites.stream().mapToObj(site -> roster.sites.get(site).id()).toList();
    }

    /** The ids of the open hubs. */
    public List<String> openHubs() {
        return openHubs.stream().mapToObj(hub -> roster.hubs.get(hub).id()).toList();
    }

    /** Whether a site is open. */
    public boolean isOpen(int site) {
        return openSites.get(site);
    }

    /** Whether a hub is open. */
    public boolean isHubOpen(int hub) {
        return openHubs.get(hub);
    }

    /** The id of the site that serves a customer. */
    public Optional<String> siteOf(String customerId) {
        int site = siteOf[roster.customer(customerId, "The request")];
        return site < 0 ? Optional.empty() : Optional.of(roster.sites.get(site).id());
    }

    /** The site that serves a customer, or -1. */
    public int siteOf(int customer) {
        return siteOf[customer];
    }

    /** The id of the hub through which a customer is served. */
    public Optional<String> hubOf(String customerId) {
        int hub = hubOf[roster.customer(customerId, "The request")];
        return hub < 0 ? Optional.empty() : Optional.of(roster.hubs.get(hub).id());
    }

    /** The hub through which a customer is served, or -1. */
    public int hubOf(int customer) {
        return hubOf[customer];
    }

    /** The same plan for another problem that has its sites, hubs and customers, perhaps with other profits. */
    public Selection on(ProfitLocation problem) {
        if (roster.numbersAlike(problem.roster())) {
            return this;
        }
        Builder builder = builder(problem);
        openSites().forEach(builder::open);
        openHubs().forEach(builder::openHub);
        for (Customer customer : roster.customers) {
            String id = customer.id();
            siteOf(id)
                    .ifPresent(site -> hubOf(id)
                            .ifPresentOrElse(hub -> builder.assign(id, hub, site), () -> builder.assign(id, site)));
        }
        return builder.build();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Selection plan
                && roster.numbersAlike(plan.roster)
                && openSites.equals(plan.openSites)
                && openHubs.equals(plan.openHubs)
                && Arrays.equals(siteOf, plan.siteOf)
                && Arrays.equals(hubOf, plan.hubOf);
    }

    @Override
    public int hashCode() {
        return 31 * openSites.hashCode() + Arrays.hashCode(siteOf);
    }

    @Override
    public String toString() {
        return openSites.isEmpty() ? "no open site" : "open " + Wording.list(openSites());
    }

    /** Collects a plan. Whether it obeys the rules is for the checker to say. */
    public static final class Builder {
        private final Roster roster;
        private final BitSet openSites = new BitSet();
        private final BitSet openHubs = new BitSet();
        private final int[] siteOf;
        private final int[] hubOf;

        private Builder(Roster roster) {
            this.roster = roster;
            siteOf = new int[roster.customers.size()];
            Arrays.fill(siteOf, -1);
            hubOf = siteOf.clone();
        }

        /** Opens a site. */
        public Builder open(String site) {
            return open(roster.site(site, "The plan"));
        }

        /** Opens a site. */
        public Builder open(int site) {
            openSites.set(Objects.checkIndex(site, roster.sites.size()));
            return this;
        }

        /** Opens a hub. */
        public Builder openHub(String hub) {
            return openHub(roster.hub(hub, "The plan"));
        }

        /** Opens a hub. */
        public Builder openHub(int hub) {
            openHubs.set(Objects.checkIndex(hub, roster.hubs.size()));
            return this;
        }

        /** Serves a customer from a site, in a problem without hubs. */
        public Builder assign(String customer, String site) {
            return assign(roster.customer(customer, "The plan"), roster.site(site, "The plan"));
        }

        /** Serves a customer from a site, in a problem without hubs. */
        public Builder assign(int customer, int site) {
            if (siteOf[customer] >= 0) {
                throw new InvalidInputException("The plan assigns " + roster.customers.get(customer) + " twice.");
            }
            siteOf[customer] = Objects.checkIndex(site, roster.sites.size());
            return this;
        }

        /** Serves a customer through a hub and a site. */
        public Builder assign(String customer, String hub, String site) {
            return assign(
                    roster.customer(customer, "The plan"), roster.hub(hub, "The plan"), roster.site(site, "The plan"));
        }

        /** Serves a customer through a hub and a site. */
        public Builder assign(int customer, int hub, int site) {
            Objects.checkIndex(hub, roster.hubs.size());
            assign(customer, site);
            hubOf[customer] = hub;
            return this;
        }

        /** The plan. */
        public Selection build() {
            return new Selection(this);
        }
    }
}

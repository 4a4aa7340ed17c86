package dev.headstart.location.facility;

import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Quantities;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A plan for a network: the open sites, and what each delivers to whom. Unserved demand has no delivery.
 *
 * <p>Deliveries are numbered from 0 in the order of their customers. A plan can be used with another problem that has
 * its ids, such as the same network with new demands: see {@link #on}.
 */
public final class Assignment implements Plan {
    /**
     * What one site delivers to one customer.
     *
     * @param customer the customer's id
     * @param site the site's id
     * @param quantity the exact quantity
     * @param share the quantity as a part of the customer's demand; 1 where that is 0
     */
    public record Delivery(String customer, String site, BigDecimal quantity, double share) {}

    private static final String REFERRER = "The plan";

    private final Roster roster;
    private final BitSet open;
    private final int[] starts;
    private final int[] customers;
    private final int[] sites;
    private final long[] quantities;

    private Assignment(Builder builder) {
        roster = builder.roster;
        open = (BitSet) builder.open.clone();
        starts = new int[roster.customers.size() + 1];
        customers = new int[builder.count];
        sites = new int[builder.count];
        quantities = new long[builder.count];
        for (int given = 0; given < builder.count; given++) {
            starts[builder.customers[given] + 1]++;
        }
        for (int customer = 1; customer < starts.length; customer++) {
            starts[customer] += starts[customer - 1];
        }
        int[] next = starts.clone();
        for (int given = 0; given < builder.count; given++) {
            int delivery = next[builder.customers[given]]++;
            customers[delivery] = builder.customers[given];
            sites[delivery] = builder.sites[given];
            quantities[delivery] = builder.quantities[given];
        }
    }

    /** Starts a plan with nothing open. */
    public static Builder builder(FacilityLocation problem) {
        return new Builder(problem.roster());
    }

    /** The ids of the open sites, in the problem's order. */
    public List<String> openSites() {
        return open.stream().mapToObj(this::siteId).toList();
    }

    /** All deliveries. */
    public List<Delivery> deliveries() {
        return IntStream.range(0, sites.length).mapToObj(this::delivery).toList();
    }

    /** The deliveries to the customer with this id. */
    public List<Delivery> deliveriesTo(String customerId) {
        int customer = roster.customer(customerId, "The request");
        return IntStream.range(starts[customer], starts[customer + 1])
                .mapToObj(this::delivery)
                .toList();
    }

    /** The id of the site that delivers most to the customer with this id; empty if it goes unserved. */
    public Optional<String> siteOf(String customerId) {
        int site = siteOf(roster.customer(customerId, "The request"));
        return site < 0 ? Optional.empty() : Optional.of(siteId(site));
    }

    /** The site that delivers most to a customer, or -1. */
    public int siteOf(int customer) {
        int largest = -1;
        for (int delivery = starts[customer]; delivery < starts[customer + 1]; delivery++) {
            if (largest < 0 || quantities[delivery] > quantities[largest]) {
                largest = delivery;
            }
        }
        return largest < 0 ? -1 : sites[largest];
    }

    /** Whether a site is open. */
    public boolean isOpen(int site) {
        return open.get(site);
    }

    /** The number of deliveries. */
    public int deliveryCount() {
        return sites.length;
    }

    /** The customer of a delivery. */
    public int customer(int delivery) {
        return customers[delivery];
    }

    /** The site of a delivery. */
    public int site(int delivery) {
        return sites[delivery];
    }

    /** The quantity of a delivery, in the form of {@link Quantities}. */
    public long scaledQuantity(int delivery) {
        return quantities[delivery];
    }

    /**
     * This plan in the numbering of another problem, matched by id. A delivery of a customer's whole demand stays one,
     * whatever that demand is there; parts keep their quantity.
     *
     * @throws InvalidInputException if the plan uses a site or customer that the problem does not have
     */
    public Assignment on(FacilityLocation problem) {
        if (problem.roster() == roster) {
            return this;
        }
        Builder builder = builder(problem);
        openSites().forEach(builder::open);
        for (int delivery = 0; delivery < sites.length; delivery++) {
            Customer customer = roster.customers.get(customers[delivery]);
            if (quantities[delivery] == customer.scaledDemand()) {
                builder.assign(customer.id(), siteId(sites[delivery]));
            } else {
                builder.assign(customer.id(), siteId(sites[delivery]), Quantities.toDecimal(quantities[delivery]));
            }
        }
        return builder.build();
    }

    int firstDelivery(int customer) {
        return starts[customer];
    }

    private String siteId(int site) {
        return roster.sites.get(site).id();
    }

    private Delivery delivery(int delivery) {
        Customer customer = roster.customers.get(customers[delivery]);
        long demand = customer.scaledDemand();
        double share = demand == 0 ? 1 : (double) quantities[delivery] / (double) demand;
        return new Delivery(customer.id(), siteId(sites[delivery]), Quantities.toDecimal(quantities[delivery]), share);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Assignment plan
                && openSites().equals(plan.openSites())
                && deliveries().equals(plan.deliveries());
    }

    @Override
    public int hashCode() {
        return Objects.hash(openSites(), deliveries());
    }

    @Override
    public String toString() {
        return "Assignment with open sites " + openSites();
    }

    /** Collects a plan. It checks no rule, and a delivery does not open its site. */
    public static final class Builder {
        private final Roster roster;
        private final BitSet open = new BitSet();
        private int[] customers;
        private int[] sites;
        private long[] quantities;
        private int count;

        private Builder(Roster roster) {
            this.roster = roster;
            customers = new int[roster.customers.size() + 1];
            sites = new int[customers.length];
            quantities = new long[customers.length];
        }

        /** Opens the site with this id. */
        public Builder open(String site) {
            return open(roster.site(site, REFERRER));
        }

        /** Opens a site. */
        public Builder open(int site) {
            open.set(Objects.checkIndex(site, roster.sites.size()));
            return this;
        }

        /** Delivers a customer's whole demand from a site, by their ids. */
        public Builder assign(String customer, String site) {
            return assign(roster.customer(customer, REFERRER), roster.site(site, REFERRER));
        }

        /** Delivers a customer's whole demand from a site. */
        public Builder assign(int customer, int site) {
            return assignScaled(customer, site, roster.customers.get(customer).scaledDemand());
        }

        /** Delivers a quantity to a customer from a site, by their ids. */
        public Builder assign(String customer, String site, BigDecimal quantity) {
            int customerNumber = roster.customer(customer, REFERRER);
            int siteNumber = roster.site(site, REFERRER);
            String what = "The quantity for " + roster.customers.get(customerNumber) + " from "
                    + roster.sites.get(siteNumber);
            return assignScaled(customerNumber, siteNumber, Quantities.scale(quantity, what));
        }

        /** Delivers a quantity, in the form of {@link Quantities}, to a customer from a site. */
        public Builder assignScaled(int customer, int site, long quantity) {
            Objects.checkIndex(quantity, Quantities.LIMIT + 1);
            if (count == sites.length) {
                customers = Arrays.copyOf(customers, 2 * count);
                sites = Arrays.copyOf(sites, 2 * count);
                quantities = Arrays.copyOf(quantities, 2 * count);
            }
            customers[count] = Objects.checkIndex(customer, roster.customers.size());
            sites[count] = Objects.checkIndex(site, roster.sites.size());
            quantities[count++] = quantity;
            return this;
        }

        /** The plan. */
        public Assignment build() {
            return new Assignment(this);
        }
    }
}

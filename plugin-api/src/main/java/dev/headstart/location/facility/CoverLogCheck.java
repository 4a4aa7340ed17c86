package dev.headstart.location.facility;

import dev.headstart.internal.DirectedSum;
import dev.headstart.internal.Effort;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Quantities;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Replays a {@link CoverLog} and turns it into a bound, in O(m (m + n)).
 *
 * <p>At each price, every plan covers a group's shortfall by what the group gets from sites outside it or goes without,
 * and by its open sites in the group that the log has not opened, none counting for more than the shortfall. Summed
 * over the rise, this charges each pair the price at which its two came into one group, and each site what it counted
 * for. Whatever exceeds the true costs is taken off. Every step rounds towards a lower bound.
 */
final class CoverLogCheck {
    private static final class Group {
        final List<Integer> customers = new ArrayList<>();
        final List<Integer> sites = new ArrayList<>();

        long demand;

        /** Of the sites that the log has opened. */
        long capacity;

        /** The price up to which this group's shortfall has been booked. */
        double bookedTo;
    }

    private final FacilityLocation problem;
    private final Effort effort;
    private final Group[] ofCustomer;
    private final Group[] ofSite;
    private final boolean[] opened;
    private final DirectedSum[] paid;

    /** The most by which a pair of each customer is overcharged, for the whole demand. */
    private final double[] overcharge;

    private final DirectedSum total = new DirectedSum();

    /** For each scaled unit. That quotient is rounded, which is harmless: any rising prices will do. */
    private double price;

    CoverLogCheck(FacilityLocation problem, Effort effort) {
        this.problem = problem;
        this.effort = effort;
        effort.spend((double) CutCheck.STEPS_PER_PAIR * problem.siteCount() * problem.customerCount());
        CutCheck.requireNoRedundancy(problem, CoverLog.KIND);
        ofCustomer = new Group[problem.customerCount()];
        for (int customer = 0; customer < ofCustomer.length; customer++) {
            ofCustomer[customer] = new Group();
            ofCustomer[customer].customers.add(customer);
            ofCustomer[customer].demand = problem.scaledDemand(customer);
        }
        ofSite = new Group[problem.siteCount()];
        for (int site = 0; site < ofSite.length; site++) {
            ofSite[site] = new Group();
            ofSite[site].sites.add(site);
        }
        opened = new boolean[ofSite.length];
        paid = new DirectedSum[ofSite.length];
        Arrays.setAll(paid, site -> new DirectedSum());
        overcharge = new double[ofCustomer.length];
    }

    double bound(CoverLog log) {
        for (CoverLog.Entry entry : log.entries()) {
            if (entry.site() < 0
                    || entry.site() >= ofSite.length
                    || entry.customer() < CoverLog.OPENS
                    || entry.customer() >= ofCustomer.length) {
                throw new InvalidInputException("The witness has an entry for the site at index " + entry.site()
                        + " and the customer at index " + entry.customer() + ", which the problem does not have.");
            }
            price = entry.price() / Quantities.ONE;
            if (entry.customer() == CoverLog.OPENS) {
                open(entry.site());
            } else {
                join(ofCustomer[entry.customer()], ofSite[entry.site()]);
            }
        }
        for (int customer = 0; customer < ofCustomer.length; customer++) {
            book(ofCustomer[customer]);
            for (int site = 0; site < ofSite.length; site++) {
                if (ofSite[site] != ofCustomer[customer]) {
                    chargePair(customer, site);
                }
            }
            charge(customer, problem.penalty(customer));
            total.add(-overcharge[customer]);
        }
        for (int site = 0; site < ofSite.length; site++) {
            SiteStatus status = problem.sites().get(site).status();
            double balance = DirectedSum.differenceBelow(problem.openingCost(site), paid[site].above());
            total.add(status == SiteStatus.OPEN ? balance : status == SiteStatus.CLOSED ? 0 : Math.min(0, balance));
        }
        return Math.max(0, total.below());
    }

    private void open(int site) {
        Group group = ofSite[site];
        if (!opened[site]) {
            book(group);
            opened[site] = true;
            group.capacity = capped(group.capacity + capped(problem.scaledCapacity(site)));
        }
    }

    /** More capacity than any total demand changes no shortfall. */
    private static long capped(long capacity) {
        return Math.min(capacity, Quantities.LIMIT);
    }

    private void join(Group first, Group second) {
        if (first == second) {
            return;
        }
        book(first);
        book(second);
        chargePairs(first, second);
        chargePairs(second, first);
        boolean firstIsLarger =
                first.customers.size() + first.sites.size() > second.customers.size() + second.sites.size();
        Group kept = firstIsLarger ? first : second;
        Group gone = firstIsLarger ? second : first;
        gone.customers.forEach(customer -> ofCustomer[customer] = kept);
        gone.sites.forEach(site -> ofSite[site] = kept);
        kept.customers.addAll(gone.customers);
        kept.sites.addAll(gone.sites);
        kept.demand += gone.demand;
        kept.capacity = capped(kept.capacity + gone.capacity);
    }

    /** Books a group's shortfall from its last change to the present price. */
    private void book(Group group) {
        long shortfall = group.demand - group.capacity;
        if (shortfall > 0 && price > group.bookedTo) {
            effort.spend((double) CutCheck.STEPS_PER_PAIR * group.sites.size());
            addRise(total, group, shortfall);
            for (int site : group.sites) {
                if (!opened[site]) {
                    addRise(paid[site], group, Math.min(shortfall, problem.scaledCapacity(site)));
                }
            }
        }
        group.bookedTo = price;
    }

    private void addRise(DirectedSum sum, Group group, long quantity) {
        CutCheck.addProduct(sum, price, quantity);
        CutCheck.addProduct(sum, -group.bookedTo, quantity);
    }

    private void chargePairs(Group withCustomers, Group withSites) {
        for (int site : withSites.sites) {
            for (int customer : withCustomers.customers) {
                chargePair(customer, site);
            }
        }
    }

    private void chargePair(int customer, int site) {
        if (problem.sites().get(site).status() != SiteStatus.CLOSED && problem.scaledCapacity(site) > 0) {
            charge(customer, problem.serviceCost(customer, site));
        }
    }

    /** Charges the present price for a way of meeting a customer's demand that has this cost. */
    private void charge(int customer, double cost) {
        long demand = problem.scaledDemand(customer);
        // The quick test errs towards the exact sum: two roundings are far less than this margin.
        if (price * (double) demand * (1 + 1e-9) + Double.MIN_NORMAL >= cost) {
            DirectedSum excess = new DirectedSum().add(-cost);
            CutCheck.addProduct(excess, price, demand);
            overcharge[customer] = Math.max(overcharge[customer], excess.above());
        }
    }
}

package dev.headstart.location.facility;

import dev.headstart.internal.DirectedSum;
import dev.headstart.internal.Effort;
import dev.headstart.internal.Knapsacks;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Quantities;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns {@link CutPrices} into a bound.
 *
 * <p>No plan gains by adding, for each cut, its weight times (deliveries − R × open sites − D + R L), as that is never
 * positive. What is left is a choice for each site alone: its opening cost less the cuts' refunds, against its best
 * knapsack of customers at costs raised by the cuts. Every step rounds towards a lower bound.
 */
final class CutCheck {
    static final int STEPS_PER_PAIR = 25;

    /** A cut with its weight for each scaled unit. That quotient is rounded, which is harmless: any weight will do. */
    private record Cover(List<Integer> sites, List<Integer> customers, double weight, long lastLoad, long slack) {}

    private final FacilityLocation problem;
    private final Prices prices;
    private final Effort effort;
    private final List<Cover> covers;
    private final Map<Integer, List<Cover>> coversAt = new HashMap<>();

    CutCheck(FacilityLocation problem, CutPrices witness, Effort effort) {
        this.problem = problem;
        this.effort = effort;
        prices = witness.prices();
        PaidPairs.requireOneEach(problem, prices);
        requireNoRedundancy(problem, witness.kind());
        effort.spend((double) STEPS_PER_PAIR * problem.siteCount() * problem.customerCount());
        covers = witness.cuts().stream().map(this::cover).toList();
        for (Cover cover : covers) {
            for (int site : cover.sites()) {
                coversAt.computeIfAbsent(site, none -> new ArrayList<>()).add(cover);
            }
        }
    }

    static void requireNoRedundancy(FacilityLocation problem, String kind) {
        for (Customer customer : problem.customers()) {
            if (customer.redundancy() > 1) {
                throw new InvalidInputException(
                        "A witness of the kind \"" + kind + "\" takes no redundancy, but " + customer + " has one.");
            }
        }
    }

    /** Adds the exact product of a number and a scaled quantity, which a double may be unable to hold. */
    static void addProduct(DirectedSum sum, double factor, long quantity) {
        long low = quantity & 0xFFFF_FFFFL;
        sum.addProduct(factor, (double) (quantity - low)).addProduct(factor, (double) low);
    }

    private Cover cover(CutPrices.Cut cut) {
        effort.spend(
                (double) STEPS_PER_PAIR * cut.sites().size() * cut.customers().size());
        List<Integer> sites = members(cut.sites(), problem.siteCount(), "site");
        List<Integer> customers = members(cut.customers(), problem.customerCount(), "customer");
        long demand = customers.stream().mapToLong(problem::scaledDemand).sum();
        long largest = sites.stream().mapToLong(problem::scaledCapacity).max().orElse(0);
        if (demand == 0 || largest == 0) {
            throw new InvalidInputException("A cut of the witness is empty: it has no demand or no capacity.");
        }
        long fullSites = (demand - 1) / largest;
        long lastLoad = demand - fullSites * largest;
        return new Cover(sites, customers, cut.weight() / Quantities.ONE, lastLoad, fullSites * (largest - lastLoad));
    }

    private static List<Integer> members(List<Integer> numbers, int count, String noun) {
        List<Integer> members = numbers.stream().sorted().toList();
        int previous = -1;
        for (int number : members) {
            if (number <= previous || number >= count) {
                throw new InvalidInputException("A cut of the witness names the " + noun + " at index " + number
                        + ", which is repeated or is not among the problem's " + count + ".");
            }
            previous = number;
        }
        return members;
    }

    double bound() {
        DirectedSum total = new DirectedSum();
        for (int customer = 0; customer < problem.customerCount(); customer++) {
            total.add(Math.min(prices.price(customer), problem.penalty(customer)));
        }
        for (Cover cover : covers) {
            addProduct(total, -cover.weight(), cover.slack());
        }
        for (int site = 0; site < problem.siteCount(); site++) {
            SiteStatus status = problem.sites().get(site).status();
            if (status != SiteStatus.CLOSED) {
                double balance = balance(site);
                total.add(status == SiteStatus.OPEN ? balance : Math.min(0, balance));
            }
        }
        return Math.max(0, total.below());
    }

    private double balance(int site) {
        DirectedSum balance = new DirectedSum().add(problem.openingCost(site));
        DirectedSum[] charges = new DirectedSum[problem.customerCount()];
        Arrays.setAll(charges, customer -> new DirectedSum());
        for (Cover cover : coversAt.getOrDefault(site, List.of())) {
            addProduct(balance, -cover.weight(), cover.lastLoad());
            for (int customer : cover.customers()) {
                addProduct(charges[customer], cover.weight(), problem.scaledDemand(customer));
            }
        }
        double[] profits = new double[charges.length];
        long[] loads = new long[charges.length];
        int count = 0;
        for (int customer = 0; customer < charges.length; customer++) {
            double cost = problem.serviceCost(customer, site);
            if (cost < prices.price(customer)) {
                profits[count] = -charges[customer]
                        .add(cost)
                        .add(-prices.price(customer))
                        .below();
                loads[count] = problem.scaledDemand(customer);
                count += profits[count] > 0 ? 1 : 0;
            }
        }
        return balance.add(-Knapsacks.mostProfitInParts(profits, loads, count, problem.scaledCapacity(site), effort))
                .below();
    }
}

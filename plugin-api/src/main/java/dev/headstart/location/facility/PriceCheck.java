package dev.headstart.location.facility;

import dev.headstart.internal.DirectedSum;
import dev.headstart.internal.Effort;
import dev.headstart.internal.Knapsacks;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Turns prices into a bound on the plans of one case.
 *
 * <p>Let every customer pay its price for each delivery. A plan then costs what the customers pay, plus each open
 * site's balance: its opening cost less what it earns over its service costs. No site can earn more than its best
 * knapsack of customers, and no plan can do better than the best choice of sites with enough capacity for all who must
 * be served. Every step rounds towards a lower bound.
 */
final class PriceCheck {
    private static final double NO_PLAN = Double.POSITIVE_INFINITY;
    private static final int TASKS = 16;
    private static final int STEPS_PER_SITE = 50;
    private static final int STEPS_PER_PROFIT = 8;

    private final FacilityLocation problem;
    private final Case current;
    private final CostRange range;
    private final Effort effort;
    private final PaidPairs pairs;
    private final int[] redundancies;
    private final long requiredCapacity;
    /** No site can carry more than this, as it serves each customer once at most. */
    private final long totalDemand;

    private final boolean[] answered;
    private final double[] profits;
    private final long[] weights;

    /** What follows is worked out once for given prices and answers about pairs. */
    private final double[] balances;

    private @Nullable Prices workedOutFor;
    private long workedOutAt;
    private double payments;

    /** For one set of prices, and cases that settle no pair. That takes one look at each pair at most. */
    PriceCheck(FacilityLocation problem, CostRange range, Prices prices, Case current) {
        this(problem, range, PaidPairs.of(problem, range, prices), current, Effort.FREE);
    }

    PriceCheck(FacilityLocation problem, CostRange range, PaidPairs pairs, Case current, Effort effort) {
        this.problem = problem;
        this.range = range;
        this.pairs = pairs;
        this.current = current;
        this.effort = effort;
        redundancies = new int[problem.customerCount()];
        long required = 0;
        long total = 0;
        for (int index = 0; index < redundancies.length; index++) {
            Customer customer = problem.customers().get(index);
            redundancies[index] = customer.redundancy();
            required += customer.penalty().isEmpty() ? customer.scaledDemand() * customer.redundancy() : 0;
            total += customer.scaledDemand();
        }
        requiredCapacity = required;
        totalDemand = total;
        answered = new boolean[problem.customerCount()];
        profits = new double[Math.max(problem.customerCount(), problem.siteCount())];
        weights = new long[profits.length];
        balances = new double[problem.siteCount()];
    }

    /** No plan of the current case costs less; infinite if the case has none. */
    double bound(Prices prices) {
        return Math.max(0, lagrangian(prices));
    }

    /** The bound before it is raised to 0, which any plan costs at least. */
    double lagrangian(Prices prices) {
        if (prices != workedOutFor || current.pairVersion() != workedOutAt) {
            workedOutFor = prices;
            workedOutAt = current.pairVersion();

            payments = payments(prices);
            Arrays.fill(balances, Double.NaN);
        }
        Catchments unstored = pairs.catchments();
        if (unstored == null) {
            fillBalances(0, 1, prices, null);
        } else {
            // No pair is settled while there are catchments, so the sites share nothing that is written to.
            range.threads.forEach(TASKS, task -> fillBalances(task, TASKS, prices, new Catchments(unstored)));
        }
        return chooseSites();
    }

    private void fillBalances(int first, int stride, Prices prices, @Nullable Catchments unstored) {
        for (int site = first; site < balances.length; site += stride) {
            if (Double.isNaN(balances[site]) && !current.isClosed(site)) {
                balances[site] = balance(site, prices, unstored);
            }
        }
    }

    /** What the customers pay, less what a penalty would save them and what the allowed openings are worth. */
    private double payments(Prices prices) {
        DirectedSum total = new DirectedSum();
        for (int customer = 0; customer < redundancies.length; customer++) {
            double price = prices.price(customer);
            boolean mayGoUnserved = current.timesServed(customer) == 0;
            total.addProduct(
                    mayGoUnserved ? Math.min(price, problem.penalty(customer)) : price, redundancies[customer]);
        }
        return total.addProduct(-prices.openPrice(), problem.maxOpen().orElse(0))
                .below();
    }

    /** The least that a site can cost if it is open, net of what its customers pay. */
    private double balance(int site, Prices prices, @Nullable Catchments unstored) {
        DirectedSum balance = new DirectedSum().add(problem.openingCost(site));
        balance.add(problem.maxOpen().isPresent() ? prices.openPrice() : 0);
        long room = problem.scaledCapacity(site);
        for (Case.PairAnswer answer : current.pairAnswers(site)) {
            if (answer.serves()) {
                double cost = problem.serviceCost(answer.customer(), site);
                room -= problem.scaledDemand(answer.customer());
                if (cost == FacilityLocation.FORBIDDEN || room < 0) {
                    return NO_PLAN;
                }
                balance.add(cost).add(-prices.price(answer.customer()));
            }
        }
        current.pairAnswers(site).forEach(answer -> answered[answer.customer()] = true);
        double earnings = earnings(site, prices, room, unstored);
        current.pairAnswers(site).forEach(answer -> answered[answer.customer()] = false);
        return balance.add(-earnings).below();
    }

    /** The most that a site can earn from the customers about whom nothing is settled. */
    private double earnings(int site, Prices prices, long room, @Nullable Catchments unstored) {
        double[] profits = unstored == null ? this.profits : new double[pairs.count(site) + pairs.overflow().length];
        long[] weights = unstored == null ? this.weights : new long[profits.length];
        int[] customers = pairs.customers(site);
        double[] costs = pairs.costs(site);
        int count = 0;
        for (int index = 0; index < pairs.count(site); index++) {
            int customer = customers[index];
            if (prices.price(customer) > costs[index] && isUnsettled(customer)) {
                profits[count] = DirectedSum.differenceAbove(prices.price(customer), costs[index]);
                weights[count++] = problem.scaledDemand(customer);
            }
        }
        for (int customer : pairs.overflow()) {
            double cost = problem.serviceCost(customer, site);
            if (prices.price(customer) > cost && range.canServe(customer, site) && isUnsettled(customer)) {
                profits[count] = DirectedSum.differenceAbove(prices.price(customer), cost);
                weights[count++] = problem.scaledDemand(customer);
            }
        }
        effort.spend(STEPS_PER_SITE + pairs.count(site) + (double) STEPS_PER_PROFIT * count);
        if (unstored != null) {
            return unstored.earnings(site, room, profits, weights, count);
        }
        return problem.sourcing() == Sourcing.SINGLE
                ? Knapsacks.mostProfit(profits, weights, count, room, balances.length, effort)
                : Knapsacks.mostProfitInParts(profits, weights, count, room, effort);
    }

    private boolean isUnsettled(int customer) {
        return !answered[customer] && current.timesServed(customer) < redundancies[customer];
    }

    /** Takes every site that must open or that gains, then the cheapest others that complete the capacity. */
    private double chooseSites() {
        DirectedSum total = new DirectedSum().add(payments);
        long missing = requiredCapacity;
        int forcedOpen = 0;
        int others = 0;
        for (int site = 0; site < balances.length; site++) {
            if (current.isOpen(site) && (current.isClosed(site) || balances[site] == NO_PLAN)) {
                return NO_PLAN;
            }
            if (current.isClosed(site)) {
                continue;
            }
            long capacity = Math.min(totalDemand, problem.scaledCapacity(site));
            if (current.isOpen(site) || balances[site] <= 0) {
                forcedOpen += current.isOpen(site) ? 1 : 0;
                total.add(balances[site]);
                missing -= Math.min(missing, capacity);
            } else {
                profits[others] = balances[site];
                weights[others++] = capacity;
            }
        }
        double completion = Knapsacks.leastCover(profits, weights, others, missing, effort);
        if (completion == NO_PLAN || forcedOpen > problem.maxOpen().orElse(forcedOpen)) {
            return NO_PLAN;
        }
        return total.add(completion).below();
    }
}

package dev.headstart.impl.location.facility.ascent;

import dev.headstart.impl.location.facility.metric.UnitCosts;
import dev.headstart.impl.location.facility.network.Candidates;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.location.facility.Prices;
import dev.headstart.problem.Quantities;
import dev.headstart.spi.Context;
import java.util.Arrays;

/**
 * Customers' budgets that rise together, per unit of demand, and pay for the sites that they reach.
 *
 * <p>A customer offers each site what its budget exceeds their service cost by. A site opens when the offers pay for
 * it. A subclass says when a budget stops, and what the customer goes on offering. Only the pairs that are reached are
 * ever touched, at O(log n) each; finding the next site to be paid takes O(m) once for each site and customer at most.
 */
public abstract class Budgets {
    /** The steps between two looks at the clock, so a small problem is always finished. */
    private static final int STEPS_PER_LOOK = 20_000;

    protected final Network network;
    protected final UnitCosts costs;

    private final Arrivals arrivals;
    private final boolean[] rising;
    private int risingCount;
    private final double[] budgets;

    /** For a customer whose budget has stopped: the cost below which it still makes offers. */
    private final double[] levels;

    private final boolean[] open;
    private final int[][] visitors;
    private final int[] visitorCounts;

    /** By site: the opening cost less the offers of stopped customers, plus the service costs of rising ones. */
    private final double[] unpaid;

    /** By site: the scaled weight of the rising customers who have reached it. Whole numbers do not drift. */
    private final long[] rates;

    /** No site is paid for earlier. */
    private double nextPayment = Double.POSITIVE_INFINITY;

    private double time;
    private long steps;

    /** Starts with empty budgets, and all opening costs multiplied by a scale. */
    protected Budgets(Network network, UnitCosts costs, double openingScale) {
        this.network = network;
        this.costs = costs;
        arrivals = new Arrivals(network, costs, costs.bidders());
        rising = new boolean[network.customerCount];
        for (int customer : costs.bidders()) {
            rising[customer] = true;
        }
        risingCount = costs.bidders().length;
        budgets = costs.startingPrices();
        levels = new double[network.customerCount];
        open = new boolean[network.siteCount];
        visitors = new int[network.siteCount][0];
        visitorCounts = new int[network.siteCount];
        unpaid = new double[network.siteCount];
        Arrays.setAll(unpaid, site -> openingScale * costs.openingCost(site));
        rates = new long[network.siteCount];
    }

    /** A rising customer has reached a site, at this cost for its whole demand. */
    protected abstract void onReach(int customer, int site, double cost);

    /** A site that this customer has reached, rising or not, has just opened. */
    protected abstract void onOpen(int customer, int site);

    /** Raises the budgets until all have stopped, and says whether it got there before the solve was stopped. */
    public final boolean raise(Context context) {
        if (!arrivals.start(context)) {
            return false;
        }
        long nextLook = STEPS_PER_LOOK;
        while (risingCount > 0 && Math.min(nextPayment, arrivals.time()) < Double.POSITIVE_INFINITY) {
            if (nextPayment <= arrivals.time()) {
                openIfPaid();
            } else {
                arrive();
            }
            if (++steps > nextLook) {
                nextLook = steps + STEPS_PER_LOOK / 8;
                if (context.shouldStop()) {
                    break;
                }
            }
        }
        return risingCount == 0;
    }

    private void arrive() {
        int customer = arrivals.customer();
        if (!rising[customer]) {
            arrivals.drop();
            return;
        }
        time = Math.max(time, arrivals.time());
        int site = arrivals.site();
        if (site == Arrivals.PENALTY) {
            stopAt(customer, network.penalties[customer]);
            return;
        }
        double cost = arrivals.advance();
        if (visitorCounts[site] == visitors[site].length) {
            visitors[site] = Arrays.copyOf(visitors[site], 16 + visitorCounts[site] + visitorCounts[site] / 2);
        }
        visitors[site][visitorCounts[site]++] = customer;
        unpaid[site] += cost;
        rates[site] += costs.scaledWeight(customer);
        nextPayment = Math.min(nextPayment, paidAt(site));
        onReach(customer, site, cost);
    }

    private double paidAt(int site) {
        return open[site] || rates[site] == 0
                ? Double.POSITIVE_INFINITY
                : unpaid[site] / (double) rates[site] * Quantities.ONE;
    }

    /** Opens the site that is paid for next, if budgets that have stopped since have not put that off. */
    private void openIfPaid() {
        int first = -1;
        double soonest = Double.POSITIVE_INFINITY;
        for (int site = 0; site < open.length; site++) {
            double paidAt = paidAt(site);
            if (paidAt < soonest) {
                soonest = paidAt;
                first = site;
            }
        }
        steps += open.length / 16;
        nextPayment = soonest;
        if (first >= 0 && soonest <= Math.max(time, arrivals.time())) {
            time = Math.max(time, soonest);
            open[first] = true;
            for (int visitor = 0; visitor < visitorCounts[first]; visitor++) {
                onOpen(visitors[first][visitor], first);
            }
        }
    }

    /** Stops a customer's budget if it is rising, and lowers its offers to what sites save on this cost. */
    protected final void stopAt(int customer, double level) {
        Candidates list = reachedSites(customer);
        int reached = arrivals.reached(customer);
        if (rising[customer]) {
            long weight = costs.scaledWeight(customer);
            for (int rank = 0; rank < reached; rank++) {
                rates[list.sites[rank]] -= weight;
                unpaid[list.sites[rank]] -= Math.max(level, list.costs[rank]);
            }
            rising[customer] = false;
            risingCount--;
            budgets[customer] = budget(customer);
        } else {
            for (int rank = 0; rank < reached && list.costs[rank] < levels[customer]; rank++) {
                unpaid[list.sites[rank]] += levels[customer] - Math.max(level, list.costs[rank]);
            }
        }
        levels[customer] = level;
        steps += reached / 16;
    }

    /** What a customer's budget would be if it were still rising. */
    protected final double budget(int customer) {
        return time * costs.weight(customer);
    }

    /** A customer's list, of which it has reached the first {@link #reachedCount} sites. */
    protected final Candidates reachedSites(int customer) {
        return network.withRank(customer, Math.max(0, arrivals.reached(customer) - 1));
    }

    /** How many sites a customer has reached. */
    protected final int reachedCount(int customer) {
        return arrivals.reached(customer);
    }

    /** The customers who have reached a site. */
    protected final int[] visitors(int site) {
        return Arrays.copyOf(visitors[site], visitorCounts[site]);
    }

    /** Whether a customer's budget is still rising. */
    protected final boolean isRising(int customer) {
        return rising[customer];
    }

    /** The cost below which a stopped customer makes offers. */
    protected final double level(int customer) {
        return levels[customer];
    }

    /** Which sites have opened. */
    public final boolean[] open() {
        return open;
    }

    /** Where each budget stopped, for the customer's whole demand. */
    public final double[] budgets() {
        return budgets;
    }

    /** The sites for the plan: all that are open, unless a subclass chooses among them. */
    public boolean[] chosenSites() {
        return open();
    }

    /** The raised budgets as a witness. */
    public Prices prices(Context context) {
        return Prices.of(budgets());
    }
}

package dev.headstart.location.facility;

import dev.headstart.internal.DirectedSum;
import dev.headstart.internal.Threads;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Witness;
import java.util.Arrays;

/**
 * What if: for each site, a proven lower bound on the cost of any plan that opens it, and of any that keeps it closed.
 *
 * <p>The figures come from a solution's witness, with no further solving. They are bounds, not estimates: the true cost
 * may be higher. An infinite bound proves that no such plan exists.
 */
public final class SiteBounds {
    private final FacilityLocation problem;
    private final CostRange range;
    private final Prices prices;
    private final Case current;
    private final PriceCheck priceCheck;
    private final double overall;

    /** The customers to whom a site is the cheapest, as lists that end with -1. */
    private final int[] firstNearby;

    private final int[] nextNearby;

    private SiteBounds(FacilityLocation problem, Witness witness) {
        this.problem = problem;
        range = new CostRange(problem, Threads.NONE, Thresholds.USUAL);
        prices = NetworkChecker.rootPrices(range, witness);
        overall = NetworkChecker.bound(problem, range, witness);
        firstNearby = new int[problem.siteCount()];
        nextNearby = new int[problem.customerCount()];
        Arrays.fill(firstNearby, -1);
        for (int customer = nextNearby.length - 1; customer >= 0; customer--) {
            if (range.cheapestSite(customer) >= 0) {
                nextNearby[customer] = firstNearby[range.cheapestSite(customer)];
                firstNearby[range.cheapestSite(customer)] = customer;
            }
        }
        current = new Case(problem);
        priceCheck = new PriceCheck(problem, range, prices, current);
    }

    /**
     * The bounds that follow from the witness of a solution to this problem.
     *
     * @throws InvalidInputException if the witness has no prices, or does not fit the problem
     */
    public static SiteBounds of(FacilityLocation problem, Witness witness) {
        return new SiteBounds(problem, witness);
    }

    /** No plan that opens the site with this id costs less. */
    public double ifOpen(String siteId) {
        return finish(lagrangian(problem.siteIndex(siteId), true));
    }

    /** No plan that keeps the site with this id closed costs less. */
    public double ifClosed(String siteId) {
        int site = problem.siteIndex(siteId);
        double lagrangian = lagrangian(site, false);
        if (lagrangian == Double.POSITIVE_INFINITY) {
            return lagrangian;
        }
        // Without its cheapest site, a customer's price can rise to its next cost before any other site earns by it.
        DirectedSum bound = new DirectedSum().add(lagrangian);
        for (int customer = firstNearby[site]; customer >= 0; customer = nextNearby[customer]) {
            if (range.secondLeast(customer) > prices.price(customer)) {
                if (range.secondLeast(customer) == Double.POSITIVE_INFINITY) {
                    return Double.POSITIVE_INFINITY;
                }
                double rise = DirectedSum.differenceBelow(range.secondLeast(customer), prices.price(customer));
                bound.addProduct(rise, problem.customers().get(customer).redundancy());
            }
        }
        return finish(bound.below());
    }

    private synchronized double lagrangian(int site, boolean open) {
        PriceTree.SiteSplit question = new PriceTree.SiteSplit(site);
        current.enter(question, open);
        double value = priceCheck.lagrangian(prices);
        current.leave(question, open);
        return value;
    }

    private double finish(double bound) {
        return bound > range.dearestPlan() ? Double.POSITIVE_INFINITY : range.roundUp(Math.max(overall, bound));
    }
}

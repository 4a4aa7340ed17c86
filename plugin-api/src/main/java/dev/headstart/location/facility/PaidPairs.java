package dev.headstart.location.facility;

import dev.headstart.problem.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * For each site, the customers whom some prices of a witness make worth serving. No other pair affects the bound.
 *
 * <p>Where the sites are indexed and there is one set of prices, most pairs are left to {@link Catchments}. The others
 * are stored, but only so many, as high prices make every pair worth serving.
 */
final class PaidPairs {
    static final int STEPS_PER_LOOK = 10;

    private final int[][] customers;
    private final double[][] costs;
    private final int[] counts;
    private final double[] highest;
    private final int[] overflow;
    private final @Nullable Catchments catchments;
    private long stored;

    static PaidPairs of(FacilityLocation problem, CostRange range, Prices prices) {
        return new PaidPairs(
                problem, range, List.of(prices), problem.pairCosts().indexedSpace(range.thresholds));
    }

    /** Catchments know only one set of prices, and no answers about pairs, so a tree goes without them. */
    static PaidPairs ofTree(FacilityLocation problem, CostRange range, List<Prices> allPrices) {
        return new PaidPairs(problem, range, allPrices, null);
    }

    private PaidPairs(FacilityLocation problem, CostRange range, List<Prices> allPrices, @Nullable Space space) {
        customers = new int[problem.siteCount()][0];
        costs = new double[problem.siteCount()][0];
        counts = new int[problem.siteCount()];
        highest = new double[problem.customerCount()];
        for (Prices prices : allPrices) {
            requireOneEach(problem, prices);
            for (int customer = 0; customer < highest.length; customer++) {
                highest[customer] = Math.max(highest[customer], prices.price(customer));
            }
        }
        SiteIndex index = range.index();
        double[] row = new double[problem.siteCount()];
        IntStream.Builder left = IntStream.builder();
        for (int customer = 0; customer < highest.length; customer++) {
            // The least cost counts the penalty too, so it is never above that of a pair.
            if (highest[customer] <= range.least(customer)
                    || (space != null && problem.pairCosts().isPlain(customer))) {
                continue;
            }
            if (stored >= range.thresholds.pairsToStore()) {
                left.add(customer);
            } else if (index == null) {
                problem.serviceCosts(customer, row);
                collect(customer, row, range);
            } else {
                collect(customer, index);
            }
        }
        overflow = left.build().toArray();
        catchments = space == null ? null : new Catchments(problem, space, range, highest);
    }

    static void requireOneEach(FacilityLocation problem, Prices prices) {
        if (prices.customerCount() != problem.customerCount()) {
            throw new InvalidInputException("The witness has " + prices.customerCount()
                    + " prices, but the problem has " + problem.customerCount() + " customers.");
        }
    }

    private void collect(int customer, double[] row, CostRange range) {
        for (int site = 0; site < row.length; site++) {
            if (row[site] < highest[customer] && range.canServe(customer, site)) {
                store(customer, site, row[site]);
            }
        }
    }

    private void collect(int customer, SiteIndex index) {
        index.visit(customer, (site, cost) -> {
            if (cost < highest[customer]) {
                store(customer, site, cost);
            }
            return highest[customer];
        });
    }

    private void store(int customer, int site, double cost) {
        stored++;
        int count = counts[site]++;
        if (count == customers[site].length) {
            customers[site] = Arrays.copyOf(customers[site], 8 + count + count / 2);
            costs[site] = Arrays.copyOf(costs[site], customers[site].length);
        }
        customers[site][count] = customer;
        costs[site][count] = cost;
    }

    /** The customers whose pairs found no room, and have to be looked at from every site. */
    int[] overflow() {
        return overflow;
    }

    /** The pairs that are left to an index, if there are any. */
    @Nullable
    Catchments catchments() {
        return catchments;
    }

    int count(int site) {
        return counts[site];
    }

    int[] customers(int site) {
        return customers[site];
    }

    double[] costs(int site) {
        return costs[site];
    }
}

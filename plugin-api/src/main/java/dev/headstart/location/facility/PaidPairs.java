package dev.headstart.location.facility;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * For each site, the customers whom some prices of a witness make worth serving. No other pair affects the bound.
 *
 * <p>Where the sites are indexed, most pairs are left to {@link Catchments}, and stored only if a tree needs them.
 */
final class PaidPairs {
    private final int[][] customers;
    private final double[][] costs;
    private final int[] counts;
    private final double[] highest;

    /** The pairs that are not stored. */
    private @Nullable Catchments catchments;

    PaidPairs(FacilityLocation problem, CostRange range, List<Prices> allPrices) {
        customers = new int[problem.siteCount()][0];
        costs = new double[problem.siteCount()][0];
        counts = new int[problem.siteCount()];
        highest = new double[problem.customerCount()];
        for (Prices prices : allPrices) {
            for (int customer = 0; customer < highest.length; customer++) {
                highest[customer] = Math.max(highest[customer], prices.price(customer));
            }
        }
        SiteIndex index = range.index();
        double[] row = new double[problem.siteCount()];
        for (int customer = 0; customer < highest.length; customer++) {
            // The least cost counts the penalty too, so it is never above that of a pair.
            if (highest[customer] <= range.least(customer)) {
                continue;
            }
            if (index == null) {
                problem.serviceCosts(customer, row);
                collect(customer, row, range);
            } else if (!problem.pairCosts().isPlain(customer)) {
                collect(customer, index);
            }
        }
        Space space = problem.pairCosts().indexedSpace();
        catchments = space == null ? null : new Catchments(problem, space, range, highest);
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
        int count = counts[site]++;
        if (count == customers[site].length) {
            customers[site] = Arrays.copyOf(customers[site], 8 + count + count / 2);
            costs[site] = Arrays.copyOf(costs[site], customers[site].length);
        }
        customers[site][count] = customer;
        costs[site][count] = cost;
    }

    /**
     * Stores every pair from now on, unless the catchments can answer as they are: at the prices for which they were
     * made, with no pair settled.
     */
    void prepareFor(Prices prices, boolean settlesPairs) {
        Catchments unstored = catchments;
        if (unstored == null || (!settlesPairs && areHighest(prices))) {
            return;
        }
        catchments = null;
        for (int site = 0; site < counts.length; site++) {
            for (int index = 0, found = unstored.find(site); index < found; index++) {
                store(unstored.customer(index), site, unstored.cost(index));
            }
        }
    }

    private boolean areHighest(Prices prices) {
        return IntStream.range(0, highest.length)
                .allMatch(customer -> Math.max(0, prices.price(customer)) == highest[customer]);
    }

    /** The pairs that are not stored, if there are any. */
    @Nullable
    Catchments unstored() {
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

package dev.headstart.location.facility;

import java.util.Arrays;
import java.util.List;

/** For each site, the customers whom some prices of a witness make worth serving. No other pair affects the bound. */
final class PaidPairs {
    private final int[][] customers;
    private final double[][] costs;
    private final int[] counts;

    PaidPairs(FacilityLocation problem, CostRange range, List<Prices> allPrices) {
        customers = new int[problem.siteCount()][0];
        costs = new double[problem.siteCount()][0];
        counts = new int[problem.siteCount()];
        double[] highest = new double[problem.customerCount()];
        for (Prices prices : allPrices) {
            for (int customer = 0; customer < highest.length; customer++) {
                highest[customer] = Math.max(highest[customer], prices.price(customer));
            }
        }
        double[] row = new double[problem.siteCount()];
        for (int customer = 0; customer < highest.length; customer++) {
            // The least cost counts the penalty too, so it is never above that of a pair.
            if (highest[customer] > range.least(customer)) {
                problem.serviceCosts(customer, row);
                collect(customer, row, highest[customer], range);
            }
        }
    }

    private void collect(int customer, double[] row, double price, CostRange range) {
        for (int site = 0; site < row.length; site++) {
            if (row[site] < price && range.canServe(customer, site)) {
                int count = counts[site]++;
                if (count == customers[site].length) {
                    customers[site] = Arrays.copyOf(customers[site], 8 + count + count / 2);
                    costs[site] = Arrays.copyOf(costs[site], customers[site].length);
                }
                customers[site][count] = customer;
                costs[site][count] = row[site];
            }
        }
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

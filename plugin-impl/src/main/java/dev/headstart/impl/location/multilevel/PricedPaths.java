package dev.headstart.impl.location.multilevel;

import dev.headstart.impl.location.layers.PricedSites;
import dev.headstart.location.multilevel.Tolls;
import java.util.Arrays;

/**
 * The network with a price on serving each customer, a toll for each customer at each site before the last level, and
 * a price on each copy's capacity. Each site then opens by itself if it earns its cost.
 *
 * <p>The rows are in that order. The best value is that of the path LP. The last level needs no rows: its tolls are
 * what a customer's price leaves after the cheapest tolled path to the site.
 */
final class PricedPaths extends PricedSites {
    private final Network network;
    private final int firstCapacityRow;
    private final double[] perUnit;
    private final double[] floors;
    private final double[] charges;
    private final double[] reach;
    private final int[][] suppliers;
    private final double[][] earnings;
    private final int[][] earners;
    private final int[] earnerCounts;
    private final double meanDemand;
    private long work;

    PricedPaths(Network network) {
        super(network.sites);
        this.network = network;
        firstCapacityRow = Math.multiplyExact(network.customers, 1 + network.last);
        perUnit = new double[network.sites];
        floors = new double[network.sites];
        charges = new double[network.sites];
        reach = new double[network.sites];
        suppliers = new int[network.customers][network.sites];
        earnings = new double[network.customers][network.sites - network.last];
        earners = new int[network.customers][network.sites - network.last];
        earnerCounts = new int[network.customers];
        meanDemand = Arrays.stream(network.demand).sum() / network.customers;
    }

    int rowCount() {
        return firstCapacityRow + (network.hasCapacities ? network.sites : 0);
    }

    private int tollRow(int customer) {
        return network.customers + customer * network.last;
    }

    double[] pricesOf(Ascent ascent) {
        double[] prices = Arrays.copyOf(ascent.prices, rowCount());
        for (int customer = 0; customer < network.customers; customer++) {
            System.arraycopy(ascent.tolls[customer], 0, prices, tollRow(customer), network.last);
        }
        for (int row = firstCapacityRow; row < prices.length; row++) {
            prices[row] = highestPrice(row) / 2;
        }
        return prices;
    }

    @Override
    public long takeWork() {
        long done = work;
        work = 0;
        return done;
    }

    @Override
    public double solve(double[] prices, double[] slope) {
        for (int site = 0; site < network.sites; site++) {
            double perCopy = network.hasCapacities ? prices[firstCapacityRow + site] : 0;
            perUnit[site] =
                    decisions[site] < 0 ? Network.NEVER : network.handling[site] + perCopy / network.capacity[site];
            balances[site] = perCopy - network.opening[site];
        }
        network.spread(1, perUnit, network.sites, floors, suppliers[0]);
        double value = 0;
        for (int customer = 0; customer < network.customers; customer++) {
            value += prices[customer];
            bid(customer, prices);
        }
        for (int site = 0; site < network.sites; site++) {
            value -= isOpen(site) ? balances[site] : 0;
            charges[site] = isOpen(site) ? -1 : 0;
            if (network.hasCapacities) {
                slope[firstCapacityRow + site] = network.capacity[site] < Network.NEVER ? charges[site] : 0;
            }
        }
        for (int customer = 0; customer < network.customers; customer++) {
            System.arraycopy(charges, 0, slope, tollRow(customer), network.last);
            flow(customer, slope);
        }
        work += 8L * prices.length;
        return value;
    }

    private void bid(int customer, double[] prices) {
        double demand = network.demand[customer];
        int row = tollRow(customer);
        for (int site = 0; site < network.last; site++) {
            charges[site] = demand * perUnit[site] + prices[row + site];
            balances[site] += prices[row + site];
        }
        network.spread(demand, charges, network.last, reach, suppliers[customer]);
        double[] service = network.service(customer);
        int count = 0;
        for (int site : network.nearest(customer)) {
            double left = prices[customer] - service[site];
            if (left <= 0) {
                break;
            }
            if (left > demand * floors[site]) {
                left -= demand * perUnit[site] + network.inbound(site, demand, reach, suppliers[customer]);
                work += network.transfers[site].length + 4;
                if (left > 0) {
                    balances[site] += left;
                    earnings[customer][count] = left;
                    earners[customer][count++] = site;
                }
            }
        }
        earnerCounts[customer] = count;
        work += (long) (network.last - network.starts[1]) * network.starts[1] + network.sites;
    }

    private void flow(int customer, double[] slope) {
        slope[customer] = 1;
        for (int place = 0; place < earnerCounts[customer]; place++) {
            int end = earners[customer][place];
            if (isOpen(end)) {
                slope[customer]--;
                for (int site = end; site >= 0; site = suppliers[customer][site]) {
                    if (site < network.last) {
                        slope[tollRow(customer) + site]++;
                    }
                    if (network.hasCapacities) {
                        slope[firstCapacityRow + site] += network.demand[customer] / network.capacity[site];
                    }
                }
            }
        }
    }

    @Override
    public double highestPrice(int row) {
        if (row >= firstCapacityRow) {
            int site = row - firstCapacityRow;
            return network.capacity[site] < Network.NEVER ? network.opening[site] : 0;
        }
        return row < network.customers ? network.penalty[row] : Network.NEVER;
    }

    @Override
    public double stride(int row) {
        if (row >= firstCapacityRow) {
            return Math.min(network.customers, network.capacity[row - firstCapacityRow] / meanDemand);
        }
        return row < network.customers
                ? network.demand[row] / meanDemand
                : network.demand[(row - network.customers) / network.last] / meanDemand;
    }

    @Override
    public Tolls witness(double[] prices) {
        solve(prices, new double[prices.length]);
        double[][] tolls = new double[network.customers][network.sites];
        for (int customer = 0; customer < tolls.length; customer++) {
            System.arraycopy(prices, tollRow(customer), tolls[customer], 0, network.last);
            for (int place = 0; place < earnerCounts[customer]; place++) {
                tolls[customer][earners[customer][place]] = earnings[customer][place];
            }
        }
        double[] surcharges = new double[network.sites];
        for (int row = firstCapacityRow; row < prices.length; row++) {
            surcharges[row - firstCapacityRow] = prices[row] / network.capacity[row - firstCapacityRow];
        }
        return Tolls.of(tolls, surcharges);
    }
}

package dev.headstart.impl.location.profit;

import dev.headstart.impl.lagrange.VolumeAlgorithm;
import dev.headstart.impl.location.layers.LayerSearch;
import dev.headstart.impl.location.layers.PricedSites;
import dev.headstart.location.profit.Margins;
import dev.headstart.location.profit.Selection;
import dev.headstart.spi.Run;
import java.util.Arrays;

/**
 * The loss, which is the negated profit, with a margin for each customer and a toll for each customer at each hub.
 * Each place then opens by itself if it earns its cost. The rows are the margins, and then the tolls.
 */
final class PricedMenu extends PricedSites {
    private static final int MOST_STEPS = 3000;

    final VolumeAlgorithm volume;
    private final Menu menu;
    private final int hubCount;
    private final double[] strides;
    private final double[] gains;
    private final int[] bestRanks;
    private final int[][] bids;
    private final int[] bidCounts;
    private long work;

    /** Starts from what the customers earn at these places. */
    PricedMenu(Menu menu, boolean[] open) {
        super(menu.places);
        this.menu = menu;
        hubCount = menu.problem.hubCount();
        gains = new double[menu.places];
        bestRanks = new int[menu.places];
        bids = new int[menu.customers][hubCount == 0 ? 0 : menu.places];
        bidCounts = new int[menu.customers];
        strides = new double[menu.customers];
        for (int customer = 0; customer < strides.length; customer++) {
            strides[customer] = menu.profits[customer].length == 0 ? 1 : menu.profits[customer][0];
        }
        int rows = Math.multiplyExact(menu.customers, 1 + hubCount);
        volume = new VolumeAlgorithm(this, rows);
        volume.start(Arrays.copyOf(menu.earnings(open), rows), VolumeAlgorithm.Pace.THOROUGH);
    }

    /** The open shares of a nearly optimal fractional point, whose prices are offered as a witness. */
    static double[] solved(Menu menu, Run<Selection> run) {
        boolean[] open = menu.bestPair();
        double loss = new LayerSearch(menu, run).descend(open);
        PricedMenu priced = new PricedMenu(menu, open);
        // Aiming a little past a known plan keeps the steps, and so the average, going when the bound has met it.
        priced.volume.run(loss + 0.01 * Math.abs(loss), MOST_STEPS, run::shouldStop);
        run.offer(priced.witness(priced.volume.prices()));
        return priced.shares();
    }

    @Override
    public long takeWork() {
        long done = work;
        work = 0;
        return done;
    }

    private int tollRow(int customer) {
        return menu.customers + customer * hubCount;
    }

    @Override
    public double solve(double[] prices, double[] slope) {
        for (int place = 0; place < balances.length; place++) {
            balances[place] = -menu.opening[place];
        }
        double bound = 0;
        for (int customer = 0; customer < menu.customers; customer++) {
            bound += prices[customer];
            bidCounts[customer] = hubCount == 0 ? bid(customer, prices[customer]) : bidThroughHubs(customer, prices);
        }
        for (int place = 0; place < balances.length; place++) {
            bound += isOpen(place) ? balances[place] : 0;
        }
        for (int customer = 0; customer < menu.customers; customer++) {
            flow(customer, slope);
        }
        work += 10L * prices.length;
        return -bound;
    }

    private int bid(int customer, double margin) {
        double[] profits = menu.profits[customer];
        int[] sites = menu.sites[customer];
        int rank = 0;
        for (; rank < profits.length && profits[rank] > margin; rank++) {
            balances[sites[rank]] += profits[rank] - margin;
        }
        work += 2L * rank;
        return rank;
    }

    private int bidThroughHubs(int customer, double[] prices) {
        double[] profits = menu.profits[customer];
        int[] found = bids[customer];
        int row = tollRow(customer);
        int count = 0;
        int rank = 0;
        for (; rank < profits.length && profits[rank] > prices[customer]; rank++) {
            int site = menu.sites[customer][rank];
            double gain = profits[rank] - prices[customer] - prices[row + menu.hubs[customer][rank]];
            if (gain > gains[site] && decisions[menu.hubs[customer][rank]] >= 0) {
                if (gains[site] == 0) {
                    found[count++] = site;
                }
                gains[site] = gain;
                bestRanks[site] = rank;
            }
        }
        for (int place = 0; place < count; place++) {
            int site = found[place];
            balances[site] += gains[site];
            gains[site] = 0;
            found[place] = bestRanks[site];
        }
        for (int hub = 0; hub < hubCount; hub++) {
            balances[hub] += prices[row + hub];
        }
        work += 3L * rank;
        return count;
    }

    private void flow(int customer, double[] slope) {
        int row = tollRow(customer);
        for (int hub = 0; hub < hubCount; hub++) {
            slope[row + hub] = isOpen(hub) ? -1 : 0;
        }
        int served = 0;
        for (int place = 0; place < bidCounts[customer]; place++) {
            int rank = hubCount == 0 ? place : bids[customer][place];
            if (isOpen(menu.sites[customer][rank])) {
                served++;
                if (hubCount > 0) {
                    slope[row + menu.hubs[customer][rank]]++;
                }
            }
        }
        slope[customer] = served - 1;
    }

    @Override
    public double stride(int row) {
        return row < menu.customers ? strides[row] : strides[(row - menu.customers) / hubCount];
    }

    @Override
    public Margins witness(double[] prices) {
        double[][] tolls = new double[menu.customers][];
        for (int customer = 0; customer < tolls.length; customer++) {
            tolls[customer] = Arrays.copyOfRange(prices, tollRow(customer), tollRow(customer + 1));
        }
        return Margins.of(Arrays.copyOf(prices, menu.customers), tolls);
    }
}

package dev.headstart.impl.location.facility.relaxation;

import dev.headstart.impl.lagrange.Subproblem;
import dev.headstart.impl.location.facility.network.Candidates;
import dev.headstart.impl.location.facility.network.Core;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.location.facility.Prices;
import dev.headstart.spi.Context;
import java.util.Arrays;

/**
 * A network in which customers need not be served but pay a price if they are. It falls apart into a knapsack for each
 * site and one choice among the sites. A knapsack is solved exactly only once its site is chosen.
 *
 * <p>There is a row for each customer, and one more for maxOpen where there are capacities too.
 */
public final class PricedNetwork implements Subproblem {
    private static final int TASKS = 8;
    private static final int PAIRS_WORTH_THREADS = 30_000;
    private static final int RANKS_FOR_CEILING = 32;

    public final Decisions decisions;
    public final Core core;
    public final FractionalPoint point;

    private final Network network;
    private final Context context;
    private final double[] strides;
    private final SiteEarnings earnings;
    private final SiteChoice choice;
    private final Knapsack[] knapsacks = new Knapsack[TASKS];
    /** By site: its opening cost less its earnings. A lower bound unless it is marked exact. */
    private final double[] balances;

    private final boolean[] exact;
    private final int[] pending;
    private double payments;
    private double countPrice;
    private double value;
    private long work;

    PricedNetwork(Network network, double[] strides, Context context) {
        this.network = network;
        this.strides = strides;
        this.context = context;
        decisions = new Decisions(network);
        core = new Core(network);
        point = new FractionalPoint(core, network.siteCount);
        earnings = new SiteEarnings(network, core, decisions);
        choice = new SiteChoice(network, decisions);
        balances = new double[network.siteCount];
        exact = new boolean[network.siteCount];
        pending = new int[network.siteCount];
        Arrays.setAll(knapsacks, task -> new Knapsack());
    }

    /** While the prices are still far off, exact knapsacks are not worth their time. */
    void setRough(boolean rough) {
        earnings.isRough = rough;
    }

    /** The number of prices. */
    public int rowCount() {
        return strides.length;
    }

    @Override
    public double solve(double[] prices, double[] slope) {
        earnings.setPrices(prices);
        countPrice = prices.length > network.customerCount ? prices[network.customerCount] : 0;
        payments = 0;
        for (int customer = 0; customer < network.customerCount; customer++) {
            payments += prices[customer] * network.redundancies[customer];
            slope[customer] = network.redundancies[customer] - decisions.timesServed[customer];
        }
        int tasks = core.pairCount() * (network.isCapacitated() ? 4 : 1) > PAIRS_WORTH_THREADS ? TASKS : 1;
        context.parallel(
                tasks,
                task -> estimate(
                        balances.length * task / tasks, balances.length * (task + 1) / tasks, prices, knapsacks[task]));
        value = payments + choice.choose(balances, countPrice);
        while (network.isCapacitated() && Double.isFinite(value) && refineChosen(prices, tasks)) {
            work += choice.takeWork();
            value = payments + choice.choose(balances, countPrice);
        }
        serve(slope);
        return value;
    }

    /** Bounds the balances, and spares the knapsack where a site is far from being chosen even with no capacity. */
    private void estimate(int from, int to, double[] prices, Knapsack knapsack) {
        for (int site = from; site < to; site++) {
            exact[site] = false;
            if (decisions.closed[site] || decisions.room[site] < 0) {
                continue;
            }
            if (network.isCapacitated() && (decisions.open[site] || choice.chosen[site])) {
                refine(site, prices, knapsack);
                continue;
            }
            balances[site] = network.openingCosts[site] - earnings.unlimited(site);
            double attractive = 1.5 * choice.capacityPrice() * (double) network.capacities[site];
            if (network.isCapacitated() && balances[site] + countPrice <= attractive) {
                balances[site] = network.openingCosts[site] - earnings.inParts(site, knapsack);
            }
        }
    }

    private void refine(int site, double[] prices, Knapsack knapsack) {
        balances[site] = network.openingCosts[site] + decisions.committedCosts[site] - earnings.exact(site, knapsack);
        for (int customer : decisions.served(site)) {
            balances[site] -= prices[customer];
        }
        exact[site] = true;
    }

    /** Makes the chosen sites' balances exact, and says whether that changed any. */
    private boolean refineChosen(double[] prices, int mostTasks) {
        int count = 0;
        double before = 0;
        for (int site = 0; site < balances.length; site++) {
            if (choice.chosen[site] && !exact[site]) {
                pending[count++] = site;
                before += balances[site];
            }
        }
        int total = count;
        int tasks = Math.min(mostTasks, (total + 3) / 4);
        context.parallel(tasks, task -> {
            for (int place = task; place < total; place += tasks) {
                refine(pending[place], prices, knapsacks[task]);
            }
        });
        double after = 0;
        for (int place = 0; place < count; place++) {
            after += balances[pending[place]];
        }
        return after != before;
    }

    private void serve(double[] slope) {
        work += 12L * network.customerCount + choice.takeWork();
        for (int site = 0; site < balances.length; site++) {
            work += decisions.closed[site] ? 0 : core.sizes[site] * (network.isCapacitated() ? 2L : 1L);
            if (choice.chosen[site] && !network.isCapacitated()) {
                earnings.serveUnlimited(site, slope);
                work += core.sizes[site];
            } else if (choice.chosen[site] && exact[site]) {
                for (int place = 0; place < earnings.counts[site]; place++) {
                    slope[core.customers[site][earnings.slots[site][place]]] -= earnings.shares[site][place];
                }
            }
        }
        if (slope.length > network.customerCount) {
            slope[network.customerCount] = choice.chosenCount() - network.maxOpen;
        }
        for (Knapsack knapsack : knapsacks) {
            work += knapsack.takeWork();
        }
    }

    @Override
    public void blend(double weight) {
        point.blendSites(choice.chosen, weight);
        if (network.isCapacitated() && !network.splitsDemand && Double.isFinite(value)) {
            point.blendPairs(choice.chosen, earnings, weight);
        }
    }

    @Override
    public double lowestPrice(int row) {
        if (row == network.customerCount) {
            return 0;
        }
        Candidates list = network.candidates(row);
        return Math.min(network.penalties[row], list.sites.length == 0 ? 0 : list.costs[0]);
    }

    /** A customer pays no more than its penalty, nor, without capacities, than a site of its own would cost. */
    @Override
    public double highestPrice(int row) {
        if (row == network.customerCount || decisions.timesServed[row] > 0) {
            return Double.POSITIVE_INFINITY;
        }
        double highest = network.penalties[row];
        if (network.isCapacitated() || network.redundancies[row] > 1) {
            return highest;
        }
        Candidates list = network.withRank(row, RANKS_FOR_CEILING - 1);
        for (int rank = 0;
                rank < Math.min(RANKS_FOR_CEILING, list.sites.length) && list.costs[rank] < highest;
                rank++) {
            int site = list.sites[rank];
            if (decisions.open[site]) {
                highest = list.costs[rank];
            } else if (!decisions.closed[site] && !network.isCountLimited()) {
                highest = Math.min(highest, list.costs[rank] + network.openingCosts[site]);
            }
        }
        return highest;
    }

    @Override
    public double stride(int row) {
        return strides[row];
    }

    /** Solves at these prices and returns them as a witness. {@link #value()} is then what they prove. */
    public Prices settle(double[] prices) {
        solve(prices, new double[prices.length]);
        return Prices.of(Arrays.copyOf(prices, network.customerCount), choice.openPrice());
    }

    /** The value of the last solve; infinite if the decisions allow no plan. */
    public double value() {
        return value;
    }

    /** A bound, at the last prices, on the plans that do with a free site the opposite of the last choice. */
    public double valueAgainstChoice(int site) {
        if (!network.isCapacitated()) {
            return value + Math.abs(balances[site] + choice.openPrice());
        }
        double total = payments + choice.chooseWithout(site, balances, countPrice);
        work += choice.takeWork();
        return total;
    }

    /** A copy of the last choice of sites. */
    public boolean[] chosenSites() {
        return choice.chosen.clone();
    }

    /** A lower bound on what a site that is not closed costs at the last prices, net of its earnings. */
    public double balance(int site) {
        return balances[site] + choice.openPrice();
    }

    /** The work since this was last asked. */
    public long takeWork() {
        long done = work;
        work = 0;
        return done;
    }
}

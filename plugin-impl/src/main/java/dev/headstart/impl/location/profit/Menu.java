package dev.headstart.impl.location.profit;

import dev.headstart.impl.arrays.KeySort;
import dev.headstart.impl.location.layers.Layers;
import dev.headstart.location.profit.ProfitLocation;
import dev.headstart.location.profit.Selection;
import dev.headstart.spi.Context;
import java.util.Arrays;

/**
 * Each customer's profitable pairs of a hub and a site, best first. One per solve.
 *
 * <p>Hubs and sites are numbered together as places, hubs first. A problem without hubs gets one that costs nothing
 * and is always open. If the run stops meanwhile, the remaining customers get no pairs.
 */
final class Menu implements Layers {
    final ProfitLocation problem;
    final int customers;
    final int firstSite;
    final int places;
    final double[] opening;
    final int[][] hubs;
    final int[][] sites;
    final double[][] profits;

    /** Each customer's least profit over all pairs; 0 if some pair earns nothing, as it can then go unserved. */
    final double[] worst;

    final boolean isComplete;
    private final boolean[] listed;
    private long scanned;

    private Menu(ProfitLocation problem, Context context) {
        this.problem = problem;
        customers = problem.customerCount();
        firstSite = Math.max(1, problem.hubCount());
        places = firstSite + problem.siteCount();
        opening = new double[places];
        for (int place = firstSite - problem.hubCount(); place < places; place++) {
            opening[place] = (place < firstSite
                            ? problem.hubs().get(place)
                            : problem.sites().get(place - firstSite))
                    .openingCost();
        }
        hubs = new int[customers][0];
        sites = new int[customers][0];
        profits = new double[customers][0];
        worst = new double[customers];
        listed = new boolean[places];
        double[] keys = new double[Math.multiplyExact(firstSite, problem.siteCount())];
        int[] pairs = new int[keys.length];
        int customer = 0;
        while (customer < customers && !context.shouldStop()) {
            list(customer++, keys, pairs);
        }
        isComplete = customer == customers;
    }

    static Menu of(ProfitLocation problem, Context context) {
        return context.shared(Menu.class, () -> new Menu(problem, context));
    }

    private void list(int customer, double[] keys, int[] pairs) {
        int width = problem.siteCount();
        int count = 0;
        for (int hub = 0; hub < firstSite; hub++) {
            for (int site = 0; site < width; site++) {
                keys[count] = -problem.profit(customer, hub, site);
                pairs[count] = hub * width + site;
                count += keys[count] < 0 ? 1 : 0;
            }
        }
        KeySort.sort(keys, pairs, 0, count);
        hubs[customer] = new int[count];
        sites[customer] = new int[count];
        profits[customer] = new double[count];
        for (int rank = 0; rank < count; rank++) {
            hubs[customer][rank] = pairs[rank] / width;
            sites[customer][rank] = firstSite + pairs[rank] % width;
            profits[customer][rank] = -keys[rank];
        }
        worst[customer] = count == keys.length ? -keys[count - 1] : 0;
    }

    /** The value from which the factors are measured: the worst profits, less all opening costs. */
    double shift() {
        double earned = 0;
        double spent = 0;
        boolean exact = true;
        for (double profit : worst) {
            earned += profit;
            exact &= profit == Math.rint(profit);
        }
        for (double cost : opening) {
            spent += cost;
            exact &= cost == Math.rint(cost);
        }
        // A lower shift claims less, so rounding errors are allowed for downwards.
        return earned
                - spent
                - (exact && earned + spent < 0x1p53 ? 0 : 0x1p-50 * (customers + places) * (earned + spent));
    }

    /** A choice in which only the hub of a problem without hubs is open. */
    boolean[] nothingOpen() {
        boolean[] open = new boolean[places];
        open[0] = problem.hubCount() == 0;
        return open;
    }

    boolean[] openIn(Selection plan) {
        Selection own = plan.on(problem);
        boolean[] open = nothingOpen();
        for (int place = 0; place < places; place++) {
            open[place] |= place < firstSite ? own.isHubOpen(place) : own.isOpen(place - firstSite);
        }
        return open;
    }

    /** The rank of a customer's best open pair, or -1. */
    int choice(int customer, boolean[] open) {
        for (int rank = 0; rank < sites[customer].length; rank++) {
            if (open[sites[customer][rank]] && open[hubs[customer][rank]]) {
                return rank;
            }
        }
        return -1;
    }

    /** What each customer earns at its best open pair. */
    double[] earnings(boolean[] open) {
        double[] earnings = new double[customers];
        for (int customer = 0; customer < customers; customer++) {
            int rank = choice(customer, open);
            earnings[customer] = rank < 0 ? 0 : profits[customer][rank];
        }
        return earnings;
    }

    /** Serves each customer by its best open pair, and opens only what is used. If that loses money, opens nothing. */
    Selection plan(boolean[] open) {
        Selection.Builder plan = Selection.builder(problem);
        boolean[] used = new boolean[places];
        double total = 0;
        for (int customer = 0; customer < customers; customer++) {
            int rank = choice(customer, open);
            if (rank >= 0) {
                int hub = hubs[customer][rank];
                int site = sites[customer][rank];
                total += profits[customer][rank] - (used[hub] ? 0 : opening[hub]) - (used[site] ? 0 : opening[site]);
                used[hub] = true;
                used[site] = true;
                if (problem.hubCount() == 0) {
                    plan.open(site - firstSite).assign(customer, site - firstSite);
                } else {
                    plan.openHub(hub).open(site - firstSite).assign(customer, hub, site - firstSite);
                }
            }
        }
        return (total > 0 ? plan : Selection.builder(problem)).build();
    }

    /** The one hub and one site that earn most together. */
    boolean[] bestPair() {
        double[][] totals = new double[firstSite][places];
        for (int customer = 0; customer < customers; customer++) {
            for (int rank = 0; rank < sites[customer].length; rank++) {
                totals[hubs[customer][rank]][sites[customer][rank]] += profits[customer][rank];
            }
        }
        double best = Double.NEGATIVE_INFINITY;
        boolean[] open = new boolean[places];
        for (int hub = 0; hub < firstSite; hub++) {
            for (int site = firstSite; site < places; site++) {
                if (totals[hub][site] - opening[hub] - opening[site] > best) {
                    best = totals[hub][site] - opening[hub] - opening[site];
                    Arrays.fill(open, false);
                    open[hub] = true;
                    open[site] = true;
                }
            }
        }
        return open;
    }

    @Override
    public int[] levelStarts() {
        return problem.hubCount() == 0 ? new int[] {firstSite, places} : new int[] {0, firstSite, places};
    }

    @Override
    public double openingCost(int place) {
        return opening[place];
    }

    @Override
    public int customerCount() {
        return customers;
    }

    @Override
    public double fallback(int customer) {
        return 0;
    }

    /** The work of the previous pass stands for that of the next. */
    @Override
    public long prepare(int level, boolean[] open) {
        long work = scanned;
        scanned = 0;
        return work;
    }

    @Override
    public int ways(int level, boolean[] open, int customer, int[] found, double[] costs) {
        boolean amongHubs = level == 0 && problem.hubCount() > 0;
        int[] own = amongHubs ? hubs[customer] : sites[customer];
        int[] partners = amongHubs ? sites[customer] : hubs[customer];
        int count = 0;
        int rank = 0;
        for (int openOnes = 0; rank < own.length && openOnes < 2; rank++) {
            if (open[partners[rank]] && !listed[own[rank]]) {
                listed[own[rank]] = true;
                openOnes += open[own[rank]] ? 1 : 0;
                found[count] = own[rank];
                costs[count++] = -profits[customer][rank];
            }
        }
        for (int way = 0; way < count; way++) {
            listed[found[way]] = false;
        }
        scanned += rank;
        return count;
    }
}

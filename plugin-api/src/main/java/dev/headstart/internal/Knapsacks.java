package dev.headstart.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Safe bounds on knapsack problems, for checkers. Weights are exact; profits are doubles.
 *
 * <p>Every figure computed here is a chain of at most {@code count + 4} roundings of values no larger than twice the
 * total profit, each wrong by at most 2^-53 of its value. So is each bound by which a state is dropped, and comparing
 * two states involves two such chains. The allowance added to a result, 2^-50 of the total profit for each rounding,
 * covers that.
 */
public final class Knapsacks {
    /** Past this many steps the search ends early, with a weaker bound that is still valid. */
    private static final int WORK_LIMIT = 2_000_000;

    /** The same for all the knapsacks of one pass together. */
    private static final int WORK_LIMIT_OF_PASS = 200_000_000;

    private static final int STEPS_PER_ITEM = 100;
    private static final int STEPS_PER_STATE = 15;
    private static final int WEIGHT_BITS = 61;

    private record Item(double profit, long weight, double density) {}

    /** Partial solutions by rising weight and rising profit. */
    private static final class States {
        private final long[] weights;
        private final double[] profits;
        private int count;

        States(int capacity) {
            weights = new long[capacity];
            profits = new double[capacity];
        }
    }

    private final List<Item> items = new ArrayList<>();
    private final long capacity;
    private double allowance;
    /** The greedy solution takes the items before this one. */
    private int firstLeftOut;

    private long greedyWeight;
    private double greedyProfit;
    private double best;

    private Knapsacks(double[] profits, long[] weights, int count, long capacity, boolean whole) {
        this.capacity = capacity;
        for (int index = 0; index < count; index++) {
            if (!whole || weights[index] <= capacity) {
                double density =
                        weights[index] == 0 ? Double.POSITIVE_INFINITY : profits[index] / (double) weights[index];
                items.add(new Item(profits[index], weights[index], density));
                // The constant stands for what a density loses if it underflows.
                allowance += profits[index] * (count + 4) * 0x1p-50 + 0x1p-1000;
            }
        }
        items.sort(Comparator.comparingDouble(Item::density).reversed());
        while (firstLeftOut < items.size() && items.get(firstLeftOut).weight() <= capacity - greedyWeight) {
            greedyWeight += items.get(firstLeftOut).weight();
            greedyProfit += items.get(firstLeftOut++).profit();
        }
        best = greedyProfit;
    }

    /**
     * At least the most profit from whole items within the capacity.
     *
     * @param profits not negative
     * @param weights not negative, with a sum below 2^62
     * @param inPass how many knapsacks like this one share the search of a pass
     */
    public static double mostProfit(
            double[] profits, long[] weights, int count, long capacity, int inPass, Effort effort) {
        if (allFit(weights, count, capacity)) {
            return sumAbove(profits, count);
        }
        effort.spend((double) STEPS_PER_ITEM * count);
        Knapsacks knapsack = new Knapsacks(profits, weights, count, capacity, true);
        return knapsack.search(Math.min(WORK_LIMIT, WORK_LIMIT_OF_PASS / inPass), effort) + knapsack.allowance;
    }

    /** As {@link #mostProfit}, where a part of an item gives that part of its profit. */
    public static double mostProfitInParts(double[] profits, long[] weights, int count, long capacity, Effort effort) {
        if (allFit(weights, count, capacity)) {
            return sumAbove(profits, count);
        }
        effort.spend((double) STEPS_PER_ITEM * count);
        Knapsacks knapsack = new Knapsacks(profits, weights, count, capacity, false);
        return knapsack.hope(knapsack.greedyWeight, knapsack.greedyProfit, -1, knapsack.firstLeftOut)
                + knapsack.allowance;
    }

    /** At most the least cost of whole items whose weights reach what is needed; infinite if they cannot. */
    public static double leastCover(double[] costs, long[] weights, int count, long needed) {
        return leastCover(costs, weights, count, needed, Effort.FREE);
    }

    /** The same, with its work counted. */
    public static double leastCover(double[] costs, long[] weights, int count, long needed, Effort effort) {
        if (needed <= 0) {
            return 0;
        }
        // Rounding the weights up, so that their sum cannot overflow, only makes covering easier.
        int shift = Math.max(0, bits(needed) + bits(count) - WEIGHT_BITS);
        long[] useful = new long[count];
        long spare = -shiftUp(needed, shift);
        for (int index = 0; index < count; index++) {
            useful[index] = shiftUp(Math.min(weights[index], needed), shift);
            spare += useful[index];
        }
        if (spare < 0) {
            return Double.POSITIVE_INFINITY;
        }
        effort.spend((double) STEPS_PER_ITEM * count);
        // So does capping the costs, which keeps a huge cost from swamping the others with its rounding error.
        double cap = greedyCover(costs, useful, count, shiftUp(needed, shift));
        double[] capped = new double[count];
        DirectedSum total = new DirectedSum();
        for (int index = 0; index < count; index++) {
            capped[index] = Math.min(costs[index], cap);
            total.add(capped[index]);
        }
        // What a cover leaves out is a knapsack.
        return Math.max(
                0,
                total.add(-mostProfit(capped, useful, count, spare, 1, effort)).below());
    }

    /** The cost of some cover, so that no item that costs more can be in the best one. */
    private static double greedyCover(double[] costs, long[] weights, int count, long needed) {
        List<Item> byCost = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            byCost.add(new Item(costs[index], weights[index], 0));
        }
        byCost.sort(Comparator.comparingDouble(Item::profit));
        double cost = 0;
        long covered = 0;
        for (int index = 0; covered < needed; index++) {
            covered += byCost.get(index).weight();
            cost += byCost.get(index).profit();
        }
        return cost;
    }

    private static int bits(long value) {
        return Long.SIZE - Long.numberOfLeadingZeros(value);
    }

    private static long shiftUp(long value, int shift) {
        return -(-value >> shift);
    }

    private static boolean allFit(long[] weights, int count, long capacity) {
        long total = 0;
        for (int index = 0; index < count; index++) {
            total += weights[index];
        }
        return total <= capacity;
    }

    private static double sumAbove(double[] terms, int count) {
        DirectedSum sum = new DirectedSum();
        for (int index = 0; index < count; index++) {
            sum.add(terms[index]);
        }
        return sum.above();
    }

    /** Departs from the greedy solution, by turns adding the best item left out and removing the worst one taken. */
    private double search(int mostWork, Effort effort) {
        States states = new States(1);
        states.weights[0] = greedyWeight;
        states.profits[0] = greedyProfit;
        states.count = 1;
        int toRemove = firstLeftOut - 1;
        int toAdd = firstLeftOut;
        int work = 0;
        while (states.count > 0 && (toRemove >= 0 || toAdd < items.size()) && work < mostWork) {
            work += states.count;
            boolean add = toRemove < 0 || (toAdd < items.size() && toAdd - firstLeftOut < firstLeftOut - toRemove);
            Item item = items.get(add ? toAdd++ : toRemove--);
            states = branch(
                    states,
                    add ? item.weight() : -item.weight(),
                    add ? item.profit() : -item.profit(),
                    toRemove,
                    toAdd);
        }
        effort.spend((double) STEPS_PER_STATE * work);
        double bound = best;
        for (int index = 0; index < states.count; index++) {
            bound = Math.max(bound, hope(states.weights[index], states.profits[index], toRemove, toAdd));
        }
        return bound;
    }

    /** Merges the states with their changed copies, dropping those that are dominated or cannot beat the best. */
    private States branch(States states, long weightChange, double profitChange, int toRemove, int toAdd) {
        States merged = new States(2 * states.count);
        double richest = Double.NEGATIVE_INFINITY;
        int kept = 0;
        int changed = 0;
        while (kept < states.count || changed < states.count) {
            boolean takeKept = changed == states.count
                    || (kept < states.count && states.weights[kept] <= states.weights[changed] + weightChange);
            long weight = takeKept ? states.weights[kept] : states.weights[changed] + weightChange;
            double profit = takeKept ? states.profits[kept++] : states.profits[changed++] + profitChange;
            if (profit <= richest) {
                continue;
            }
            richest = profit;
            best = weight <= capacity ? Math.max(best, profit) : best;
            if (hope(weight, profit, toRemove, toAdd) > best) {
                merged.weights[merged.count] = weight;
                merged.profits[merged.count++] = profit;
            }
        }
        return merged;
    }

    /** The most that a state can come to: room fills no better than the next item, and excess goes no cheaper. */
    private double hope(long weight, double profit, int toRemove, int toAdd) {
        if (weight <= capacity) {
            return toAdd == items.size()
                    ? profit
                    : profit + (double) (capacity - weight) * items.get(toAdd).density();
        }
        return toRemove < 0
                ? Double.NEGATIVE_INFINITY
                : profit - (double) (weight - capacity) * items.get(toRemove).density();
    }
}

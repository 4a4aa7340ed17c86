package dev.headstart.location.facility;

import dev.headstart.internal.DirectedSum;
import dev.headstart.internal.Effort;
import dev.headstart.internal.Knapsacks;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds, one site at a time, the customers whose price is above their cost from it. It stores no pairs, of which there
 * can be a billion. For one thread at a time.
 *
 * <p>A customer's reach is its price over its rate, rounded. At any greater distance, rate × distance is at least the
 * price, before rounding and so after it. A box that is further away than the greatest reach in it is skipped.
 * Customers with a lane or a fixed site are left out: see {@link PaidPairs}.
 */
final class Catchments {
    private static final int LEAF_SIZE = 64;
    private static final int TASKS = 16;

    /** With more customers than this, taking one in part gains a site next to nothing, and is far quicker. */
    private static final int MOST_KEPT_WHOLE = 128;
    /** Only prices made for the purpose take this many pivots to find a toll, and any toll gives a bound. */
    private static final int MOST_PIVOTS = 100;

    private final FacilityLocation problem;
    private final Space space;
    private final BoxTree tree;
    private final double maxDistance;

    /** By place in the tree. */
    private final double[] prices;

    private final double[] rates;
    private final double[] demands;
    private final long[] scaledDemands;

    /** By node. */
    private final double[] reaches;

    /** The pairs that {@link #find} found: the customers' places and the costs. */
    private int[] places = {};

    private double[] costs = {};
    private int count;

    private double[] profits = {};
    private long[] weights = {};

    Catchments(FacilityLocation problem, Space space, CostRange range, double[] customerPrices) {
        this.problem = problem;
        this.space = space;
        PairCosts pairs = problem.pairCosts();
        maxDistance = pairs.maxDistance();
        tree = range.plainCustomers();
        prices = new double[tree.members.length];
        rates = new double[prices.length];
        demands = new double[prices.length];
        scaledDemands = new long[prices.length];
        double[] ownReaches = new double[prices.length];
        range.threads.forEach(TASKS, task -> {
            int end = (int) ((task + 1L) * prices.length / TASKS);
            for (int place = (int) ((long) task * prices.length / TASKS); place < end; place++) {
                int customer = tree.members[place];
                ownReaches[place] = Double.NEGATIVE_INFINITY;
                if (customerPrices[customer] > range.least(customer)) {
                    prices[place] = customerPrices[customer];
                    rates[place] = pairs.haulageRate(customer);
                    demands[place] = pairs.demand(customer);
                    scaledDemands[place] = problem.scaledDemand(customer);
                    ownReaches[place] = Math.min(maxDistance, prices[place] / rates[place]);
                }
            }
        });
        reaches = tree.greatest(ownReaches);
    }

    /** The same catchments for another thread. */
    Catchments(Catchments other) {
        problem = other.problem;
        space = other.space;
        tree = other.tree;
        maxDistance = other.maxDistance;
        prices = other.prices;
        rates = other.rates;
        demands = other.demands;
        scaledDemands = other.scaledDemands;
        reaches = other.reaches;
    }

    /** The tree of the customers that belong here. It serves for any prices. */
    static BoxTree treeOver(Space space, PairCosts pairs, int customerCount) {
        return new BoxTree(
                space.customers,
                IntStream.range(0, customerCount).filter(pairs::isPlain).toArray(),
                LEAF_SIZE);
    }

    /** Finds the customers whom a site can serve for less than their price, and counts them. */
    private int find(int site) {
        count = 0;
        descend(BoxTree.ROOT, site, CostRange.largestLoad(problem, site));
        return count;
    }

    private void descend(int node, int site, long largestLoad) {
        double x = space.sites[0][site];
        double y = space.sites[1][site];
        double z = space.sites[2][site];
        if (tree.start(node) == tree.end(node) || space.floor(tree.nearest(node, x, y, z)) > reaches[node]) {
            return;
        }
        if (!tree.isLeaf(node)) {
            descend(2 * node, site, largestLoad);
            descend(2 * node + 1, site, largestLoad);
            return;
        }
        double handling = problem.sites().get(site).handlingCost();
        double[] across = tree.axes[0];
        double[] along = tree.axes[1];
        double[] up = tree.axes[2];
        int found = count;
        if (places.length < found + tree.end(node) - tree.start(node)) {
            places = Arrays.copyOf(places, 2 * (found + tree.end(node) - tree.start(node)));
            costs = Arrays.copyOf(costs, places.length);
        }
        for (int place = tree.start(node), end = tree.end(node); place < end; place++) {
            double distance = space.length(Space.square(x - across[place], y - along[place], z - up[place]));
            double cost = rates[place] * distance + demands[place] * handling;
            if (cost < prices[place] && distance <= maxDistance && scaledDemands[place] <= largestLoad) {
                places[found] = place;
                costs[found++] = cost;
            }
        }
        count = found;
    }

    /** At least the most that a site can earn within this room, from the customers here and from these others. */
    double earnings(int site, long room, double[] otherProfits, long[] otherWeights, int others) {
        int total = find(site) + others;
        if (profits.length < total) {
            profits = new double[total + total / 2];
            weights = new long[profits.length];
        }
        boolean mayBeWhole = problem.sourcing() == Sourcing.SINGLE && total <= MOST_KEPT_WHOLE;
        long load = 0;
        double sum = 0;
        for (int index = 0; index < count; index++) {
            double price = prices[places[index]];
            profits[index] = mayBeWhole ? DirectedSum.differenceAbove(price, costs[index]) : price - costs[index];
            weights[index] = scaledDemands[places[index]];
            load += weights[index];
            sum += profits[index];
        }
        for (int index = 0; index < others; index++) {
            profits[count + index] = otherProfits[index];
            weights[count + index] = otherWeights[index];
            load += otherWeights[index];
            sum += otherProfits[index];
        }
        if (mayBeWhole) {
            return Knapsacks.mostProfit(profits, weights, total, room, problem.siteCount(), Effort.FREE);
        }
        return load <= room ? above(sum, sum, total) : underToll(total, room, sum);
    }

    /** Whatever the toll on each unit of room, no load earns more than the room's toll and all that exceeds its own. */
    private double underToll(int total, long room, double allProfits) {
        double toll = criticalDensity(total, room);
        double sum = toll * (double) room;
        for (int index = 0; index < total; index++) {
            sum += Math.max(0, profits[index] - toll * (double) weights[index]);
        }
        return above(Math.min(sum, allProfits), allProfits, total);
    }

    /**
     * Allows for rounding. A term is wrong by four roundings of its profit at most, and each addition by one rounding
     * of a sum that, where it is used, is no more than all the profits. A rounding is 2^-53, and this counts four.
     */
    private static double above(double sum, double allProfits, int terms) {
        return terms == 0 ? 0 : sum + (terms + 8) * (allProfits * 0x1p-51 + Double.MIN_NORMAL);
    }

    /** The best toll: the profit per unit of the customer who fills the room when the most profitable go first. */
    private double criticalDensity(int total, long room) {
        double[] densities = new double[total];
        long[] sizes = Arrays.copyOf(weights, total);
        for (int index = 0; index < total; index++) {
            densities[index] = profits[index] / Math.max(1, (double) sizes[index]);
        }
        for (int left = total, pivots = 0; left > 0; ) {
            double pivot = densities[(int) (left * 0.618)];
            long denser = 0;
            long equal = 0;
            for (int index = 0; index < left; index++) {
                denser += densities[index] > pivot ? sizes[index] : 0;
                equal += densities[index] == pivot ? sizes[index] : 0;
            }
            if ((denser <= room && denser + equal >= room) || ++pivots == MOST_PIVOTS) {
                return pivot;
            }
            double side = denser > room ? 1 : -1;
            room -= denser > room ? 0 : denser + equal;
            int kept = 0;
            for (int index = 0; index < left; index++) {
                densities[kept] = densities[index];
                sizes[kept] = sizes[index];
                kept += side * densities[index] > side * pivot ? 1 : 0;
            }
            left = kept;
        }
        return 0;
    }
}

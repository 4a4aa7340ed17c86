package dev.headstart.location.facility;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Answers questions about all the sites of one customer without looking at each. For one thread at a time.
 *
 * <p>A pair with no lane costs rate × distance plus handling, and rounding keeps the order of products and sums. So no
 * site in a box costs less than the rate times the floor of the box's distance, plus the least handling. Pairs with a
 * lane, and a fixed site, are always looked at.
 */
final class SiteIndex {
    /** Takes a usable pair, and returns the cost from which further pairs are of no interest. */
    interface Visitor {
        double visit(int site, double cost);
    }

    private static final int LEAF_SIZE = 12;

    private final FacilityLocation problem;
    private final PairCosts costs;
    private final Space space;
    private final long[] largestLoads;

    /** Of the sites that may open. */
    private final BoxTree tree;

    /** By node: the largest demand that all its sites can take on, and that some site can. */
    private final long[] loadForAll;

    private final long[] loadForSome;
    private final double leastHandling;
    private final double mostHandling;

    private int customer;
    private long demand;
    private double x;
    private double y;
    private double z;
    private double limit;

    SiteIndex(FacilityLocation problem, Space space) {
        this.problem = problem;
        this.space = space;
        costs = problem.pairCosts();
        largestLoads = new long[problem.siteCount()];
        Arrays.setAll(largestLoads, site -> CostRange.largestLoad(problem, site));
        int[] mayOpen = IntStream.range(0, largestLoads.length)
                .filter(site -> largestLoads[site] >= 0)
                .toArray();
        tree = new BoxTree(space.sites, mayOpen, LEAF_SIZE);
        loadForAll = new long[tree.nodeLimit()];
        loadForSome = new long[tree.nodeLimit()];
        for (int node = BoxTree.ROOT; node < loadForAll.length; node++) {
            loadForAll[node] = Long.MAX_VALUE;
            loadForSome[node] = -1;
            for (int place = tree.start(node); place < tree.end(node); place++) {
                loadForAll[node] = Math.min(loadForAll[node], largestLoads[tree.members[place]]);
                loadForSome[node] = Math.max(loadForSome[node], largestLoads[tree.members[place]]);
            }
        }
        double[] handling =
                problem.sites().stream().mapToDouble(Site::handlingCost).toArray();
        leastHandling = Arrays.stream(handling).min().orElse(0);
        mostHandling = Arrays.stream(handling).max().orElse(0);
    }

    /** The same index for another thread. */
    SiteIndex(SiteIndex other) {
        problem = other.problem;
        costs = other.costs;
        space = other.space;
        largestLoads = other.largestLoads;
        tree = other.tree;
        loadForAll = other.loadForAll;
        loadForSome = other.loadForSome;
        leastHandling = other.leastHandling;
        mostHandling = other.mostHandling;
    }

    private void turnTo(int next) {
        customer = next;
        demand = problem.scaledDemand(next);
        x = space.customers[0][next];
        y = space.customers[1][next];
        z = space.customers[2][next];
    }

    /** Shows the visitor, once each, the usable pairs of a customer: all those that cost less than it asks for. */
    void visit(int next, Visitor visitor) {
        turnTo(next);
        limit = Double.POSITIVE_INFINITY;
        for (int site : costs.listedSites(next)) {
            show(site, visitor);
        }
        if (!costs.isFixed(next)) {
            descend(BoxTree.ROOT, tree.nearest(BoxTree.ROOT, x, y, z), visitor);
        }
    }

    private void descend(int node, double square, Visitor visitor) {
        double distance = space.floor(square);
        if (demand > loadForSome[node]
                || distance > costs.maxDistance()
                || costs.haulageRate(customer) * distance + costs.demand(customer) * leastHandling >= limit) {
            return;
        }
        if (tree.isLeaf(node)) {
            for (int place = tree.start(node); place < tree.end(node); place++) {
                if (!costs.hasLane(customer, tree.members[place])) {
                    show(tree.members[place], visitor);
                }
            }
            return;
        }
        double low = tree.nearest(2 * node, x, y, z);
        double high = tree.nearest(2 * node + 1, x, y, z);
        descend(low <= high ? 2 * node : 2 * node + 1, Math.min(low, high), visitor);
        descend(low <= high ? 2 * node + 1 : 2 * node, Math.max(low, high), visitor);
    }

    private void show(int site, Visitor visitor) {
        double cost = usableCost(site);
        if (cost < limit) {
            limit = visitor.visit(site, cost);
        }
    }

    private double usableCost(int site) {
        return demand > largestLoads[site] ? FacilityLocation.FORBIDDEN : costs.cost(customer, site);
    }

    /** No usable pair of the customer costs more. */
    double dearest(int next) {
        turnTo(next);
        double most = 0;
        if (tree.members.length > 0) {
            double distance = Math.min(costs.maxDistance(), space.ceiling(tree.farthest(BoxTree.ROOT, x, y, z)));
            most = costs.haulageRate(next) * distance + costs.demand(next) * mostHandling;
        }
        for (int site : costs.listedSites(next)) {
            most = usableCost(site) < FacilityLocation.FORBIDDEN ? Math.max(most, usableCost(site)) : most;
        }
        return most;
    }

    /**
     * Adds to each site's figures the demand and the number of those of these customers whom it can serve.
     *
     * @return for each of the customers, the number of sites that can serve it
     */
    int[] tally(int[] customers, long[] demands, long[] counts) {
        long[][] bySite = {demands, counts};
        long[][] byNode = new long[2][tree.nodeLimit()];
        int[] options = new int[customers.length];
        for (int index = 0; index < customers.length; index++) {
            turnTo(customers[index]);
            options[index] = costs.isFixed(customer) ? 0 : tally(BoxTree.ROOT, byNode, bySite);
            for (int site : costs.listedSites(customer)) {
                int wasCounted = !costs.isFixed(customer) && isInRange(site) ? 1 : 0;
                int isUsable = usableCost(site) < FacilityLocation.FORBIDDEN ? 1 : 0;
                options[index] += count(bySite, site, isUsable - wasCounted);
            }
        }
        for (int node = BoxTree.ROOT; node < tree.nodeLimit(); node++) {
            for (int place = tree.start(node); place < tree.end(node); place++) {
                demands[tree.members[place]] += byNode[0][node];
                counts[tree.members[place]] += byNode[1][node];
            }
        }
        return options;
    }

    /** Counts the customer at the sites of a node that could serve it if there were no lanes. */
    private int tally(int node, long[][] byNode, long[][] bySite) {
        if (demand > loadForSome[node] || space.floor(tree.nearest(node, x, y, z)) > costs.maxDistance()) {
            return 0;
        }
        if (demand <= loadForAll[node] && space.ceiling(tree.farthest(node, x, y, z)) <= costs.maxDistance()) {
            return count(byNode, node, 1) * (tree.end(node) - tree.start(node));
        }
        if (!tree.isLeaf(node)) {
            return tally(2 * node, byNode, bySite) + tally(2 * node + 1, byNode, bySite);
        }
        int options = 0;
        for (int place = tree.start(node); place < tree.end(node); place++) {
            options += count(bySite, tree.members[place], isInRange(tree.members[place]) ? 1 : 0);
        }
        return options;
    }

    private boolean isInRange(int site) {
        return demand <= largestLoads[site] && space.between(customer, site) <= costs.maxDistance();
    }

    private int count(long[][] figures, int at, int times) {
        figures[0][at] += times * demand;
        figures[1][at] += times;
        return times;
    }
}

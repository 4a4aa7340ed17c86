package dev.headstart.impl.location.facility.network;

import dev.headstart.impl.arrays.KeySort;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A k-d tree over some of the sites, which finds a customer's cheapest ones. Any threads may ask at once. */
public final class SiteFinder {
    private static final int LEAF_SIZE = 8;

    /** Distances to boxes are shortened by far more than rounding can add to them. */
    private static final double SHORTER = 1 - 1e-9;

    private final Network network;
    private final Places places;
    private final int[] sites;
    private final boolean[] included;
    private final Box root;

    /** The sites between two places of the array, with the least that any of them has of each figure. */
    private final class Box {
        private final int from;
        private final int to;
        private final double[] bounds = new double[6];
        private final @Nullable Box low;
        private final @Nullable Box high;
        private double handling = Double.POSITIVE_INFINITY;
        private double opening = Double.POSITIVE_INFINITY;
        private int number = Integer.MAX_VALUE;

        Box(int from, int to, double[] keys) {
            this.from = from;
            this.to = to;
            Arrays.fill(bounds, 0, 3, Double.POSITIVE_INFINITY);
            Arrays.fill(bounds, 3, 6, Double.NEGATIVE_INFINITY);
            for (int place = from; place < to; place++) {
                include(sites[place]);
            }
            int axis = bounds[3] - bounds[0] >= bounds[4] - bounds[1] ? 0 : 1;
            axis = bounds[5] - bounds[2] > bounds[axis + 3] - bounds[axis] ? 2 : axis;
            for (int place = from; place < to; place++) {
                keys[place] = places.sites[3 * sites[place] + axis];
            }
            KeySort.sortFirst(keys, sites, from, to, (from + to) / 2);
            low = to - from > LEAF_SIZE ? new Box(from, (from + to) / 2, keys) : null;
            high = to - from > LEAF_SIZE ? new Box((from + to) / 2, to, keys) : null;
        }

        private void include(int site) {
            for (int axis = 0; axis < 3; axis++) {
                bounds[axis] = Math.min(bounds[axis], places.sites[3 * site + axis]);
                bounds[axis + 3] = Math.max(bounds[axis + 3], places.sites[3 * site + axis]);
            }
            handling = Math.min(handling, places.handlingCosts[site] * SHORTER);
            opening = Math.min(opening, openingCost(site));
            number = Math.min(number, site);
        }

        double square(double x, double y, double z) {
            double across = outside(bounds[0] - x, x - bounds[3]);
            double along = outside(bounds[1] - y, y - bounds[4]);
            double up = outside(bounds[2] - z, z - bounds[5]);
            return across * across + along * along + up * up;
        }
    }

    /** A tree over those sites of a network with {@link Network#places()} that pass a test and may open. */
    public SiteFinder(Network network, IntPredicate wanted) {
        this.network = network;
        places = network.places();
        included = new boolean[network.siteCount];
        sites = IntStream.range(0, network.siteCount)
                .filter(site -> !network.forcedClosed[site] && wanted.test(site))
                .toArray();
        Arrays.stream(sites).forEach(site -> included[site] = true);
        root = new Box(0, sites.length, new double[sites.length]);
    }

    private static double outside(double below, double above) {
        return below > 0 ? below : above > 0 ? above : 0;
    }

    private double openingCost(int site) {
        return network.forcedOpen[site] ? 0 : network.openingCosts[site];
    }

    /** The start of a customer's list of these sites: as many as this, if there are so many. */
    public Candidates cheapest(int customer, int length) {
        Query query = new Query(customer, Math.min(length, sites.length) + 1);
        for (int site : places.listedSites[customer]) {
            if (included[site]) {
                query.consider(site);
            }
        }
        if (!places.fixed[customer] && sites.length > 0) {
            query.search(root, query.distance(root));
        }
        query.trim();
        int kept = Math.min(length, query.count);
        double horizon = kept < query.count ? query.costs[kept] : Double.POSITIVE_INFINITY;
        return new Candidates(Arrays.copyOf(query.found, kept), Arrays.copyOf(query.costs, kept), horizon);
    }

    /** Collects sites, and now and then drops all but the cheapest, whose last one then rules boxes out. */
    private final class Query {
        private final int customer;
        private final int wanted;
        private final int[] found;
        private final double[] costs;
        private int count;
        private double lastCost = Double.POSITIVE_INFINITY;
        private int lastSite = -1;

        Query(int customer, int wanted) {
            this.customer = customer;
            this.wanted = wanted;
            found = new int[wanted + wanted / 2];
            costs = new double[found.length];
        }

        double distance(Box box) {
            double[] points = places.customers;
            int at = 3 * customer;
            return places.distance(box.square(points[at], points[at + 1], points[at + 2])) * SHORTER;
        }

        private boolean isBeforeLast(double cost, int site) {
            return cost < lastCost || (cost == lastCost && site < lastSite);
        }

        void search(Box box, double distance) {
            double least = places.rates[customer] * distance + (double) network.demands[customer] * box.handling;
            if (distance > places.maxDistance || !isBeforeLast(least, box.number)) {
                return;
            }
            if (box.low == null || box.high == null) {
                int[] listed = places.listedSites[customer];
                for (int place = box.from; place < box.to; place++) {
                    if (listed.length == 0 || Arrays.binarySearch(listed, sites[place]) < 0) {
                        consider(sites[place]);
                    }
                }
                return;
            }
            double toLow = distance(box.low);
            double toHigh = distance(box.high);
            boolean lowFirst = places.rates[customer] > 0 ? toLow <= toHigh : box.low.number < box.high.number;
            search(lowFirst ? box.low : box.high, lowFirst ? toLow : toHigh);
            search(lowFirst ? box.high : box.low, lowFirst ? toHigh : toLow);
        }

        void consider(int site) {
            double cost = network.cost(customer, site);
            if (isBeforeLast(cost, site)) {
                found[count] = site;
                costs[count++] = cost;
                if (count == found.length) {
                    trim();
                }
            }
        }

        void trim() {
            KeySort.sortFirst(costs, found, 0, count, Math.min(count, wanted));
            if (count >= wanted) {
                count = wanted;
                lastCost = costs[wanted - 1];
                lastSite = found[wanted - 1];
            }
        }
    }

    /** Passes on every site within a straight line of this length from a point, and some that are a little further. */
    public void forEachNear(double x, double y, double z, double line, IntConsumer action) {
        forEachNear(root, new double[] {x, y, z}, line * line, action);
    }

    private void forEachNear(Box box, double[] point, double square, IntConsumer action) {
        if (box.square(point[0], point[1], point[2]) > square) {
            return;
        }
        if (box.low != null && box.high != null) {
            forEachNear(box.low, point, square, action);
            forEachNear(box.high, point, square, action);
            return;
        }
        for (int place = box.from; place < box.to; place++) {
            if (places.square(point[0], point[1], point[2], sites[place]) * SHORTER <= square) {
                action.accept(sites[place]);
            }
        }
    }

    /**
     * The site that costs least to open and to serve a group from, by distance alone; -1 if there is no site.
     *
     * @param centre the group's centre of gravity, and as a fourth number the mean square of its members from there
     * @param rate the cost of a unit of distance for the whole group
     */
    public int bestAlone(double[] centre, double rate) {
        return bestAlone(root, centre, rate, -1);
    }

    private int bestAlone(Box box, double[] centre, double rate, int bestSoFar) {
        double square = box.square(centre[0], centre[1], centre[2]) + centre[3];
        if (bestSoFar >= 0 && box.opening + rate * places.distance(square) >= alone(bestSoFar, centre, rate)) {
            return bestSoFar;
        }
        if (box.low != null && box.high != null) {
            boolean lowFirst =
                    box.low.square(centre[0], centre[1], centre[2]) <= box.high.square(centre[0], centre[1], centre[2]);
            int best = bestAlone(lowFirst ? box.low : box.high, centre, rate, bestSoFar);
            return bestAlone(lowFirst ? box.high : box.low, centre, rate, best);
        }
        int best = bestSoFar;
        for (int place = box.from; place < box.to; place++) {
            best = best < 0 || alone(sites[place], centre, rate) < alone(best, centre, rate) ? sites[place] : best;
        }
        return best;
    }

    private double alone(int site, double[] centre, double rate) {
        double square = places.square(centre[0], centre[1], centre[2], site) + centre[3];
        return openingCost(site) + rate * places.distance(square);
    }

    /** No site is further from a customer. */
    double farthest(int customer) {
        double square = 0;
        for (int axis = 0; axis < 3 && sites.length > 0; axis++) {
            double at = places.customers[3 * customer + axis];
            double side = Math.max(at - root.bounds[axis], root.bounds[axis + 3] - at);
            square += side * side;
        }
        return Math.min(places.maxDistance, 1.001 * places.distance(square));
    }
}

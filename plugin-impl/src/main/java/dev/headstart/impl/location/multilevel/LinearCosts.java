package dev.headstart.impl.location.multilevel;

import dev.headstart.impl.location.layers.LayerSearch;
import dev.headstart.impl.location.layers.Layers;
import dev.headstart.location.multilevel.Routing;
import dev.headstart.spi.Run;
import java.util.Arrays;

/** A network without capacities: a share of each limited site's opening cost is spread over the units of a copy. */
final class LinearCosts implements Layers {
    final double[] opening;
    final double[] surcharges;
    final double[] perUnit;
    private final Network network;
    private final double[] charges;
    private final double[] upstream;
    private final double[] downstream;
    private final int[] suppliers;
    private double prohibitive;

    LinearCosts(Network network, double share) {
        this.network = network;
        opening = network.opening.clone();
        surcharges = new double[network.sites];
        perUnit = network.handling.clone();
        for (int site = 0; site < network.sites; site++) {
            if (network.capacity[site] < Network.NEVER) {
                surcharges[site] = share * opening[site] / network.capacity[site];
                perUnit[site] += surcharges[site];
                opening[site] *= 1 - share;
            }
        }
        charges = new double[network.sites];
        upstream = new double[network.sites];
        downstream = new double[network.sites];
        suppliers = new int[network.sites];
    }

    /** Each customer's best choice among the open sites. One that must be served and has no route opens more. */
    int[][] routes(boolean[] chosen) {
        boolean[] open = chosen.clone();
        int[] ends = supply(open);
        int[][] routes = new int[network.customers][];
        for (int customer = 0; customer < routes.length; customer++) {
            double least = network.penalty[customer];
            int end = -1;
            for (int site : ends) {
                double cost = network.problem.serviceCost(customer, site) + network.demand[customer] * upstream[site];
                end = cost < least ? site : end;
                least = cost < least ? cost : least;
            }
            routes[customer] = end < 0 ? PathFinder.UNSERVED : network.trace(end, suppliers);
            if (least == Network.NEVER) {
                routes[customer] = newRoute(customer, open);
                ends = supply(open);
            }
        }
        return routes;
    }

    private int[] newRoute(int customer, boolean[] open) {
        PathFinder finder = new PathFinder(network);
        for (int site = 0; site < open.length; site++) {
            finder.charges[site] = network.demand[customer] * perUnit[site] + (open[site] ? 0 : opening[site]);
        }
        int[] route = finder.cheapest(customer, Network.NEVER);
        for (int site : route) {
            open[site] = true;
        }
        return route;
    }

    /** Sets the unit cost through each open site, and returns the sites of the last level that have one. */
    private int[] supply(boolean[] open) {
        for (int site = 0; site < open.length; site++) {
            charges[site] = open[site] ? perUnit[site] : Network.NEVER;
        }
        network.spread(1, charges, network.sites, upstream, suppliers);
        int[] ends = new int[open.length];
        int count = 0;
        for (int site = network.last; site < open.length; site++) {
            if (upstream[site] < Network.NEVER) {
                ends[count++] = site;
            }
        }
        return Arrays.copyOf(ends, count);
    }

    /** A search in which an unserved customer without a penalty costs more than the run's best plan. */
    LayerSearch search(Run<Routing> run) {
        prohibitive = 4 * run.bestCost();
        return new LayerSearch(this, run);
    }

    @Override
    public int[] levelStarts() {
        return network.starts;
    }

    @Override
    public double openingCost(int site) {
        return opening[site];
    }

    @Override
    public int customerCount() {
        return network.customers;
    }

    @Override
    public double fallback(int customer) {
        return Math.min(prohibitive, network.penalty[customer]);
    }

    @Override
    public long prepare(int level, boolean[] open) {
        int end = network.starts[level + 1];
        long work = 0;
        for (int site = 0; site < open.length; site++) {
            charges[site] = open[site] || site >= network.starts[level] ? perUnit[site] : Network.NEVER;
            work += site >= end && open[site] ? network.transfers[site].length + 4 : 0;
        }
        network.spread(1, charges, end, upstream, suppliers);
        return work * network.customers;
    }

    @Override
    public int ways(int level, boolean[] open, int customer, int[] sites, double[] costs) {
        if (level == network.levels - 1) {
            return lastWays(open, customer, sites, costs);
        }
        double demand = network.demand[customer];
        double[] service = network.service(customer);
        Arrays.fill(downstream, 0, network.last, Network.NEVER);
        for (int site = network.sites - 1; site >= network.starts[level + 1]; site--) {
            if (open[site]) {
                double onward = (site >= network.last ? service[site] : downstream[site]) + demand * perUnit[site];
                double[] transfers = network.transfers[site];
                int first = network.firstSupplier[site];
                for (int column = 0; column < transfers.length; column++) {
                    double cost = onward + demand * transfers[column];
                    downstream[first + column] = cost < downstream[first + column] ? cost : downstream[first + column];
                }
            }
        }
        int count = 0;
        for (int site = network.starts[level]; site < network.starts[level + 1]; site++) {
            sites[count] = site;
            costs[count++] = downstream[site] + demand * upstream[site];
        }
        return count;
    }

    private int lastWays(boolean[] open, int customer, int[] sites, double[] costs) {
        double[] service = network.service(customer);
        double least = fallback(customer);
        double second = least;
        int count = 0;
        for (int site : network.nearest(customer)) {
            if (service[site] >= second) {
                break;
            }
            double cost = service[site] + network.demand[customer] * upstream[site];
            sites[count] = site;
            costs[count++] = cost;
            if (open[site] && cost < second) {
                second = Math.max(cost, least);
                least = Math.min(cost, least);
            }
        }
        return count;
    }
}

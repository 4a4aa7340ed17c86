package dev.headstart.impl.location.multilevel;

import dev.headstart.impl.arrays.KeySort;
import dev.headstart.location.multilevel.MultilevelLocation;
import dev.headstart.location.multilevel.Routing;
import dev.headstart.problem.Quantities;
import dev.headstart.spi.Context;
import java.util.Arrays;

/** A network's numbers in arrays. One per solve. */
final class Network {
    static final double NEVER = Double.POSITIVE_INFINITY;

    final MultilevelLocation problem;
    final int levels;
    final int sites;
    final int customers;

    /** The first site of each level, and then the number of sites. */
    final int[] starts;

    /** The first site of the level that serves customers. */
    final int last;

    /** The first site of the level before each site's; -1 on the first level. */
    final int[] firstSupplier;

    /** For each site, the unit cost from each site of the level before. */
    final double[][] transfers;

    final double[] opening;
    final double[] handling;
    final double[] capacity;
    final double[] demand;
    final double[] penalty;
    final boolean hasCapacities;
    private final double[][] service;
    private final int[][] nearest;

    private Network(MultilevelLocation problem) {
        this.problem = problem;
        levels = problem.levelCount();
        sites = problem.siteCount();
        customers = problem.customerCount();
        starts = new int[levels + 1];
        firstSupplier = new int[sites];
        transfers = new double[sites][];
        opening = new double[sites];
        handling = new double[sites];
        capacity = new double[sites];
        boolean limited = false;
        for (int level = 0; level < levels; level++) {
            starts[level + 1] = problem.firstSite(level + 1);
            for (int site = starts[level]; site < starts[level + 1]; site++) {
                firstSupplier[site] = level == 0 ? -1 : starts[level - 1];
                transfers[site] = new double[level == 0 ? 0 : starts[level] - starts[level - 1]];
                for (int column = 0; column < transfers[site].length; column++) {
                    transfers[site][column] = problem.transferCost(firstSupplier[site] + column, site);
                }
                opening[site] = problem.openingCost(site);
                handling[site] = problem.handlingCost(site);
                long scaled = problem.scaledSoftCapacity(site);
                capacity[site] = scaled == MultilevelLocation.UNLIMITED ? NEVER : Quantities.toDouble(scaled);
                limited |= capacity[site] < NEVER;
            }
        }
        hasCapacities = limited;
        last = starts[levels - 1];
        demand = new double[customers];
        penalty = new double[customers];
        for (int customer = 0; customer < customers; customer++) {
            demand[customer] = Quantities.toDouble(problem.scaledDemand(customer));
            penalty[customer] = problem.penalty(customer);
        }
        service = new double[customers][];
        nearest = new int[customers][];
    }

    static Network of(MultilevelLocation problem, Context context) {
        return context.shared(Network.class, () -> new Network(problem));
    }

    /** The cost of a customer's last leg, by the number of the site. Worked out on first use. */
    double[] service(int customer) {
        if (service[customer] == null) {
            double[] row = new double[sites];
            Arrays.fill(row, 0, last, NEVER);
            for (int site = last; site < sites; site++) {
                row[site] = problem.serviceCost(customer, site);
            }
            service[customer] = row;
        }
        return service[customer];
    }

    /** The sites with a lane to a customer, by rising cost. */
    int[] nearest(int customer) {
        if (nearest[customer] == null) {
            double[] row = service(customer);
            int[] order = KeySort.order(row);
            int count = 0;
            while (count < sites && row[order[count]] < NEVER) {
                count++;
            }
            nearest[customer] = Arrays.copyOf(order, count);
        }
        return nearest[customer];
    }

    /** Makes the lists of {@link #nearest} on all threads, so that no later pass is held up by them. */
    void sortLanes(Context context) {
        context.parallel(customers > 0 && nearest[customers - 1] == null ? customers : 0, customer -> {
            if (!context.shouldStop()) {
                nearest(customer);
            }
        });
    }

    /** Sets the least cost of getting an amount through each site before {@code end}, given each site's own charge. */
    void spread(double amount, double[] charges, int end, double[] reach, int[] suppliers) {
        for (int site = 0; site < end; site++) {
            reach[site] = charges[site] + inbound(site, amount, reach, suppliers);
        }
    }

    /** The least cost of bringing an amount to a site. Notes the supplier, which is -1 where there is none. */
    double inbound(int site, double amount, double[] reach, int[] suppliers) {
        double[] costs = transfers[site];
        int first = firstSupplier[site];
        double least = first < 0 ? 0 : NEVER;
        int supplier = -1;
        for (int column = 0; column < costs.length; column++) {
            double cost = reach[first + column] + amount * costs[column];
            if (cost < least) {
                least = cost;
                supplier = first + column;
            }
        }
        suppliers[site] = supplier;
        return least;
    }

    /** The route that ends at a site of the last level. */
    int[] trace(int end, int[] suppliers) {
        int[] route = new int[levels];
        route[levels - 1] = end;
        for (int level = levels - 1; level > 0; level--) {
            route[level - 1] = suppliers[route[level]];
        }
        return route;
    }

    /** The cost of transport and handling along a route, or the penalty for an empty one. */
    double cost(int customer, int[] route) {
        if (route.length == 0) {
            return penalty[customer];
        }
        double perUnit = handling[route[0]];
        for (int level = 1; level < levels; level++) {
            perUnit += handling[route[level]] + transfers[route[level]][route[level - 1] - starts[level - 1]];
        }
        return demand[customer] * perUnit + problem.serviceCost(customer, route[levels - 1]);
    }

    long copies(int site, long scaledLoad) {
        return scaledLoad == 0 ? 0 : (scaledLoad - 1) / problem.scaledSoftCapacity(site) + 1;
    }

    long[] loads(int[][] routes) {
        long[] loads = new long[sites];
        for (int customer = 0; customer < customers; customer++) {
            for (int site : routes[customer]) {
                loads[site] += problem.scaledDemand(customer);
            }
        }
        return loads;
    }

    /** The plan that opens just what these routes need. */
    Routing plan(int[][] routes) {
        Routing.Builder plan = Routing.builder(problem);
        long[] loads = loads(routes);
        for (int site = 0; site < sites; site++) {
            plan.open(site, copies(site, loads[site]));
        }
        for (int customer = 0; customer < customers; customer++) {
            if (routes[customer].length > 0) {
                plan.route(customer, routes[customer]);
            }
        }
        return plan.build();
    }

    boolean[] openIn(Routing plan) {
        Routing own = plan.on(problem);
        boolean[] open = new boolean[sites];
        for (int site = 0; site < sites; site++) {
            open[site] = own.isOpen(site);
        }
        return open;
    }
}

package dev.headstart.impl.location.multilevel;

import dev.headstart.impl.arrays.KeySort;
import dev.headstart.location.multilevel.Routing;
import dev.headstart.spi.Run;
import java.util.Arrays;

/** Reroutes customers at the true cost of whole copies: one at a time, to empty a copy, or to fill a new one. */
final class CopyFitting {
    private static final long MOST_WORK = 100_000_000;

    private final Network network;
    private final Run<Routing> run;
    private final PathFinder finder;
    private final long workLimit;
    private int[][] routes;
    private long[] loads;

    CopyFitting(Network network, int[][] routes, Run<Routing> run) {
        this.network = network;
        this.routes = routes;
        this.run = run;
        finder = new PathFinder(network);
        loads = network.loads(routes);
        workLimit = run.spent() + MOST_WORK;
    }

    int[][] improved() {
        double cost = cost();
        double before = Network.NEVER;
        while (cost < before * (1 - 1e-9)) {
            before = cost;
            for (int move = -1; move < 2 * network.sites && mayGoOn(); move++) {
                int[][] saved = routes.clone();
                if (move < 0) {
                    fill(-1);
                } else if (move < network.sites) {
                    empty(move);
                } else if (loads[move - network.sites] > 0) {
                    fill(move - network.sites);
                }
                double after = cost();
                if (after < cost) {
                    cost = after;
                } else {
                    routes = saved;
                    loads = network.loads(saved);
                }
            }
        }
        return routes;
    }

    private boolean mayGoOn() {
        return run.spent() < workLimit && !run.shouldStop();
    }

    /** Reroutes everyone, as if one more copy of this site were paid for. */
    private void fill(int site) {
        long paid = site < 0 ? 0 : network.copies(site, loads[site]) + 1;
        for (int customer = 0; customer < routes.length && mayGoOn(); customer++) {
            set(customer, PathFinder.UNSERVED);
            charge(customer);
            if (site >= 0 && network.copies(site, loads[site] + network.problem.scaledDemand(customer)) <= paid) {
                finder.charges[site] = network.demand[customer] * network.handling[site];
            }
            set(customer, finder.cheapest(customer, network.penalty[customer]));
        }
    }

    /** Moves away the customers that lose least per unit, until the site needs one copy less. */
    private void empty(int site) {
        int[] users = new int[routes.length];
        double[] regrets = new double[routes.length];
        int count = 0;
        for (int customer = 0; customer < routes.length && loads[site] > 0 && mayGoOn(); customer++) {
            int[] route = routes[customer];
            if (Arrays.binarySearch(route, site) >= 0) {
                avoid(customer, site);
                regrets[count] = (finder.cost() - network.cost(customer, route)) / network.demand[customer];
                users[count++] = customer;
                set(customer, route);
            }
        }
        KeySort.sort(regrets, users, 0, count);
        long copies = network.copies(site, loads[site]);
        for (int place = 0; place < count && network.copies(site, loads[site]) == copies && mayGoOn(); place++) {
            set(users[place], avoid(users[place], site));
        }
    }

    private int[] avoid(int customer, int site) {
        set(customer, PathFinder.UNSERVED);
        charge(customer);
        finder.charges[site] = Network.NEVER;
        return finder.cheapest(customer, network.penalty[customer]);
    }

    private void charge(int customer) {
        long demand = network.problem.scaledDemand(customer);
        for (int site = 0; site < loads.length; site++) {
            long more = loads[site] == 0
                    ? network.copies(site, demand)
                    : network.copies(site, loads[site] + demand) - network.copies(site, loads[site]);
            finder.charges[site] =
                    network.demand[customer] * network.handling[site] + (double) more * network.opening[site];
        }
        run.spend(10L * loads.length);
    }

    private void set(int customer, int[] route) {
        for (int site : routes[customer]) {
            loads[site] -= network.problem.scaledDemand(customer);
        }
        for (int site : route) {
            loads[site] += network.problem.scaledDemand(customer);
        }
        routes[customer] = route;
    }

    private double cost() {
        double total = 0;
        for (int customer = 0; customer < routes.length; customer++) {
            total += network.cost(customer, routes[customer]);
        }
        for (int site = 0; site < loads.length; site++) {
            total += (double) network.copies(site, loads[site]) * network.opening[site];
        }
        run.spend(10L * routes.length);
        return total;
    }
}

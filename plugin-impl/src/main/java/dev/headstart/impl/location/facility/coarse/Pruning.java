package dev.headstart.impl.location.facility.coarse;

import dev.headstart.impl.arrays.KeySort;
import dev.headstart.impl.location.facility.network.Candidates;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.location.facility.transport.Transport;
import dev.headstart.location.facility.Assignment;
import dev.headstart.spi.Context;
import java.util.Arrays;
import java.util.Optional;

/** Improves a choice of sites under capacities by closing and opening single sites, the most promising first. */
final class Pruning {
    private static final long MOST_WORK = 300_000_000;

    private final Network network;
    private final Context context;
    private final Transport transport;
    private final boolean[] open;
    private final boolean[] tried;

    /** By site: about what opening or closing it would save, at the prices of the best flow. */
    private final double[] hopes;

    private Optional<Assignment> best = Optional.empty();
    private double cost = Double.POSITIVE_INFINITY;

    private Pruning(Network network, boolean[] start, Context context) {
        this.network = network;
        this.context = context;
        transport = new Transport(network, context);
        open = start.clone();
        tried = network.forcedOpen.clone();
        hopes = new double[open.length];
    }

    /** The best plan found, in which demand may be split; empty if the sites at the start do not suffice. */
    static Optional<Assignment> from(boolean[] start, Network network, Context context) {
        Pruning pruning = new Pruning(network, start, context);
        if (pruning.improves()) {
            pruning.flipSites();
        }
        return pruning.best;
    }

    private void flipSites() {
        double costOfPass = cost;
        for (long work = 0; work < MOST_WORK && !context.shouldStop(); work += transport.takeWork()) {
            int site = mostPromising();
            if (site < 0 && cost == costOfPass) {
                return;
            } else if (site < 0) {
                costOfPass = cost;
                System.arraycopy(network.forcedOpen, 0, tried, 0, tried.length);
            } else {
                tried[site] = true;
                open[site] = !open[site];
                open[site] = improves() == open[site];
            }
        }
    }

    private int mostPromising() {
        int[] order = KeySort.order(hopes);
        boolean mayOpen = Sketch.count(open) < network.maxOpen;
        for (int rank = order.length - 1; rank >= 0 && hopes[order[rank]] > 0; rank--) {
            if (!tried[order[rank]] && (open[order[rank]] || mayOpen)) {
                return order[rank];
            }
        }
        return -1;
    }

    private boolean improves() {
        if (transport.solve(open, cost) != Transport.Result.SOLVED) {
            return false;
        }
        cost = transport.cost();
        best = Optional.of(transport.plan());
        double[] loads = new double[open.length];
        Arrays.setAll(hopes, site -> open[site] ? network.openingCosts[site] : 0);
        for (int cell = 0; cell < network.customerCount; cell++) {
            addHopes(cell, loads);
        }
        for (int site = 0; site < hopes.length; site++) {
            double fitting = Math.min(1, (double) network.capacities[site] / Math.max(1, loads[site]));
            hopes[site] = open[site] ? hopes[site] : fitting * hopes[site] - network.openingCosts[site];
        }
        return true;
    }

    /** A closed site would earn from the cell, and a site that serves it would have to send it to the next best. */
    private void addHopes(int cell, double[] loads) {
        double price = transport.price(cell);
        double demand = (double) network.demands[cell];
        Candidates list = network.below(cell, price);
        for (int rank = 0; rank < list.sites.length && list.costs[rank] < price; rank++) {
            if (!open[list.sites[rank]]) {
                hopes[list.sites[rank]] += price - list.costs[rank];
                loads[list.sites[rank]] += demand;
            }
        }
        int site = best.orElseThrow().siteOf(cell);
        double next = Double.POSITIVE_INFINITY;
        for (int place = 0; site >= 0 && transport.lists.has(cell, place); place++) {
            int other = transport.lists.sites[cell][place];
            double away = transport.lists.costs[cell][place];
            if (away >= next) {
                break;
            }
            next = other == site ? next : Math.min(next, away + transport.toll(other) * demand);
        }
        if (site >= 0) {
            hopes[site] -= next - network.cost(cell, site);
        }
    }
}

package dev.headstart.impl.location.facility.relaxation;

import dev.headstart.impl.location.facility.network.Candidates;
import dev.headstart.impl.location.facility.network.Core;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.ortools.LinearProgram;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Prices;
import dev.headstart.spi.Context;
import dev.headstart.spi.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Solves the strong LP exactly, on the sites and pairs that the Lagrangian prices point to.
 *
 * <p>Each customer has a way out at a cost above all its included pairs. If the solution takes one, that customer gets
 * more pairs; if a site that was left out would gain at the duals, it comes in. When neither happens, the solution is
 * optimal for the whole LP. That has every rule of the problem, with demand split and no cover of the total capacity.
 */
public final class CoreLp {
    /**
     * An optimal pair, up to the solver's tolerances.
     *
     * @param openShares how far each site is open
     * @param uses the pairs in use, by customer and then by cost
     * @param prices the duals of the demand rows, each for a customer's whole demand
     */
    public record Optimum(List<Double> openShares, List<Use> uses, Prices prices) {}

    /**
     * A pair in use.
     *
     * @param customer its customer
     * @param site its site
     * @param cost the cost of the whole demand
     * @param share the part of the demand that it carries
     */
    public record Use(int customer, int site, double cost, double share) {}

    private static final int MOST_ROUNDS = 60;
    private static final double TOLERANCE = 1e-8;

    private final Network network;
    private final boolean[] included;
    private final double[] waysOut;
    private final double scale;

    private CoreLp(Network network, Relaxation relaxation) {
        this.network = network;
        double[] shares = relaxation.openShares();
        double[] prices = relaxation.prices();
        included = new boolean[network.siteCount];
        for (int site = 0; site < included.length; site++) {
            included[site] = shares[site] > 1e-3;
        }
        double mean = Arrays.stream(prices, 0, network.customerCount).average().orElse(0);
        scale = mean > 0 ? mean : 1;
        waysOut = new double[network.customerCount];
        Arrays.setAll(waysOut, customer -> raised(customer, prices[customer], 0.2));
    }

    /** The optimum; empty if the solve was stopped, the LP has no solution, or it needed more pivots than these. */
    public static Optional<Optimum> solve(FacilityLocation problem, Run<Assignment> run, long mostPivots) {
        CoreLp core = new CoreLp(Network.of(problem, run), Relaxation.converged(problem, run));
        long pivotsLeft = mostPivots;
        for (int round = 0; round < MOST_ROUNDS && pivotsLeft > 0 && !run.shouldStop(); round++) {
            try (LinearProgram program = LinearProgram.continuous(pivotsLeft)) {
                List<Use> pairs = core.build(program, run);
                if (program.solve(run) != LinearProgram.Result.OPTIMAL) {
                    break;
                }
                pivotsLeft -= program.pivots();
                Optimum optimum = core.read(program, pairs);
                boolean widened = core.widenCustomers(program, round);
                if (!core.includeGainingSites(optimum.prices()) && !widened) {
                    return Optional.of(optimum);
                }
            }
        }
        return Optional.empty();
    }

    private double raised(int customer, double price, double growth) {
        Candidates list = network.candidates(customer);
        double margin = price - (list.sites.length == 0 ? 0 : list.costs[0]);
        return Math.min(network.penalties[customer], price + growth * Math.max(margin, 0.05 * scale));
    }

    /** Variables: the sites, the ways out, then the pairs. Rows: the customers, maxOpen, capacities, then the pairs. */
    private List<Use> build(LinearProgram program, Context context) {
        for (int site = 0; site < network.siteCount; site++) {
            double cost = included[site] ? network.openingCosts[site] / scale : 0;
            program.addVariable(network.forcedOpen[site] ? 1 : 0, included[site] ? 1 : 0, cost);
        }
        for (int customer = 0; customer < network.customerCount; customer++) {
            int row = program.addRow(network.redundancies[customer], network.redundancies[customer]);
            program.set(row, program.addVariable(0, Double.POSITIVE_INFINITY, waysOut[customer] / scale), 1);
        }
        int countRow = program.addRow(Double.NEGATIVE_INFINITY, network.maxOpen + (network.isCountLimited() ? 0 : 1));
        for (int site = 0; site < network.siteCount; site++) {
            program.set(countRow, site, 1);
            program.set(program.addRow(Double.NEGATIVE_INFINITY, 0), site, -1);
        }
        List<Use> pairs = new ArrayList<>();
        for (int customer = 0; customer < network.customerCount && !context.shouldStop(); customer++) {
            Candidates list = network.below(customer, waysOut[customer]);
            for (int rank = 0; rank < list.sites.length && list.costs[rank] < waysOut[customer]; rank++) {
                int site = list.sites[rank];
                if (included[site]) {
                    pairs.add(new Use(customer, site, list.costs[rank], 0));
                    addPair(program, customer, site, list.costs[rank], countRow + 1 + site);
                }
            }
        }
        return pairs;
    }

    private void addPair(LinearProgram program, int customer, int site, double cost, int capacityRow) {
        int variable = program.addVariable(0, Double.POSITIVE_INFINITY, cost / scale);
        program.set(customer, variable, 1);
        int link = program.addRow(Double.NEGATIVE_INFINITY, 0);
        program.set(link, variable, 1);
        program.set(link, site, -1);
        if (network.isCapacitated() && network.demands[customer] > 0) {
            program.set(capacityRow, variable, (double) network.demands[customer] / (double) network.capacities[site]);
        }
    }

    private Optimum read(LinearProgram program, List<Use> pairs) {
        List<Double> openShares = new ArrayList<>();
        for (int site = 0; site < network.siteCount; site++) {
            openShares.add(Math.max(0, Math.min(1, program.value(site))));
        }
        List<Use> uses = new ArrayList<>();
        int variable = network.siteCount + network.customerCount;
        for (Use pair : pairs) {
            double share = program.value(variable++);
            if (share > TOLERANCE) {
                uses.add(new Use(pair.customer(), pair.site(), pair.cost(), Math.min(1, share)));
            }
        }
        double[] prices = new double[network.customerCount];
        Arrays.setAll(prices, customer -> program.dual(customer) * scale);
        double openPrice = Math.max(0, -program.dual(network.customerCount) * scale);
        return new Optimum(openShares, uses, Prices.of(prices, openPrice));
    }

    private boolean widenCustomers(LinearProgram program, int round) {
        boolean widened = false;
        for (int customer = 0; customer < network.customerCount; customer++) {
            if (program.value(network.siteCount + customer) > TOLERANCE
                    && waysOut[customer] < network.penalties[customer]) {
                waysOut[customer] = raised(customer, waysOut[customer], 1 + round);
                widened = true;
            }
        }
        return widened;
    }

    private boolean includeGainingSites(Prices prices) {
        double[] values = new double[network.customerCount];
        Arrays.setAll(values, prices::price);
        SiteEarnings earnings = new SiteEarnings(network, new Core(network), new Decisions(network));
        earnings.setPrices(values);
        Knapsack knapsack = new Knapsack();
        boolean any = false;
        for (int site = 0; site < included.length; site++) {
            double cost = network.openingCosts[site] + prices.openPrice();
            if (!included[site] && earnings.inParts(site, knapsack) > cost + TOLERANCE * scale) {
                included[site] = true;
                any = true;
            }
        }
        return any;
    }
}

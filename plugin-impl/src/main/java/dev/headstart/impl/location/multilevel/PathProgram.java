package dev.headstart.impl.location.multilevel;

import dev.headstart.impl.ortools.LinearProgram;
import dev.headstart.spi.Context;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The path LP, by column generation. A path enters when it is a shortest one under the duals, and brings its rows. */
final class PathProgram {
    private static final int MOST_ROUNDS = 500;
    private static final double TOLERANCE = 1e-9;

    /** A route of one customer, with its variable. */
    private record Column(int customer, BitSet sites, double unitCost, int variable) {}

    /** The duals of the rows that tie a customer's paths to a site. */
    final double[][] tolls;

    /** Each customer's dual and fractional transport cost together, per unit. */
    final double[] radii;

    /** The sites on each customer's paths in use. */
    final BitSet[] neighbourhoods;

    private final Network network;
    private final LinearProgram program;
    private final double scale;
    private final int[][] links;
    private final double[] prices;
    private final List<Column> columns = new ArrayList<>();

    /** Site numbers are the first variables, and customer numbers the first rows. */
    PathProgram(Network network, LinearProgram program, double knownCost) {
        this.network = network;
        this.program = program;
        scale = knownCost > 0 ? network.customers / knownCost : 1;
        tolls = new double[network.customers][network.sites];
        links = new int[network.customers][network.sites];
        radii = new double[network.customers];
        prices = new double[network.customers];
        neighbourhoods = new BitSet[network.customers];
        for (int site = 0; site < network.sites; site++) {
            program.addVariable(0, Network.NEVER, scale * network.opening[site]);
        }
        for (int customer = 0; customer < network.customers; customer++) {
            program.addRow(1, 1);
            neighbourhoods[customer] = new BitSet();
        }
    }

    void add(int customer, int[] route) {
        int variable = program.addVariable(0, Network.NEVER, scale * network.cost(customer, route));
        program.set(customer, variable, 1);
        for (int site : route) {
            if (links[customer][site] == 0) {
                links[customer][site] = program.addRow(0, Network.NEVER);
                program.set(links[customer][site], site, 1);
            }
            program.set(links[customer][site], variable, -1);
        }
        BitSet sites = new BitSet();
        Arrays.stream(route).forEach(sites::set);
        columns.add(new Column(customer, sites, network.cost(customer, route) / network.demand[customer], variable));
    }

    /** Solves from paths that serve everyone, and says whether the optimum was reached. */
    boolean solve(Context context) {
        PathFinder finder = new PathFinder(network);
        for (int round = 0; round < MOST_ROUNDS && program.solve(context) == LinearProgram.Result.OPTIMAL; round++) {
            readDuals();
            int known = columns.size();
            for (int customer = 0; customer < network.customers; customer++) {
                if (context.shouldStop()) {
                    return false;
                }
                for (int site = 0; site < network.sites; site++) {
                    finder.charges[site] = tolls[customer][site] + network.demand[customer] * network.handling[site];
                }
                int[] route = finder.cheapest(customer, prices[customer] - 100 * TOLERANCE / scale);
                if (route.length > 0) {
                    add(customer, route);
                }
            }
            if (columns.size() == known) {
                readPaths();
                return true;
            }
        }
        return false;
    }

    /** Reads the duals, and shares out what is left of each opening cost, which keeps needless paths from entering. */
    private void readDuals() {
        double[] spare = network.opening.clone();
        for (int customer = 0; customer < network.customers; customer++) {
            prices[customer] = program.dual(customer) / scale;
            for (int site = 0; site < network.sites; site++) {
                int row = links[customer][site];
                tolls[customer][site] = row == 0 ? 0 : Math.max(0, program.dual(row) / scale);
                spare[site] -= tolls[customer][site];
            }
        }
        for (double[] row : tolls) {
            for (int site = 0; site < row.length; site++) {
                row[site] += Math.max(0, spare[site]) / network.customers;
            }
        }
    }

    private void readPaths() {
        Arrays.setAll(radii, customer -> prices[customer] / network.demand[customer]);
        for (Column column : columns) {
            double share = program.value(column.variable());
            if (share > TOLERANCE) {
                radii[column.customer()] += share * column.unitCost();
                neighbourhoods[column.customer()].or(column.sites());
            }
        }
    }
}

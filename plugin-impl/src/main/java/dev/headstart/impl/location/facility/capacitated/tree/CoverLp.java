package dev.headstart.impl.location.facility.capacitated.tree;

import dev.headstart.impl.location.facility.network.Candidates;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.ortools.LinearProgram;
import dev.headstart.location.facility.CutPrices;
import dev.headstart.location.facility.Prices;
import dev.headstart.problem.Quantities;
import dev.headstart.problem.Witness;
import dev.headstart.spi.Context;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The strong LP for equal capacities with a growing list of flow covers, solved exactly on each customer's nearest
 * sites.
 *
 * <p>A customer may also be served from nowhere, at the cost of its nearest site that is left out. Whoever is, gets
 * more sites. When nobody is, the solution is optimal for all pairs, since a cut only makes a pair dearer.
 *
 * <p>Costs that dwarf the usual ones, as a stand-in for "forbidden" does, would defeat the solver, so it sees them
 * capped. If it still pays one, the scale rises.
 */
final class CoverLp {
    private static final int FIRST_SITES = 8;
    private static final long MOST_PIVOTS = 2_000_000;
    private static final double TINY = 1e-9;
    private static final double COST_CAP = 1e7;
    private static final double SCALE_STEP = 1e4;

    private final Network network;
    private final long capacity;
    private final int[] customers;
    private final List<FlowCover> covers = new ArrayList<>();
    private final double[] openings;

    /** By customer and rank. Their length is the number of sites that the customer is given. */
    private final double[][] shares;

    private final double[] prices;
    private double[] weights = new double[0];
    private double scale;
    private long pivotsLeft = MOST_PIVOTS;

    CoverLp(Network network, long capacity) {
        this.network = network;
        this.capacity = capacity;
        customers = IntStream.range(0, network.customerCount)
                .filter(customer -> network.demands[customer] > 0)
                .toArray();
        openings = new double[network.siteCount];
        shares = new double[network.customerCount][0];
        prices = new double[network.customerCount];
        double total = Arrays.stream(network.openingCosts)
                .sorted()
                .skip(network.siteCount / 2)
                .findFirst()
                .orElse(0);
        for (int customer : customers) {
            widen(customer, FIRST_SITES);
            total += shares[customer].length == 0 ? 0 : network.candidates(customer).costs[0] / customers.length;
        }
        scale = total > 0 ? total : 1;
    }

    private void widen(int customer, int count) {
        shares[customer] = new double[Math.min(count, network.withRank(customer, count).sites.length)];
    }

    /** Solves, and says whether it reached the optimum. */
    boolean solve(Context context) {
        boolean changed = true;
        while (changed) {
            if (pivotsLeft <= 0 || context.shouldStop()) {
                return false;
            }
            try (LinearProgram program = LinearProgram.continuous(pivotsLeft)) {
                build(program);
                if (program.solve(context) != LinearProgram.Result.OPTIMAL) {
                    return false;
                }
                pivotsLeft -= program.pivots();
                changed = read(program) || rescale();
            }
        }
        return true;
    }

    /** Variables: the sites, then each customer's pairs and its way out. Rows: capacities, covers, customers, pairs. */
    private void build(LinearProgram program) {
        for (int site = 0; site < network.siteCount; site++) {
            boolean closed = network.forcedClosed[site];
            program.addVariable(
                    network.forcedOpen[site] ? 1 : 0, closed ? 0 : 1, closed ? 0 : scaled(network.openingCosts[site]));
            program.set(program.addRow(Double.NEGATIVE_INFINITY, 0), site, -1);
        }
        for (FlowCover cover : covers) {
            int row = program.addRow(Double.NEGATIVE_INFINITY, cover.slack());
            cover.sites().stream().forEach(site -> program.set(row, site, -cover.lastLoad()));
        }
        for (int place = 0; place < customers.length; place++) {
            program.addRow(1, 1);
        }
        for (int place = 0; place < customers.length; place++) {
            addPairs(program, customers[place], network.siteCount + covers.size() + place);
        }
    }

    private void addPairs(LinearProgram program, int customer, int demandRow) {
        int count = shares[customer].length;
        Candidates list = network.withRank(customer, count);
        for (int rank = 0; rank < count; rank++) {
            int site = list.sites[rank];
            int pair = program.addVariable(0, Double.POSITIVE_INFINITY, scaled(list.costs[rank]));
            program.set(demandRow, pair, 1);
            program.set(site, pair, load(customer));
            int link = program.addRow(Double.NEGATIVE_INFINITY, 0);
            program.set(link, pair, 1);
            program.set(link, site, -1);
            for (int cover = 0; cover < covers.size(); cover++) {
                if (covers.get(cover).customers().get(customer)
                        && covers.get(cover).sites().get(site)) {
                    program.set(network.siteCount + cover, pair, load(customer));
                }
            }
        }
        boolean hasMore = count < list.sites.length;
        double wayOutCost = hasMore ? scaled(list.costs[count]) : 0;
        int wayOut = program.addVariable(0, hasMore ? Double.POSITIVE_INFINITY : 0, wayOutCost);
        program.set(demandRow, wayOut, 1);
    }

    private double scaled(double cost) {
        return Math.min(COST_CAP, cost / scale);
    }

    /** Raises the scale if the last solution pays a capped cost, and says whether it did. */
    private boolean rescale() {
        boolean paysCap = IntStream.range(0, openings.length)
                .anyMatch(site ->
                        !network.forcedOpen[site] && openings[site] > TINY && isCapped(network.openingCosts[site]));
        for (int customer : customers) {
            double[] costs = network.withRank(customer, shares[customer].length).costs;
            for (int rank = 0; rank < shares[customer].length; rank++) {
                paysCap |= shares[customer][rank] > TINY && isCapped(costs[rank]);
            }
        }
        scale = paysCap ? scale * SCALE_STEP : scale;
        return paysCap;
    }

    private boolean isCapped(double cost) {
        return cost / scale > COST_CAP;
    }

    private double load(int customer) {
        return (double) network.demands[customer] / (double) capacity;
    }

    /** Takes the solution over, and says whether some customer had to be given more sites. */
    private boolean read(LinearProgram program) {
        Arrays.setAll(openings, site -> Math.max(0, program.value(site)));
        weights = new double[covers.size()];
        Arrays.setAll(
                weights, cover -> -program.dual(network.siteCount + cover) * scale / Quantities.toDouble(capacity));
        boolean widened = false;
        int variable = network.siteCount;
        for (int place = 0; place < customers.length; place++) {
            int customer = customers[place];
            prices[customer] = program.dual(network.siteCount + covers.size() + place) * scale;
            for (int rank = 0; rank < shares[customer].length; rank++) {
                shares[customer][rank] = Math.max(0, program.value(variable++));
            }
            if (program.value(variable++) > TINY) {
                widen(customer, 2 * shares[customer].length);
                widened = true;
            }
        }
        return widened;
    }

    /** Adds a cut if it is new and the last solution breaks it, and says whether it did. */
    boolean addIfBroken(FlowCover cover) {
        double excess = -cover.slack()
                - cover.lastLoad()
                        * cover.sites().stream()
                                .mapToDouble(site -> openings[site])
                                .sum();
        for (int customer : cover.customers().stream().toArray()) {
            Candidates list = network.withRank(customer, shares[customer].length);
            for (int rank = 0; rank < shares[customer].length; rank++) {
                excess += cover.sites().get(list.sites[rank]) ? load(customer) * shares[customer][rank] : 0;
            }
        }
        return excess > TINY && !covers.contains(cover) && covers.add(cover);
    }

    /** How far each site is open in the last solution. */
    double[] openings() {
        return openings;
    }

    /** A customer's shares in the last solution, by rank. */
    double[] shares(int customer) {
        return shares[customer];
    }

    /** The last duals as a witness, with the cuts that count. */
    Witness witness() {
        List<CutPrices.Cut> cuts = new ArrayList<>();
        for (int cover = 0; cover < weights.length; cover++) {
            if (weights[cover] > 0) {
                cuts.add(new CutPrices.Cut(
                        covers.get(cover).sites().stream().boxed().toList(),
                        covers.get(cover).customers().stream().boxed().toList(),
                        weights[cover]));
            }
        }
        return cuts.isEmpty() ? Prices.of(prices) : CutPrices.of(Prices.of(prices), cuts);
    }
}

package dev.headstart.impl.location.facility.allocation;

import dev.headstart.impl.location.facility.network.Candidates;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.impl.ortools.LinearProgram;
import dev.headstart.location.facility.Assignment;
import dev.headstart.problem.Quantities;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The MIP that plans a region again, on the sites of the kernel and each customer's cheapest pairs with them. */
final class KernelProgram {
    private static final int PAIRS_PER_CUSTOMER = 7;
    private static final int NONE = -1;

    private record Pair(int customer, int site, int variable) {}

    private final Network network;
    private final Assignment plan;
    private final Region region;
    private final LinearProgram program;
    private final double scale;
    private final int countRow;
    private final int[] siteVariables;
    private final int[] capacityRows;
    private final List<Pair> pairs = new ArrayList<>();
    private final List<Double> current = new ArrayList<>();

    /**
     * Writes the program, with the plan as its first solution.
     *
     * @param dearest by customer: the cost from which a pair cannot be in a better plan
     */
    KernelProgram(
            Network network,
            Assignment plan,
            Region region,
            boolean[] kernel,
            double[] dearest,
            LinearProgram program) {
        this.network = network;
        this.plan = plan;
        this.region = region;
        this.program = program;
        scale = network.costOf(plan) / (100.0 * network.customerCount);
        siteVariables = new int[network.siteCount];
        capacityRows = new int[network.siteCount];
        Arrays.fill(siteVariables, NONE);
        int stayingOpen = 0;
        for (boolean stays : region.staysOpen) {
            stayingOpen += stays ? 1 : 0;
        }
        countRow = program.addRow(0, network.maxOpen - stayingOpen);
        for (int customer = 0, delivery = 0; customer < network.customerCount; customer++) {
            int first = delivery;
            while (delivery < plan.deliveryCount() && plan.customer(delivery) == customer) {
                delivery++;
            }
            if (region.isFree[customer]) {
                addCustomer(customer, first, delivery, kernel, dearest[customer]);
            }
        }
        program.hint(current.stream().mapToDouble(Double::doubleValue).toArray());
    }

    private void addCustomer(int customer, int firstDelivery, int endDelivery, boolean[] kernel, double dearest) {
        int row = program.addRow(network.redundancies[customer], network.redundancies[customer]);
        List<Integer> used = new ArrayList<>();
        double unserved = 1;
        for (int delivery = firstDelivery; delivery < endDelivery; delivery++) {
            long demand = network.demands[customer];
            double share = demand == 0 ? 1 : (double) plan.scaledQuantity(delivery) / (double) demand;
            used.add(plan.site(delivery));
            addPair(row, customer, plan.site(delivery), share);
            unserved -= share;
        }
        if (!network.mustServe(customer)) {
            program.set(row, program.addVariable(0, 1, network.penalties[customer] / scale), 1);
            current.add(Math.max(0, unserved));
        }
        Candidates list = network.candidates(customer);
        int wanted = PAIRS_PER_CUSTOMER + network.redundancies[customer];
        for (int rank = 0; rank < list.sites.length && used.size() < wanted && list.costs[rank] < dearest; ) {
            int site = list.sites[rank];
            boolean fits = region.room[site] >= (network.splitsDemand ? 1 : network.demands[customer]);
            if ((kernel[site] || plan.isOpen(site)) && fits && !used.contains(site)) {
                used.add(site);
                addPair(row, customer, site, 0);
            }
            list = network.withRank(customer, ++rank);
        }
    }

    private void addPair(int customerRow, int customer, int site, double share) {
        if (siteVariables[site] == NONE) {
            boolean stays = region.staysOpen[site];
            siteVariables[site] = program.addInteger(stays ? 1 : 0, 1, stays ? 0 : network.openingCosts[site] / scale);
            current.add(plan.isOpen(site) ? 1.0 : 0.0);
            capacityRows[site] = program.addRow(Double.NEGATIVE_INFINITY, 0);
            program.set(capacityRows[site], siteVariables[site], -weight(region.room[site]));
            program.set(countRow, siteVariables[site], stays ? 0 : 1);
        }
        double cost = network.cost(customer, site) / scale;
        int variable = network.splitsDemand ? program.addVariable(0, 1, cost) : program.addInteger(0, 1, cost);
        current.add(share);
        pairs.add(new Pair(customer, site, variable));
        program.set(customerRow, variable, 1);
        program.set(capacityRows[site], variable, weight(network.demands[customer]));
        if (!region.staysOpen[site]) {
            int link = program.addRow(Double.NEGATIVE_INFINITY, 0);
            program.set(link, variable, 1);
            program.set(link, siteVariables[site], -1);
        }
    }

    /** In the user's own unit, which keeps whole demands whole for the solver's knapsack cuts. */
    private static double weight(long scaled) {
        return Quantities.toDouble(scaled);
    }

    /** The sites that the solved program leaves open. */
    boolean[] openSites() {
        boolean[] open = region.staysOpen.clone();
        for (int site = 0; site < open.length; site++) {
            open[site] |= siteVariables[site] != NONE && program.value(siteVariables[site]) > 0.5;
        }
        return open;
    }

    /** The solved program's single-source plan, unless it is feasible only within the solver's tolerance. */
    Optional<Assignment> wholePlan() {
        Assignment.Builder result = network.emptyPlan();
        for (int delivery = 0; delivery < plan.deliveryCount(); delivery++) {
            if (!region.isFree[plan.customer(delivery)]) {
                result.open(plan.site(delivery)).assign(plan.customer(delivery), plan.site(delivery));
            }
        }
        long[] room = region.room.clone();
        for (Pair pair : pairs) {
            if (program.value(pair.variable()) > 0.5) {
                result.open(pair.site()).assign(pair.customer(), pair.site());
                room[pair.site()] -= network.demands[pair.customer()];
            }
        }
        return Arrays.stream(room).allMatch(left -> left >= 0) ? Optional.of(result.build()) : Optional.empty();
    }
}

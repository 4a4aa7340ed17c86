package dev.headstart.impl.location.facility.search;

import dev.headstart.impl.location.facility.network.Candidates;
import dev.headstart.impl.location.facility.network.CostScale;
import dev.headstart.impl.location.facility.network.Network;
import dev.headstart.location.facility.Assignment;
import dev.headstart.spi.Run;
import java.util.Arrays;

/**
 * The most that a search charges for each delivery to a customer: its penalty, or the cost of opening a site for it
 * alone. So every choice of sites has a finite cost, and a huge cost that stands for "forbidden" never enters a sum.
 */
final class Ceilings {
    private static final int MOST_RANKS = 32;

    final double[] costs;

    /** By customer: the rank of the first of the sites to open for it at the ceiling; -1 if that is not a way out. */
    final int[] rescueRanks;

    Ceilings(Network network, Run<Assignment> run) {
        costs = network.penalties.clone();
        rescueRanks = new int[costs.length];
        Arrays.fill(rescueRanks, -1);
        if (network.isCountLimited()) {
            boolean hasPlan = run.best().isPresent() && run.bestCost() > 0;
            double prohibitive =
                    hasPlan ? 2 * run.bestCost() : CostScale.of(network, run).beyondAnyPlan();
            Arrays.setAll(costs, customer -> Math.min(costs[customer], prohibitive));
            return;
        }
        for (int customer = 0; customer < costs.length; customer++) {
            lowerToRescue(network, customer);
        }
    }

    private void lowerToRescue(Network network, int customer) {
        int needed = network.redundancies[customer];
        Candidates list = network.withRank(customer, Math.max(MOST_RANKS, needed) - 1);
        double dearestOfFirst = 0;
        for (int rank = 0; rank < Math.min(list.sites.length, needed > 1 ? needed : MOST_RANKS); rank++) {
            int site = list.sites[rank];
            double alone = list.costs[rank] + (network.forcedOpen[site] ? 0 : network.openingCosts[site]);
            dearestOfFirst = Math.max(dearestOfFirst, alone);
            if (needed > 1 || alone < costs[customer]) {
                costs[customer] = needed > 1 ? dearestOfFirst : alone;
                rescueRanks[customer] = needed > 1 ? 0 : rank;
            }
        }
    }
}

package dev.headstart.impl.location.facility.search;

import dev.headstart.impl.location.facility.network.Candidates;
import dev.headstart.impl.location.facility.network.Network;
import java.util.Arrays;

/**
 * Finds the best way to open a site, close one, or do both.
 *
 * <p>A swap costs its two flips, less a saving on the closed site's customers who go to the opened one. Few pairs of
 * sites have a saving, so these are kept as short lists and worked out again only for sites whose customers changed.
 */
final class Moves {
    static final int NONE = -1;

    /** By site: the step from which it may be flipped again. */
    final int[] frozenUntil;

    int toOpen;
    int toClose;
    double change;

    private final Network network;
    private final OpenSites state;
    private final int[][] partners;
    private final double[][] savings;
    private final int[] partnerCounts;
    private final double[] scratch;
    private final int[] touched;

    Moves(Network network, OpenSites state) {
        this.network = network;
        this.state = state;
        frozenUntil = new int[network.siteCount];
        partners = new int[network.siteCount][0];
        savings = new double[network.siteCount][0];
        partnerCounts = new int[network.siteCount];
        scratch = new double[network.siteCount];
        touched = new int[network.siteCount + 1];
    }

    /** Finds the best move of sites that are not frozen at this step, or any move that changes less than the goal. */
    boolean findBest(int step, double goal) {
        toOpen = NONE;
        toClose = NONE;
        change = Double.POSITIVE_INFINITY;
        int bestToOpen = NONE;
        int bestToClose = NONE;
        for (int site = 0; site < frozenUntil.length; site++) {
            if (!isFree(site) || (frozenUntil[site] > step && state.flipCost(site) >= goal)) {
                continue;
            }
            if (!state.open[site]) {
                bestToOpen = cheaper(site, bestToOpen);
            } else {
                bestToClose = cheaper(site, bestToClose);
            }
        }
        if (bestToClose != NONE) {
            consider(NONE, bestToClose, state.flipCost(bestToClose));
        }
        if (state.openCount() > network.maxOpen) {
            return toClose != NONE;
        }
        if (bestToOpen != NONE && state.openCount() < network.maxOpen) {
            consider(bestToOpen, NONE, state.flipCost(bestToOpen));
        } else if (bestToOpen != NONE && bestToClose != NONE) {
            consider(bestToOpen, bestToClose, state.flipCost(bestToOpen) + state.flipCost(bestToClose));
        }
        for (int site = 0; site < frozenUntil.length; site++) {
            if (state.open[site] && isFree(site)) {
                considerSwaps(site, step, goal);
            }
        }
        state.work += 3L * frozenUntil.length;
        return toOpen != NONE || toClose != NONE;
    }

    private boolean isFree(int site) {
        return !network.forcedOpen[site] && !network.forcedClosed[site];
    }

    private int cheaper(int site, int other) {
        return other == NONE || state.flipCost(site) < state.flipCost(other) ? site : other;
    }

    private void consider(int opened, int closed, double total) {
        if (total < change) {
            toOpen = opened;
            toClose = closed;
            change = total;
        }
    }

    private void considerSwaps(int closed, int step, double goal) {
        if (state.stale[closed]) {
            refresh(closed);
        }
        int[] others = partners[closed];
        double[] saved = savings[closed];
        double closing = state.flipCost(closed);
        for (int place = 0; place < partnerCounts[closed]; place++) {
            int opened = others[place];
            double total = closing + state.flipCost(opened) - saved[place];
            if (total < change && (total < goal || (frozenUntil[opened] <= step && frozenUntil[closed] <= step))) {
                consider(opened, closed, total);
            }
        }
        state.work += 2L * partnerCounts[closed];
    }

    private void refresh(int site) {
        int count = 0;
        for (int slot = 0; slot < state.core.sizes[site]; slot++) {
            int customer = state.core.customers[site][slot];
            if (state.core.ranks[site][slot] < state.spareRanks[customer]) {
                count = addSavings(customer, count);
            }
        }
        if (partners[site].length < count) {
            partners[site] = Arrays.copyOf(touched, Math.min(touched.length, 2 * count));
            savings[site] = new double[partners[site].length];
        }
        int kept = 0;
        for (int place = 0; place < count; place++) {
            int other = touched[place];
            if (!state.open[other]) {
                partners[site][kept] = other;
                savings[site][kept++] = scratch[other];
            }
            scratch[other] = 0;
        }
        partnerCounts[site] = kept;
        state.stale[site] = false;
        state.work += state.core.sizes[site] + 2L * count;
    }

    private int addSavings(int customer, int touchedCount) {
        int end = state.spareRanks[customer];
        Candidates list = network.withRank(customer, end - 1);
        double last = state.lastCosts[customer];
        double spare = state.spareCosts[customer];
        int count = touchedCount;
        for (int rank = 0; rank < end && last < spare && list.costs[rank] < spare; rank++) {
            int other = list.sites[rank];
            touched[count] = other;
            count += scratch[other] == 0 ? 1 : 0;
            scratch[other] += spare - (list.costs[rank] > last ? list.costs[rank] : last);
        }
        state.work += 3L * end;
        return count;
    }

    /** Makes the move that was found. */
    void apply() {
        if (toOpen != NONE) {
            state.flip(toOpen);
        }
        if (toClose != NONE) {
            state.flip(toClose);
        }
    }
}

package dev.headstart.impl.location.facility.relaxation;

import dev.headstart.impl.arrays.KeySort;
import dev.headstart.impl.location.facility.network.Network;

/** The cheapest choice of sites, given what each would cost net of its earnings, with enough capacity in all. */
final class SiteChoice {
    private static final double NO_CHOICE = Double.POSITIVE_INFINITY;
    private static final int WEIGHT_BITS = 61;

    final boolean[] chosen;

    private final Network network;
    private final Decisions decisions;
    private final Knapsack leftOut = new Knapsack();
    private final double[] keys;
    private final int[] sites;
    private int chosenCount;
    private double openPrice;
    private double capacityPrice;

    SiteChoice(Network network, Decisions decisions) {
        this.network = network;
        this.decisions = decisions;
        chosen = new boolean[network.siteCount];
        keys = new double[network.siteCount];
        sites = new int[network.siteCount];
    }

    /**
     * Chooses, and returns the total of the balances; infinite if the decisions allow no choice.
     *
     * @param countPrice the price of maxOpen where there are capacities. Without them the limit is met exactly.
     */
    double choose(double[] balances, double countPrice) {
        openPrice = countPrice;
        chosenCount = 0;
        int free = 0;
        for (int site = 0; site < chosen.length; site++) {
            chosen[site] = decisions.open[site];
            if (chosen[site] && (decisions.closed[site] || decisions.room[site] < 0)) {
                return NO_CHOICE;
            }
            chosenCount += chosen[site] ? 1 : 0;
            if (decisions.isFree(site) && balances[site] + countPrice < 0) {
                keys[free] = balances[site];
                sites[free++] = site;
            }
        }
        int allowed = network.maxOpen - chosenCount;
        if (allowed < 0) {
            return NO_CHOICE;
        }
        if (free > allowed && !network.isCapacitated()) {
            KeySort.sortFirst(keys, sites, 0, free, allowed + 1);
            openPrice = allowed == 0 ? -keys[0] : -(keys[allowed - 1] + keys[allowed]) / 2;
            free = allowed;
        }
        for (int place = 0; place < free; place++) {
            chosen[sites[place]] = true;
        }
        chosenCount += free;
        double total = network.isCapacitated() ? -cover(balances) : 0;
        for (int site = 0; site < chosen.length; site++) {
            total += chosen[site] ? balances[site] : 0;
        }
        return total + countPrice * (chosenCount - network.maxOpen);
    }

    /** Adds the cheapest sites that complete the capacity, and returns how much cheaper others might have been. */
    private double cover(double[] balances) {
        long missing = network.requiredCapacity;
        for (int site = 0; site < chosen.length && missing > 0; site++) {
            missing -= chosen[site] ? network.capacities[site] : 0;
        }
        capacityPrice = 0;
        if (missing <= 0) {
            return 0;
        }
        int bits = Long.SIZE
                - Long.numberOfLeadingZeros(missing)
                + Integer.SIZE
                - Integer.numberOfLeadingZeros(chosen.length);
        int shift = Math.max(0, bits - WEIGHT_BITS);
        long spare = -missing >> shift;
        leftOut.clear();
        for (int site = 0; site < chosen.length; site++) {
            if (!chosen[site] && !decisions.closed[site] && network.capacities[site] > 0) {
                long weight = -(-Math.min(missing, network.capacities[site]) >> shift);
                leftOut.add(site, Math.max(Double.MIN_NORMAL, balances[site] + openPrice), weight);
                spare += weight;
            }
        }
        if (spare < 0) {
            return -NO_CHOICE;
        }
        leftOut.solveWhole(spare, 0);
        capacityPrice = Math.scalb(leftOut.criticalDensity(), -shift);
        for (int place = 0; place < leftOut.count(); place++) {
            if (leftOut.share(place) == 0) {
                chosen[leftOut.id(place)] = true;
                chosenCount++;
            }
        }
        return leftOut.shortfall();
    }

    /** The total if one free site were settled otherwise than it was chosen. Leaves the choice as it was. */
    double chooseWithout(int site, double[] balances, double countPrice) {
        boolean[] before = chosen.clone();
        boolean[] settled = before[site] ? decisions.closed : decisions.open;
        settled[site] = true;
        double total = choose(balances, countPrice);
        settled[site] = false;
        System.arraycopy(before, 0, chosen, 0, chosen.length);
        return total;
    }

    int chosenCount() {
        return chosenCount;
    }

    /** A price for maxOpen at which the last choice is the best one with no limit. */
    double openPrice() {
        return openPrice;
    }

    /** What the last choice paid for a scaled unit of capacity, at the margin. */
    double capacityPrice() {
        return capacityPrice;
    }

    long takeWork() {
        return leftOut.takeWork() + 4L * chosen.length;
    }
}

package dev.headstart.impl.replenishment.distribution;

import dev.headstart.impl.replenishment.echelon.Chain;

/**
 * A demand with the fractional orders that serve it, the cheapest first. Their masses add up to 1.
 *
 * @param retailer whose it is
 * @param due its period
 * @param quantity its units
 * @param orders the orders
 * @param masses the part that each one serves
 * @param unitCosts the transport and holding of a unit from each one
 */
@SuppressWarnings("ArrayRecordComponent")
record ServedDemand(int retailer, int due, double quantity, int[] orders, double[] masses, double[] unitCosts) {
    /** Masses that differ by less count as equal. */
    static final double TOLERANCE = 1e-9;

    /** The number of orders in the shortest run from the cheapest that serves this share. */
    int neighbours(double share) {
        int count = 1;
        for (double mass = masses[0]; count < masses.length && mass < share - TOLERANCE; count++) {
            mass += masses[count];
        }
        return count;
    }

    /** The dearest unit cost within the cheapest share. */
    double radius(double share) {
        return unitCosts[neighbours(share) - 1];
    }

    /** The mean unit cost of the cheapest share. */
    double mean(double share) {
        double sum = 0;
        double left = share;
        for (int place = 0; place < masses.length && left > 0; place++) {
            sum += Math.min(left, masses[place]) * unitCosts[place];
            left -= masses[place];
        }
        return sum / share;
    }

    /** The transport and holding of a unit from any order that is not too late. */
    double unitCost(Chain chain, int order) {
        double cost = chain.transport[retailer][order / chain.periods];
        for (int period = order % chain.periods; period < due; period++) {
            cost += chain.holding[retailer][period];
        }
        return cost;
    }
}

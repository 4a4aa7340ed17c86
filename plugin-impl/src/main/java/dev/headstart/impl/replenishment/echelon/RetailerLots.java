package dev.headstart.impl.replenishment.echelon;

import dev.headstart.replenishment.PeriodQuantities;
import java.util.Arrays;

/**
 * One retailer's best shipments, given what a unit costs on arrival in each period.
 *
 * <p>Exact for any costs, also where it pays to ship early. O(T²) at worst and near O(T) as a rule. Wagner and Whitin
 * (1958).
 */
final class RetailerLots {
    private final Chain chain;
    private final Frontier frontier;

    /** For each period, the last shipment in the best plan for the demand up to it, or -1 if it needs none. */
    private final int[] lastShipment;

    private final double[] leastBefore;

    RetailerLots(Chain chain) {
        this.chain = chain;
        frontier = new Frontier(chain.periods);
        lastShipment = new int[chain.periods];
        leastBefore = new double[chain.periods + 1];
    }

    /** The least cost, which is infinite if the first demand cannot be met. So is an arrival cost without supply. */
    double solve(int retailer, double[] arrivalCost) {
        return solve(retailer, arrivalCost, 0, chain.periods);
    }

    /** The same for a stretch of periods that begins and ends without stock. */
    double solve(int retailer, double[] arrivalCost, int from, int to) {
        double[] demand = chain.demand[retailer];
        double[] holding = chain.holding[retailer];
        double[] shipmentCost = chain.shipmentCost[retailer];
        double[] costs = frontier.cost;
        double[] units = frontier.unit;
        frontier.count = 0;
        double best = 0;
        for (int period = from; period < to; period++) {
            if (arrivalCost[period] < Double.POSITIVE_INFINITY) {
                frontier.admit(best + shipmentCost[period], arrivalCost[period], period);
            }
            double quantity = demand[period];
            int chosen = -1;
            best = quantity > 0 ? Double.POSITIVE_INFINITY : best;
            for (int entry = 0; entry < frontier.count; entry++) {
                double cost = costs[entry] + quantity * units[entry];
                costs[entry] = cost;
                units[entry] += holding[period];
                if (cost < best) {
                    best = cost;
                    chosen = frontier.start[entry];
                }
            }
            if (best == Double.POSITIVE_INFINITY) {
                return best;
            }
            lastShipment[period] = chosen;
            leastBefore[period + 1] = best;
        }
        return best;
    }

    /**
     * Writes what the plan of the last solve has spent before each of its shipments and at both ends of the horizon,
     * and -1 for all other periods. That solve must have been finite, and over the whole horizon.
     */
    void spentBefore(double[] spent) {
        Arrays.fill(spent, -1);
        spent[chain.periods] = leastBefore[chain.periods];
        for (int period = chain.periods - 1; period >= 0; period--) {
            if (lastShipment[period] >= 0) {
                period = lastShipment[period];
                spent[period] = leastBefore[period];
            }
        }
        spent[0] = 0;
    }

    /** The scaled quantity shipped in each period by the last solve, which must have been finite. */
    long[] quantities(int retailer) {
        long[] shipped = new long[chain.periods];
        PeriodQuantities demand = chain.place(retailer).demand();
        for (int period = chain.periods - 1; period >= 0; period--) {
            int start = lastShipment[period];
            if (start >= 0) {
                for (int due = start; due <= period; due++) {
                    shipped[start] += demand.scaledAt(due);
                }
                period = start;
            }
        }
        return shipped;
    }
}

package dev.headstart.impl.replenishment.joint;

import dev.headstart.replenishment.joint.Timeline;

/**
 * Chooses joint orders whose capacity carries the demand, where each unit that must be ordered ahead of its need has a
 * price. Going backwards, it keeps the pairs of quantity left and cost that no other pair beats in both. Pairs beyond
 * a fixed number, which leave the most, are merged into the last, so the value errs low.
 */
final class TruckProgramme {
    private static final int MOST_PAIRS = 100;

    private final Market market;
    private final long[] spareBefore;

    /** By period and pair: twice the number of the pair that it came from, plus 1 if it has an order in the period. */
    private final int[][] origins;

    private final long[][] lefts;
    private double[] costs = new double[MOST_PAIRS];
    private double[] nextCosts = new double[MOST_PAIRS];
    private long work;

    TruckProgramme(Market market) {
        this.market = market;
        origins = new int[market.periods][MOST_PAIRS];
        lefts = new long[market.periods + 1][MOST_PAIRS];
        spareBefore = new long[market.periods];
        long room = 0;
        for (int index = 1; index < market.periods; index++) {
            room = Math.min(Timeline.UNLIMITED, room + market.capacities[index - 1]);
            spareBefore[index] = room - market.needed[index - 1];
        }
    }

    /** The pairs visited since the last call. */
    long takeWork() {
        long taken = work;
        work = 0;
        return taken;
    }

    /**
     * Fills in the orders and returns their cost.
     *
     * @param ahead receives what must have been ordered ahead at each period's end, in units
     */
    double choose(double[] orderCosts, Charges charges, boolean[] open, double[] ahead) {
        costs[0] = 0;
        int count = 1;
        for (int index = market.periods - 1; index >= 0 && count > 0; index--) {
            count = step(index, count, orderCosts[index], Article.UNIT * charges.ahead(index));
            double[] swap = costs;
            costs = nextCosts;
            nextCosts = swap;
            work += 8L * count;
        }
        int pair = 0;
        for (int index = 0; index < market.periods; index++) {
            open[index] = origins[index][pair] % 2 == 1;
            pair = origins[index][pair] / 2;
            ahead[index] = Article.UNIT * lefts[index + 1][pair];
        }
        return count == 0 ? Article.NEVER : costs[0];
    }

    /** Merges the pairs that order in this period with those that do not, by rising quantity left. */
    private int step(int index, int count, double orderCost, double price) {
        long[] later = lefts[index + 1];
        long[] now = lefts[index];
        long need = market.needed[index] - (index == 0 ? 0 : market.needed[index - 1]);
        long capacity = market.capacities[index];
        int with = capacity > 0 ? 0 : count;
        int without = 0;
        int kept = 0;
        while (without < count) {
            boolean orders = with < count && later[with] - capacity <= later[without];
            int pair = orders ? with++ : without++;
            long left = Math.max(0, later[pair] + need - (orders ? capacity : 0));
            if (left > spareBefore[index]) {
                break;
            }
            double cost = costs[pair] + price * later[pair] + (orders ? orderCost : 0);
            if (kept == 0 || cost < nextCosts[kept - 1]) {
                if (kept == 0 || (left > now[kept - 1] && kept < MOST_PAIRS)) {
                    now[kept++] = left;
                }
                nextCosts[kept - 1] = cost;
                origins[index][kept - 1] = 2 * pair + (orders ? 1 : 0);
            }
        }
        return kept;
    }
}

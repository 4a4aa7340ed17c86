package dev.headstart.impl.replenishment.echelon;

/**
 * The shipments that may still turn out the best in a pass over the periods. Each has a cost so far and a cost for one
 * more unit; one that is no better than another in either respect is dropped. That leaves a handful.
 */
final class Frontier {
    final double[] cost;
    final double[] unit;
    final int[] start;
    int count;

    Frontier(int periods) {
        cost = new double[periods + 1];
        unit = new double[periods + 1];
        start = new int[periods + 1];
    }

    /** Adds a shipment. The list is kept by falling unit cost, and so by rising cost so far. */
    void admit(double newCost, double newUnit, int period) {
        int kept = 0;
        int place = -1;
        boolean dominated = false;
        for (int entry = 0; entry < count; entry++) {
            double oldCost = cost[entry];
            double oldUnit = unit[entry];
            if (oldCost >= newCost && oldUnit >= newUnit) {
                continue;
            }
            dominated |= oldCost <= newCost && oldUnit <= newUnit;
            while (kept > 0 && cost[kept - 1] >= oldCost) {
                kept--;
            }
            if (oldUnit < newUnit && (place < 0 || place > kept)) {
                place = kept;
            }
            cost[kept] = oldCost;
            unit[kept] = oldUnit;
            start[kept++] = start[entry];
        }
        count = kept;
        if (!dominated) {
            place = place < 0 ? kept : place;
            for (int entry = count++; entry > place; entry--) {
                cost[entry] = cost[entry - 1];
                unit[entry] = unit[entry - 1];
                start[entry] = start[entry - 1];
            }
            cost[place] = newCost;
            unit[place] = newUnit;
            start[place] = period;
        }
    }
}

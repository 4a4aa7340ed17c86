package dev.headstart.impl.replenishment.joint;

/**
 * The best orders for an item whose cost is a setup and a price for each unit, exactly, in O(T log T).
 *
 * <p>Some best plan orders only when the stock is used up (Wagner and Whitin, 1958). Going backwards, the best end of
 * an order's cover lies on the lower hull of the points (quantity, cost from there on): Wagelmans, van Hoesel and Kolen
 * (1992).
 */
final class HullProgramme {
    private final double[] quantities;
    private final double[] costs;
    private final int[] corners;
    private final int[] coverEnds;

    HullProgramme(int periods) {
        quantities = new double[periods + 1];
        costs = new double[periods + 1];
        corners = new int[periods + 1];
        coverEnds = new int[periods + 1];
    }

    /** Fills in the orders and returns their cost, which is infinite if the setups allow no plan. */
    double plan(Article article, double[] setups, Charges charges, long[] orders) {
        long[] before = article.before;
        int periods = orders.length;
        double price = article.lowestPrice();
        int top = 0;
        quantities[0] = Article.UNIT * before[periods];
        costs[0] = 0;
        corners[0] = periods;
        for (int index = periods - 1; index >= 0; index--) {
            orders[index] = 0;
            if (setups[index] == Article.NEVER) {
                continue;
            }
            double unitCost = charges.unitCost(article, index, price);
            double quantity = Article.UNIT * before[index];
            int best = cheapestCorner(top, unitCost);
            double cost = setups[index] + unitCost * (quantities[best] - quantity) + costs[best];
            boolean sameQuantity = before[index] == before[corners[top]];
            if (sameQuantity && cost >= costs[top]) {
                continue;
            }
            coverEnds[index] = corners[best];
            top -= sameQuantity ? 1 : 0;
            while (top > 0
                    && (costs[top] - cost) * (quantities[top - 1] - quantity)
                            >= (costs[top - 1] - cost) * (quantities[top] - quantity)) {
                top--;
            }
            top++;
            quantities[top] = quantity;
            costs[top] = cost;
            corners[top] = index;
        }
        if (before[corners[top]] > 0) {
            return Article.NEVER;
        }
        for (int index = corners[top]; index < periods; index = coverEnds[index]) {
            orders[index] = before[coverEnds[index]] - before[index];
        }
        return costs[top];
    }

    /** Gallops from the nearest corner, since orders mostly cover few periods. */
    private int cheapestCorner(int top, double unitCost) {
        int high = top;
        for (int jump = 1; high > 0; ) {
            int probe = Math.max(1, high - jump + 1);
            if (unitCost * (quantities[probe - 1] - quantities[probe]) < costs[probe] - costs[probe - 1]) {
                high = probe - 1;
                jump += jump;
            } else if (probe == high) {
                break;
            } else {
                jump = 1;
            }
        }
        return high;
    }
}

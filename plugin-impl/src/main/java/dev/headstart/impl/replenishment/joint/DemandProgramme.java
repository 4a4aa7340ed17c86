package dev.headstart.impl.replenishment.joint;

import dev.headstart.replenishment.joint.Demand;
import dev.headstart.replenishment.joint.Timeline;
import java.util.Arrays;

/**
 * The orders for an item whose single demands have windows or may be rejected. Each need takes the latest order before
 * it, stock at its price, or its penalty. Packs and minimums are left to {@link Repair}. O(T) for each need.
 */
final class DemandProgramme {
    private static final int REJECTED = -1;

    private final Market market;
    private final Article article;

    /** Each need's single demand; -1 for a period's other demand. They are sorted by deadline. */
    private final int[] singles;

    private final long[] quantities;
    private final int[] earliest;
    private final int[] deadlines;
    private final double[] otherwise;

    /** How each need is met if not by an order: the period whose supply it takes, or {@link #REJECTED}. */
    private final int[] sources;

    private final double[] costs;
    private final int[] lastOrders;
    private final int[] starts;
    private final double[] unitCosts;
    private final boolean envelope;

    DemandProgramme(Market market, Article article) {
        this.market = market;
        this.article = article;
        Timeline timeline = market.problem.timeline();
        int most = market.periods + article.separate.length;
        int[] numbers = new int[most];
        quantities = new long[most];
        earliest = new int[most];
        deadlines = new int[most];
        int count = 0;
        int next = 0;
        boolean windows = false;
        for (int index = 0; index < market.periods; index++) {
            long earlier = index == 0 ? 0 : timeline.scaledFloor(article.number, index - 1);
            long rise = Math.max(0, timeline.scaledFloor(article.number, index) - earlier);
            quantities[count] = timeline.scaledDue(article.number, index) + rise;
            if (quantities[count] > 0) {
                deadlines[count] = index;
                numbers[count++] = -1;
            }
            for (; next < article.separate.length && market.deadline(article.separate[next]) == index; next++) {
                Demand demand = market.demand(article.separate[next]);
                quantities[count] = demand.scaledQuantity();
                earliest[count] = demand.earliest() - 1;
                windows |= earliest[count] > article.leadTime;
                deadlines[count] = index;
                numbers[count++] = article.separate[next];
            }
        }
        envelope = windows;
        singles = Arrays.copyOf(numbers, count);
        otherwise = new double[count];
        sources = new int[count];
        costs = new double[count + 1];
        lastOrders = new int[count + 1];
        starts = new int[market.periods];
        unitCosts = new double[market.periods];
    }

    int needs() {
        return singles.length;
    }

    /**
     * Fills in the orders and the rejections, and returns their cost.
     *
     * @param excess receives in each row of the item's stock what is taken, less what is there
     */
    double plan(double[] setups, Charges charges, long[] orders, boolean[] rejected, double[] excess) {
        double stockValue = priceOtherWays(charges, excess);
        double unitCost = Article.NEVER;
        int start = 0;
        for (int index = 0; index < orders.length; index++) {
            orders[index] = 0;
            while (start < singles.length && deadlines[start] < index + article.leadTime) {
                start++;
            }
            if (setups[index] == Article.NEVER) {
                continue;
            }
            double here = Article.UNIT * charges.unitCost(article, index, article.lowestPrice());
            unitCost = envelope ? Math.min(unitCost, here) : here;
            unitCosts[index] = unitCost;
            starts[index] = start;
            double cost = costs[start] + setups[index];
            for (int need = start; need < singles.length && cost < Article.NEVER; need++) {
                cost += isOrdered(need, index) ? unitCost * quantities[need] : otherwise[need];
                if (cost < costs[need + 1]) {
                    costs[need + 1] = cost;
                    lastOrders[need + 1] = index;
                }
            }
        }
        if (costs[singles.length] < Article.NEVER) {
            traceBack(charges.stockRow(article), orders, rejected, excess);
        }
        return costs[singles.length] - stockValue;
    }

    private boolean isOrdered(int need, int index) {
        return earliest[need] <= index + article.leadTime && unitCosts[index] * quantities[need] <= otherwise[need];
    }

    /** Finds each need's cheapest way without an order, and returns what all the stock is worth. */
    private double priceOtherWays(Charges charges, double[] excess) {
        int stockRow = charges.stockRow(article);
        for (int need = 0; need < singles.length; need++) {
            int single = singles[need];
            otherwise[need] = Article.NEVER;
            if (single >= 0 && market.demand(single).isRejectable()) {
                int group = market.problem.groupOf(single);
                double price = group < 0 ? 0 : charges.values[charges.groupRow(group)];
                otherwise[need] = market.rejectionCost(single)
                        + price * Article.UNIT * market.demand(single).scaledWeight();
                sources[need] = REJECTED;
            }
        }
        double stockValue = 0;
        for (int index = 0; index < market.periods && stockRow >= 0; index++) {
            double supply = Article.UNIT * charges.freeSupply(article, index);
            excess[stockRow + index] = -supply;
            stockValue += supply * charges.values[stockRow + index];
            for (int need = 0; need < singles.length && supply > 0; need++) {
                double cost = charges.values[stockRow + index] * Article.UNIT * quantities[need];
                if (earliest[need] <= index && index <= deadlines[need] && cost < otherwise[need]) {
                    otherwise[need] = cost;
                    sources[need] = index;
                }
            }
        }
        for (int need = 0; need < singles.length; need++) {
            costs[need + 1] = costs[need] + otherwise[need];
            lastOrders[need + 1] = -1;
        }
        return stockValue;
    }

    private void traceBack(int stockRow, long[] orders, boolean[] rejected, double[] excess) {
        for (int end = singles.length; end > 0; ) {
            int index = lastOrders[end];
            int start = index < 0 ? 0 : starts[index];
            for (int need = start; need < end; need++) {
                boolean ordered = index >= 0 && isOrdered(need, index);
                if (singles[need] >= 0) {
                    rejected[singles[need]] = !ordered && sources[need] == REJECTED;
                }
                if (ordered) {
                    orders[index] += quantities[need];
                } else if (sources[need] != REJECTED) {
                    excess[stockRow + sources[need]] += Article.UNIT * quantities[need];
                }
            }
            end = start;
        }
    }
}

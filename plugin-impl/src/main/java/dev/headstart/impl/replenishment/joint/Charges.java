package dev.headstart.impl.replenishment.joint;

import dev.headstart.replenishment.joint.OrderPrices;
import dev.headstart.replenishment.joint.Timeline;
import java.util.Arrays;

/**
 * The prices on the rules that tie items together, other than the order costs, as one vector: capacity by period, the
 * rebate on order value by period, ordering ahead by period, rejection by group, and then the supply of items that have
 * separate demands.
 */
final class Charges {
    private static final double AHEAD = 3;

    private static final double STOCK_STRIDE = 0.1;

    final double[] values;
    private final Market market;

    /** The sum of the prices on ordering ahead before each period, as of the last {@link #load}. */
    private final double[] lateness;

    private final int periods;

    /** Where each item's stock prices start, one for each period; -1 if it has none. */
    private final int[] stockRows;

    /** No charges, but stock at about what an order would cost, so that it is not handed out twice. */
    Charges(Market market) {
        this.market = market;
        periods = market.periods;
        stockRows = new int[market.articles.length];
        lateness = new double[periods];
        int rows = 3 * periods + market.groups;
        for (Article article : market.articles) {
            boolean priced = article.separate.length > 0 && article.hasStock;
            stockRows[article.number] = priced ? rows : -1;
            rows += priced ? periods : 0;
        }
        values = new double[rows];
        for (Article article : market.articles) {
            if (stockRows[article.number] >= 0) {
                guessStockPrices(article);
            }
        }
    }

    /** Stock is worth what a unit would cost if it were ordered for the period in which that stock runs out. */
    private void guessStockPrices(Article article) {
        long[] demand = grossDemand(article);
        long left = 0;
        int runOut = 0;
        for (int index = 0; index < periods; index++) {
            left += freeSupply(article, index);
            for (; runOut < periods && left >= demand[runOut]; runOut++) {
                left -= demand[runOut];
            }
            double price = runOut < periods ? article.toEnd[Math.max(index, runOut)] + article.lowestPrice() : 0;
            values[stockRow(article) + index] = freeSupply(article, index) > 0 ? price : 0;
        }
    }

    private long[] grossDemand(Article article) {
        Timeline timeline = market.problem.timeline();
        long[] demand = new long[periods];
        for (int index = 0; index < periods; index++) {
            long earlier = index == 0 ? 0 : timeline.scaledFloor(article.number, index - 1);
            demand[index] = timeline.scaledDue(article.number, index)
                    + Math.max(0, timeline.scaledFloor(article.number, index) - earlier);
        }
        for (int single : article.separate) {
            demand[market.deadline(single)] += market.demand(single).scaledQuantity();
        }
        return demand;
    }

    private Charges(Charges other) {
        market = other.market;
        periods = other.periods;
        stockRows = other.stockRows;
        values = other.values.clone();
        lateness = other.lateness.clone();
    }

    Charges copy() {
        return new Charges(this);
    }

    /** Takes the values from a longer vector. */
    void load(double[] prices, int from) {
        System.arraycopy(prices, from, values, 0, values.length);
        for (int index = 1; index < periods; index++) {
            lateness[index] = lateness[index - 1] + ahead(index - 1);
        }
    }

    double ahead(int index) {
        return values[2 * periods + index];
    }

    /** What a unit of net demand that is ordered in a period loses, against one ordered in the first. */
    double lateness(int index) {
        return lateness[index];
    }

    double capacity(int index) {
        return values[index];
    }

    double rebate(int index) {
        return values[periods + index];
    }

    int groupRow(int group) {
        return 3 * periods + group;
    }

    int stockRow(Article article) {
        return stockRows[article.number];
    }

    /** What arrives without an order, with the stock that a falling target sets free. */
    long freeSupply(Article article, int index) {
        Timeline timeline = market.problem.timeline();
        long earlier = index == 0 ? 0 : timeline.scaledFloor(article.number, index - 1);
        return timeline.scaledSupply(article.number, index)
                + Math.max(0, earlier - timeline.scaledFloor(article.number, index));
    }

    /** What a unit ordered in a period costs at one of its item's prices. */
    double unitCost(Article article, int index, double price) {
        return article.carrying[index] + values[index] + lateness[index] + (1 - values[periods + index]) * price;
    }

    /** A period's joint cost, less what its capacity earns and with what its minimum value costs. */
    double jointCost(int index) {
        return market.nodeCosts[0][index]
                - capacity(index) * Article.UNIT * market.capacities[index]
                + rebate(index) * market.minValue;
    }

    /** The highest useful value of a row: 0 where the problem has no such rule. */
    double highest(int row) {
        if (row >= 2 * periods) {
            return row >= 3 * periods || market.pricesAhead ? Double.POSITIVE_INFINITY : 0;
        }
        if (row < periods) {
            return market.capacitated && market.usable[row] ? Double.POSITIVE_INFINITY : 0;
        }
        return market.minValue > 0 && market.usable[row - periods] ? 1 : 0;
    }

    /** For each row, the step that suits a cost of this size: the cost over the square of the row's own size. */
    double[] strides(double cost) {
        double[] sizes = new double[values.length];
        for (int index = 0; index < periods; index++) {
            sizes[index] = Article.UNIT * Math.min(market.capacities[index], Math.max(1, totalDemand()));
            sizes[periods + index] = market.minValue;
            sizes[2 * periods + index] = Article.UNIT * market.needed[periods - 1] / periods * AHEAD;
        }
        for (int single = 0; single < market.problem.demands().size(); single++) {
            if (market.problem.groupOf(single) >= 0) {
                int row = groupRow(market.problem.groupOf(single));
                sizes[row] = Math.hypot(
                        sizes[row], Article.UNIT * market.demand(single).scaledWeight());
            }
        }
        Arrays.setAll(sizes, row -> sizes[row] > 0 ? cost / (sizes[row] * sizes[row]) : cost);
        for (Article article : market.articles) {
            if (stockRow(article) >= 0) {
                double usual =
                        Article.UNIT * Arrays.stream(grossDemand(article)).sum() / periods;
                double own = usual * article.toEnd[0] / periods + cost / market.articles.length;
                Arrays.fill(
                        sizes, stockRow(article), stockRow(article) + periods, STOCK_STRIDE * own / (usual * usual));
            }
        }
        return sizes;
    }

    private long totalDemand() {
        return market.problem.demands().isEmpty() ? market.needed[periods - 1] : Timeline.UNLIMITED;
    }

    /** The witness of these charges with these shares. */
    OrderPrices witness(double[][] shares) {
        OrderPrices prices =
                OrderPrices.of(shares).groupPrices(Arrays.copyOfRange(values, groupRow(0), groupRow(market.groups)));
        if (market.capacitated) {
            prices = prices.capacityPrices(Arrays.copyOf(values, periods));
        }
        if (market.pricesAhead) {
            prices = prices.aheadPrices(Arrays.copyOfRange(values, 2 * periods, 3 * periods));
        }
        if (market.minValue > 0) {
            prices = prices.valuePrices(Arrays.copyOfRange(values, periods, 2 * periods));
        }
        if (values.length > groupRow(market.groups)) {
            double[][] stock = new double[stockRows.length][0];
            for (int item = 0; item < stock.length; item++) {
                if (stockRows[item] >= 0) {
                    stock[item] = Arrays.copyOfRange(values, stockRows[item], stockRows[item] + periods);
                }
            }
            prices = prices.stockPrices(stock);
        }
        return prices;
    }
}

package dev.headstart.replenishment.joint;

import dev.headstart.internal.Wording;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Witness;
import java.util.Arrays;

/**
 * Prices on what ties the items together, so that each item can be planned alone. Any prices prove a bound.
 *
 * <p>An item pays its <em>share</em> of a period's joint and family costs when it is ordered. Where the shares overpay
 * those costs, the excess is taken off the bound. A row that is left out, or empty, is all zeros.
 */
public final class OrderPrices implements Witness {
    /** The {@link #kind()} of this witness. */
    public static final String KIND = "prices";

    private static final double LIMIT = 1e150;
    private static final double[] ZEROS = {};

    private final double[][] shares;
    private final double[][] stockPrices;
    private final double[] capacityPrices;
    private final double[] aheadPrices;
    private final double[] valuePrices;
    private final double[] groupPrices;

    private OrderPrices(
            double[][] shares, double[][] stock, double[] capacity, double[] ahead, double[] value, double[] group) {
        this.shares = shares;
        stockPrices = stock;
        capacityPrices = capacity;
        aheadPrices = ahead;
        valuePrices = value;
        groupPrices = group;
    }

    /** The shares by item and by the index of the period of the order, and no other price. */
    public static OrderPrices of(double[][] shares) {
        return new OrderPrices(checked(shares, "shares"), new double[0][], ZEROS, ZEROS, ZEROS, ZEROS);
    }

    /** The same with a price on each unit ordered in each period, which counts only under a capacity. */
    public OrderPrices capacityPrices(double[] prices) {
        return new OrderPrices(
                shares, stockPrices, checked(prices, "capacityPrices", LIMIT), aheadPrices, valuePrices, groupPrices);
    }

    /** The price on each unit ordered, by period. */
    public double[] capacityPrices() {
        return capacityPrices.clone();
    }

    /**
     * The same with a price on each unit that has been ordered ahead of its need at each period's end. The items earn
     * it, and the joint orders pay it on what their capacity forces to be ordered ahead. It counts only under a
     * capacity, and where no item has {@link Timeline#separateDemands}.
     */
    public OrderPrices aheadPrices(double[] prices) {
        return new OrderPrices(
                shares, stockPrices, capacityPrices, checked(prices, "aheadPrices", LIMIT), valuePrices, groupPrices);
    }

    /** The price on each unit ordered ahead, by period. */
    public double[] aheadPrices() {
        return aheadPrices.clone();
    }

    /** The same with a rebate from 0 to 1 on the value ordered in each period, against the minimum order value. */
    public OrderPrices valuePrices(double[] prices) {
        return new OrderPrices(
                shares, stockPrices, capacityPrices, aheadPrices, checked(prices, "valuePrices", 1), groupPrices);
    }

    /** The rebate on the value ordered, by period. */
    public double[] valuePrices() {
        return valuePrices.clone();
    }

    /** The same with a price on each unit of weight that each group has rejected. */
    public OrderPrices groupPrices(double[] prices) {
        return new OrderPrices(
                shares, stockPrices, capacityPrices, aheadPrices, valuePrices, checked(prices, "groupPrices", LIMIT));
    }

    /** The price on rejected weight, by group. */
    public double[] groupPrices() {
        return groupPrices.clone();
    }

    /**
     * The same with a price on each unit of supply that needs no order, by item and period of arrival. It counts only
     * for items with {@link Timeline#separateDemands}, where it is not plain which demand the stock will meet.
     */
    public OrderPrices stockPrices(double[][] prices) {
        return new OrderPrices(
                shares, checked(prices, "stockPrices"), capacityPrices, aheadPrices, valuePrices, groupPrices);
    }

    /** The prices on supply, by item and period. */
    public double[][] stockPrices() {
        return checked(stockPrices, "stockPrices");
    }

    /** The shares, by item and period. */
    public double[][] shares() {
        return checked(shares, "shares");
    }

    @Override
    public String kind() {
        return KIND;
    }

    private static double[][] checked(double[][] rows, String name) {
        return Arrays.stream(rows).map(row -> checked(row, name, LIMIT)).toArray(double[][]::new);
    }

    private static double[] checked(double[] row, String name, double limit) {
        double[] copy = row.clone();
        for (double price : copy) {
            if (!(price >= 0 && price <= limit)) {
                throw new InvalidInputException("One of the " + name + " of the witness is " + price
                        + ", but must lie between 0 and the limit of " + Wording.number(limit) + ".");
            }
        }
        return copy;
    }
}

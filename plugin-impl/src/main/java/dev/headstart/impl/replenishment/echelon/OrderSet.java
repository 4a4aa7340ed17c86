package dev.headstart.impl.replenishment.echelon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A choice of warehouse orders, with every retailer planned at its best against them.
 *
 * <p>Goods come from the latest order of a warehouse that holds stock, since waiting is never free of regret, and
 * otherwise from the cheapest warehouse that orders in the period.
 */
public final class OrderSet {
    /** In place of an order, for a move that only adds or only drops. */
    static final int NONE = -1;

    private static final int STEP_WORK = 6;

    /**
     * One shipment of the best plan for these orders.
     *
     * @param retailer who receives it
     * @param period when
     * @param order the warehouse order that it comes from
     * @param quantity its scaled quantity
     */
    public record Lot(int retailer, int period, int order, long quantity) {}

    private final Chain chain;
    private final RetailerLots lots;
    private final boolean[] placed;

    /** By retailer and period. With one warehouse, all retailers share one row. */
    private final double[][] arrivalCost;

    private final double[] retailerCost;
    private double cost;
    private long work;

    /** An empty choice. Call {@link #reset} next. */
    public OrderSet(Chain chain) {
        this.chain = chain;
        lots = new RetailerLots(chain);
        placed = new boolean[chain.orders];
        arrivalCost = new double[chain.retailers][];
        double[] common = new double[chain.periods];
        Arrays.setAll(arrivalCost, retailer -> chain.holdsStock ? common : new double[chain.periods]);
        retailerCost = new double[chain.retailers];
    }

    /** Takes these orders, and gives their cost, in which an unused order is paid for. Infinite if too few. */
    public double reset(boolean[] orders) {
        System.arraycopy(orders, 0, placed, 0, placed.length);
        if (chain.holdsStock) {
            priceWaiting();
        }
        cost = 0;
        for (int order = 0; order < placed.length; order++) {
            cost += placed[order] ? chain.orderCost[order] : 0;
        }
        for (int retailer = 0; retailer < chain.retailers; retailer++) {
            for (int period = 0; !chain.holdsStock && period < chain.periods; period++) {
                arrivalCost[retailer][period] = cheapestLane(retailer, period);
            }
            retailerCost[retailer] = lots.solve(retailer, arrivalCost[retailer]);
            cost += retailerCost[retailer];
        }
        work += (long) chain.retailers * chain.periods * (STEP_WORK + chain.warehouses / 2);
        return cost;
    }

    private void priceWaiting() {
        double[] row = arrivalCost[0];
        for (int period = 0; period < row.length; period++) {
            row[period] = placed[period]
                    ? 0
                    : period == 0 ? Double.POSITIVE_INFINITY : row[period - 1] + chain.waiting[period - 1];
        }
    }

    private double cheapestLane(int retailer, int period) {
        for (int warehouse : chain.lanes[retailer]) {
            if (placed[warehouse * chain.periods + period]) {
                return chain.transport[retailer][warehouse];
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** What the cost would rise by if one order were dropped and another added. Nothing changes. */
    double change(int dropped, int added) {
        double change = (added == NONE ? 0 : chain.orderCost[added]) - (dropped == NONE ? 0 : chain.orderCost[dropped]);
        toggle(dropped, added);
        for (int retailer = 0; retailer < chain.retailers && change < Double.POSITIVE_INFINITY; retailer++) {
            change += chain.holdsStock ? replan(retailer) : replanLanes(retailer, dropped, added);
        }
        toggle(dropped, added);
        work += 2L * chain.retailers;
        return change;
    }

    private double replan(int retailer) {
        work += STEP_WORK * (long) chain.periods;
        return lots.solve(retailer, arrivalCost[retailer]) - retailerCost[retailer];
    }

    private double replanLanes(int retailer, int dropped, int added) {
        double[] row = arrivalCost[retailer];
        double[] transport = chain.transport[retailer];
        int first = (dropped == NONE ? added : dropped) % chain.periods;
        int second = (added == NONE ? dropped : added) % chain.periods;
        double firstCost = row[first];
        double secondCost = row[second];
        if (dropped != NONE && transport[dropped / chain.periods] == firstCost) {
            row[first] = cheapestLane(retailer, first);
        }
        if (added != NONE) {
            row[second] = Math.min(row[second], transport[added / chain.periods]);
        }
        double change = row[first] == firstCost && row[second] == secondCost ? 0 : replan(retailer);
        row[first] = firstCost;
        row[second] = secondCost;
        return change;
    }

    private void toggle(int dropped, int added) {
        if (dropped != NONE) {
            placed[dropped] ^= true;
        }
        if (added != NONE) {
            placed[added] ^= true;
        }
        if (chain.holdsStock) {
            priceWaiting();
        }
    }

    /** Drops one order and adds another. */
    void move(int dropped, int added) {
        toggle(dropped, added);
        reset(placed);
    }

    /** The shipments, retailer by retailer. The cost must be finite. */
    public List<Lot> lots() {
        List<Lot> all = new ArrayList<>();
        for (int retailer = 0; retailer < chain.retailers; retailer++) {
            lots.solve(retailer, arrivalCost[retailer]);
            long[] quantities = lots.quantities(retailer);
            int latest = NONE;
            for (int period = 0; period < quantities.length; period++) {
                latest = placed[period] ? period : latest;
                if (quantities[period] > 0) {
                    int order = chain.holdsStock ? latest : source(retailer, period);
                    all.add(new Lot(retailer, period, order, quantities[period]));
                }
            }
        }
        return all;
    }

    private int source(int retailer, int period) {
        int lane = 0;
        while (!placed[chain.lanes[retailer][lane] * chain.periods + period]) {
            lane++;
        }
        return chain.lanes[retailer][lane] * chain.periods + period;
    }

    /** The cost of the present orders. */
    public double cost() {
        return cost;
    }

    /** A copy of the present orders. */
    public boolean[] orders() {
        return placed.clone();
    }

    boolean has(int order) {
        return placed[order];
    }

    /** The work done since the last call. */
    public long takeWork() {
        long done = work;
        work = 0;
        return done;
    }
}

package dev.headstart.impl.replenishment.echelon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A choice of warehouse orders, with every retailer planned at its best against them.
 *
 * <p>Goods come from the latest order of a warehouse that holds stock, since waiting never pays, and
 * otherwise from the cheapest warehouse that orders in the period.
 */
public final class OrderSet {
    /** In place of an order, for a move that only adds or only drops. */
    static final int NONE = -1;

    private static final int STEP_WORK = 8;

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

    /** By retailer: see {@link RetailerLots#spentBefore}. */
    private final double[][] spent;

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
        spent = new double[chain.retailers][chain.periods + 1];
    }

    /** Takes these orders, and gives their cost, in which an unused order is paid for. Infinite if too few. */
    public double reset(boolean[] orders) {
        System.arraycopy(orders, 0, placed, 0, placed.length);
        if (chain.holdsStock) {
            priceWaiting();
        }
        for (int retailer = 0; retailer < chain.retailers; retailer++) {
            for (int period = 0; !chain.holdsStock && period < chain.periods; period++) {
                arrivalCost[retailer][period] = cheapestLane(retailer, period);
            }
            plan(retailer);
        }
        work += (long) chain.retailers * chain.orders / 2;
        return total();
    }

    private void plan(int retailer) {
        work += STEP_WORK * (long) chain.periods;
        if (lots.solve(retailer, arrivalCost[retailer]) < Double.POSITIVE_INFINITY) {
            lots.spentBefore(spent[retailer]);
        } else {
            spent[retailer][chain.periods] = Double.POSITIVE_INFINITY;
        }
    }

    private double total() {
        cost = 0;
        for (int order = 0; order < placed.length; order++) {
            cost += placed[order] ? chain.orderCost[order] : 0;
        }
        for (double[] row : spent) {
            cost += row[chain.periods];
        }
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

    /**
     * At most what the cost, which must be finite, would rise by if one order were dropped and another added. Each
     * retailer is planned anew only from two shipments before the change to two after it. Nothing changes.
     */
    double change(int dropped, int added) {
        double change = (added == NONE ? 0 : chain.orderCost[added]) - (dropped == NONE ? 0 : chain.orderCost[dropped]);
        int left = (dropped == NONE ? added : dropped) % chain.periods;
        int entered = (added == NONE ? dropped : added) % chain.periods;
        int first = Math.min(left, entered);
        int last = Math.max(left, entered);
        while (chain.holdsStock && last + 1 < chain.periods && !placed[last + 1]) {
            last++;
        }
        toggle(dropped, added);
        for (int retailer = 0; retailer < chain.retailers && change < Double.POSITIVE_INFINITY; retailer++) {
            double[] row = arrivalCost[retailer];
            double leftCost = row[left];
            double enteredCost = row[entered];
            if (chain.holdsStock || reprice(retailer, dropped, added)) {
                change += replan(retailer, first, last);
                row[left] = leftCost;
                row[entered] = enteredCost;
            }
        }
        toggle(dropped, added);
        work += 4L * chain.retailers;
        return change;
    }

    private double replan(int retailer, int first, int last) {
        double[] before = spent[retailer];
        int from = first;
        for (int passed = 0; from > 0 && passed < 2; ) {
            passed += before[--from] >= 0 ? 1 : 0;
        }
        int to = last;
        for (int passed = 0; to < chain.periods && passed < 2; ) {
            passed += before[++to] >= 0 ? 1 : 0;
        }
        work += (STEP_WORK + 2L) * (to - from);
        return lots.solve(retailer, arrivalCost[retailer], from, to) - (before[to] - before[from]);
    }

    /** Brings a retailer's cheapest lanes up to date with a move, and says whether they changed. */
    private boolean reprice(int retailer, int dropped, int added) {
        double[] row = arrivalCost[retailer];
        double[] transport = chain.transport[retailer];
        boolean changed = false;
        if (dropped != NONE && transport[dropped / chain.periods] == row[dropped % chain.periods]) {
            row[dropped % chain.periods] = cheapestLane(retailer, dropped % chain.periods);
            changed = true;
        }
        if (added != NONE && transport[added / chain.periods] < row[added % chain.periods]) {
            row[added % chain.periods] = transport[added / chain.periods];
            changed = true;
        }
        return changed;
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
        for (int retailer = 0; retailer < chain.retailers; retailer++) {
            if (chain.holdsStock || reprice(retailer, dropped, added)) {
                plan(retailer);
            }
        }
        total();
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

package dev.headstart.impl.replenishment.warehouse;

import dev.headstart.impl.replenishment.echelon.Chain;
import dev.headstart.spi.Context;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The dual ascent of {@link WarehouseWave}. A wave moves from the last period to the first, and each demand that it
 * has passed raises its budget to the cost of being served from where the wave is.
 *
 * <p>A budget pays towards every shipment that it can afford, and through the paid shipments towards warehouse orders.
 * It freezes when it reaches a paid warehouse order.
 */
final class Wave {
    private static final long WORK = 2_000_000_000L;
    private static final int UNPAID = -1;

    /** A demand whose budget still rises. */
    private static final class Demand {
        final int due;

        /** By {@code due - period}, for a paid shipment: the demand's share in it, and its holding from there. */
        double[] through = new double[4];

        Demand(int due) {
            this.due = due;
        }
    }

    private final Chain chain;
    private final double[] budgets;
    private final double[] orderLeft;
    private final double[][] shipmentLeft;

    /** The wave's period when each warehouse order was paid. */
    private final int[] paidAt;

    private final List<List<Demand>> rising = new ArrayList<>();

    /** For the demand at hand, by period: its holding from a shipment, and its cheapest paid way from an order. */
    private final double[] held;

    private final double[] entry;
    private final boolean complete;
    private long work;

    Wave(Chain chain, Context context) {
        this.chain = chain;
        budgets = new double[Math.multiplyExact(chain.retailers, chain.periods)];
        orderLeft = chain.orderCost.clone();
        shipmentLeft = Arrays.stream(chain.shipmentCost).map(double[]::clone).toArray(double[][]::new);
        paidAt = new int[chain.periods];
        Arrays.fill(paidAt, UNPAID);
        held = new double[chain.periods];
        entry = new double[chain.periods];
        for (int retailer = 0; retailer < chain.retailers; retailer++) {
            rising.add(new ArrayList<>());
        }
        boolean running = true;
        for (int front = chain.periods - 1; front >= 0 && running; front--) {
            paidAt[front] = orderLeft[front] == 0 ? front : UNPAID;
            for (int retailer = 0; retailer < chain.retailers && running; retailer++) {
                pass(retailer, front);
                running = work < WORK && !context.shouldStop();
            }
        }
        complete = running;
    }

    private void pass(int retailer, int front) {
        List<Demand> demands = rising.get(retailer);
        if (chain.demand[retailer][front] > 0) {
            demands.add(new Demand(front));
        }
        for (Demand demand : demands) {
            if (demand.due - front >= demand.through.length) {
                demand.through = Arrays.copyOf(demand.through, 2 * demand.through.length);
            }
        }
        if (shipmentLeft[retailer][front] == 0) {
            markPaid(retailer, front);
        }
        for (int place = demands.size() - 1; place >= 0; place--) {
            if (raise(retailer, demands.get(place), front)) {
                demands.remove(place);
            }
        }
    }

    private void markPaid(int retailer, int period) {
        double rate = 0;
        int reached = period;
        List<Demand> demands = rising.get(retailer);
        for (int place = demands.size() - 1; place >= 0; place--) {
            Demand demand = demands.get(place);
            for (; reached < demand.due; reached++) {
                rate += chain.holding[retailer][reached];
            }
            if (demand.due >= period) {
                demand.through[demand.due - period] = Math.max(
                        budgets[retailer * chain.periods + demand.due], chain.demand[retailer][demand.due] * rate);
            }
        }
    }

    /** Raises one budget from event to event, until it reaches the period before the front. Says if it froze. */
    private boolean raise(int retailer, Demand demand, int front) {
        int row = retailer * chain.periods + demand.due;
        double quantity = chain.demand[retailer][demand.due];
        double[] left = shipmentLeft[retailer];
        while (true) {
            double budget = budgets[row];
            double shipmentLimit = Double.POSITIVE_INFINITY;
            double orderLimit = Double.POSITIVE_INFINITY;
            double holding = 0;
            double way = Double.POSITIVE_INFINITY;
            for (int period = demand.due; period >= front; period--) {
                if (left[period] == 0) {
                    way = Math.min(way, demand.through[demand.due - period]);
                } else {
                    shipmentLimit = Math.min(shipmentLimit, Math.max(budget, holding) + left[period]);
                }
                orderLimit = Math.min(orderLimit, Math.max(budget, way) + orderLeft[period]);
                held[period] = holding;
                entry[period] = way;
                holding = period == 0
                        ? Double.POSITIVE_INFINITY
                        : holding + quantity * chain.holding[retailer][period - 1];
                way = period == 0 ? Double.POSITIVE_INFINITY : way + quantity * chain.waiting[period - 1];
            }
            work += 8L * (demand.due - front + 1);
            double goal = Math.max(budget, Math.min(holding, way));
            double raised = Math.min(goal, Math.min(shipmentLimit, orderLimit));
            budgets[row] = raised;
            pay(retailer, demand.due, front, budget, raised);
            if (raised == orderLimit || raised < shipmentLimit) {
                return raised == orderLimit;
            }
        }
    }

    private void pay(int retailer, int due, int front, double before, double after) {
        double[] left = shipmentLeft[retailer];
        for (int period = front; period <= due; period++) {
            if (paidAt[period] == UNPAID) {
                orderLeft[period] = remainder(orderLeft[period], Math.max(before, entry[period]), after);
                paidAt[period] = orderLeft[period] == 0 ? front : UNPAID;
            }
            if (left[period] > 0) {
                left[period] = remainder(left[period], Math.max(before, held[period]), after);
                if (left[period] == 0) {
                    markPaid(retailer, period);
                }
            }
        }
    }

    /** It repeats the sum that gave the limit, so whatever set the limit comes out at exactly zero. */
    private static double remainder(double left, double from, double to) {
        return to >= from + left ? 0 : to > from ? Math.max(0, left - (to - from)) : left;
    }

    /** False if it was stopped, or gave up on a horizon too long for it. The budgets are then still prices. */
    boolean isComplete() {
        return complete;
    }

    /** By {@code retailer * periods + period}. */
    double[] budgets() {
        return budgets.clone();
    }

    /**
     * The paid warehouse orders, from the first on, but for those that were paid with the wave at or past a kept one.
     */
    boolean[] orders() {
        boolean[] kept = new boolean[chain.periods];
        int last = UNPAID;
        for (int period = 0; period < kept.length; period++) {
            if (paidAt[period] > last) {
                kept[period] = true;
                last = period;
            }
        }
        return kept;
    }
}

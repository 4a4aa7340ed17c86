package dev.headstart.replenishment.echelon.internal;

import dev.headstart.internal.DirectedSum;
import dev.headstart.internal.Effort;
import dev.headstart.problem.Quantities;
import dev.headstart.replenishment.PeriodCosts;
import dev.headstart.replenishment.echelon.Retailer;
import java.util.Arrays;

/**
 * The most that a warehouse order can earn from one retailer at given prices, never too little.
 *
 * <p>The order may ship in any periods that its goods can wait for, paying the retailer's order cost each time. It
 * collects the price of each demand that it chooses to meet, less transport and holding. Costs are rounded down and
 * earnings up, at every step.
 */
final class Earnings {
    private static final double STEPS_PER_SUM = 10;

    private final Network network;
    private final Effort effort;
    private final double[] demand;
    private final double[] orderCost;
    private final double[] holding;
    private final double[] waiting;
    private final int[] lastPaying;

    /** The shipments that may still be the best: what they have earned, and the cost of one more unit. */
    private final double[] earned;

    private final double[] unitCost;
    private double[] prices;

    Earnings(Network network, Effort effort) {
        this.network = network;
        this.effort = effort;
        int periods = network.periods();
        demand = new double[periods];
        orderCost = new double[periods];
        holding = new double[periods];
        waiting = new double[periods];
        PeriodCosts rate = network.warehouseHolding();
        Arrays.setAll(waiting, index -> rate == null ? Double.POSITIVE_INFINITY : rate.at(index));
        lastPaying = new int[periods];
        earned = new double[periods + 1];
        unitCost = new double[periods + 1];
        prices = new double[periods];
    }

    /** The effort of a pass in which nothing pays, which {@link #addTo} leaves to its caller to count. */
    static double leastEffort(Network network) {
        return STEPS_PER_SUM
                * (network.retailers().size() + 2.0)
                * network.orderCosts().size()
                * network.periods();
    }

    /** The effort of a pass in which every order earns from all later demand, with one shipment in the running. */
    static double plainEffort(Network network) {
        double sums = 0;
        for (Retailer place : network.retailers()) {
            int busy = network.periods();
            while (busy > 0 && place.demand().scaledAt(busy - 1) == 0) {
                busy--;
            }
            sums += busy * (busy + 1.0);
        }
        return STEPS_PER_SUM * network.orderCosts().size() * sums;
    }

    /** Adds this retailer's part to the income of each order, by warehouse and period. */
    void addTo(double[][] income, int retailer, double[] itsPrices) {
        Retailer place = network.retailers().get(retailer);
        prices = itsPrices;
        for (int index = 0; index < demand.length; index++) {
            long scaled = place.demand().scaledAt(index);
            double units = Quantities.toDouble(scaled);
            demand[index] = scaled % Quantities.ONE == 0 ? units : units * (1 - 0x1p-50);
            orderCost[index] = place.orderCost().at(index);
            holding[index] = place.holdingCost().at(index);
        }
        for (int warehouse = 0; warehouse < income.length; warehouse++) {
            double transport = network.transport().cost(retailer, warehouse);
            findPayingDemands(transport);
            for (int order = 0; order < demand.length; order++) {
                if (lastPaying[order] >= order) {
                    income[warehouse][order] = sumAbove(income[warehouse][order], most(order, transport));
                }
            }
        }
    }

    /** Finds for each order the last demand whose price is above its cheapest way from that order. */
    private void findPayingDemands(double transport) {
        Arrays.fill(lastPaying, -1);
        for (int due = 0; due < demand.length; due++) {
            double shippedAtOnce = transport;
            double cheapest = transport;
            for (int order = due; order >= 0 && margin(due, cheapest) > 0; order--) {
                lastPaying[order] = due;
                if (order > 0) {
                    shippedAtOnce = sumBelow(shippedAtOnce, holding[order - 1]);
                    cheapest = Math.min(shippedAtOnce, sumBelow(cheapest, waiting[order - 1]));
                }
            }
        }
    }

    private double most(int order, double transport) {
        double best = 0;
        double arriving = transport;
        int count = 0;
        long sums = 0;
        for (int index = order; index <= lastPaying[order]; index++) {
            if (arriving < Double.POSITIVE_INFINITY) {
                count = admit(count, DirectedSum.differenceAbove(best, orderCost[index]), arriving);
            }
            for (int shipment = 0; shipment < count; shipment++) {
                earned[shipment] = sumAbove(earned[shipment], margin(index, unitCost[shipment]));
                best = Math.max(best, earned[shipment]);
                unitCost[shipment] = sumBelow(unitCost[shipment], holding[index]);
            }
            arriving = sumBelow(arriving, waiting[index]);
            sums += 1 + count;
        }
        effort.spend(STEPS_PER_SUM * sums);
        return best;
    }

    /** Adds a shipment, unless another is as good in both respects, and drops those that it is as good as. */
    private int admit(int count, double value, double unit) {
        for (int shipment = 0; shipment < count; shipment++) {
            if (earned[shipment] >= value && unitCost[shipment] <= unit) {
                return count;
            }
        }
        int kept = 0;
        for (int shipment = 0; shipment < count; shipment++) {
            if (earned[shipment] > value || unitCost[shipment] < unit) {
                earned[kept] = earned[shipment];
                unitCost[kept++] = unitCost[shipment];
            }
        }
        earned[kept] = value;
        unitCost[kept] = unit;
        return kept + 1;
    }

    private double margin(int due, double unit) {
        if (demand[due] == 0 || unit == Double.POSITIVE_INFINITY) {
            return 0;
        }
        double cost = unit == 0 ? 0 : Math.nextDown(demand[due] * unit);
        return prices[due] > cost ? DirectedSum.differenceAbove(prices[due], cost) : 0;
    }

    private static double sumAbove(double first, double second) {
        return DirectedSum.differenceAbove(first, -second);
    }

    private static double sumBelow(double first, double second) {
        return Double.isInfinite(first + second) ? first + second : DirectedSum.differenceBelow(first, -second);
    }
}

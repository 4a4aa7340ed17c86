package dev.headstart.replenishment.echelon.internal;

import dev.headstart.problem.Quantities;
import dev.headstart.replenishment.PeriodCosts;
import dev.headstart.replenishment.echelon.Retailer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The best lots of one place that looks only at its own costs, for comparing a joint plan with. Wagner and Whitin
 * (1958), with a choice of suppliers.
 */
public final class OwnLots {
    /**
     * One way to buy.
     *
     * @param orderCost the cost of an order, by the index of its period
     * @param unitCost the cost of a unit, infinite if it cannot deliver
     */
    public record Supplier(IntToDoubleFunction orderCost, double unitCost) {}

    /**
     * One purchase.
     *
     * @param index the index of its period
     * @param supplier the index of its supplier
     * @param quantity its scaled quantity
     */
    public record Lot(int index, int supplier, long quantity) {}

    private OwnLots() {}

    /** The cheapest lots for a scaled demand, by rising period. None if no supplier can deliver. */
    public static List<Lot> best(long[] demand, PeriodCosts holding, List<Supplier> suppliers) {
        int periods = demand.length;
        double[] least = new double[periods + 1];
        @Nullable Lot[] last = new Lot[periods + 1];
        Arrays.fill(least, 1, periods + 1, Double.POSITIVE_INFINITY);
        for (int start = 0; start < periods; start++) {
            for (int supplier = 0; supplier < suppliers.size(); supplier++) {
                Supplier source = suppliers.get(supplier);
                double cost = least[start] + source.orderCost().applyAsDouble(start);
                double held = 0;
                long quantity = 0;
                for (int due = start; due < periods && Double.isFinite(source.unitCost()); due++) {
                    double units = Quantities.toDouble(demand[due]);
                    if (units * held > source.orderCost().applyAsDouble(due)) {
                        break;
                    }
                    cost += units * (source.unitCost() + held);
                    quantity += demand[due];
                    held += holding.at(due);
                    if (quantity > 0 && cost < least[due + 1]) {
                        least[due + 1] = cost;
                        last[due + 1] = new Lot(start, supplier, quantity);
                    }
                }
            }
            if (demand[start] == 0 && least[start] <= least[start + 1]) {
                least[start + 1] = least[start];
                last[start + 1] = null;
            }
        }
        List<Lot> lots = new ArrayList<>();
        for (int end = periods; end > 0; ) {
            Lot lot = last[end];
            if (lot != null) {
                lots.add(lot);
            }
            end = lot == null ? end - 1 : lot.index();
        }
        Collections.reverse(lots);
        return lots;
    }

    /** A retailer's scaled demand in each period. */
    public static long[] demandOf(Retailer retailer, int periods) {
        long[] demand = new long[periods];
        Arrays.setAll(demand, retailer.demand()::scaledAt);
        return demand;
    }
}

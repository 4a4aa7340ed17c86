package dev.headstart.replenishment.echelon.internal;

import dev.headstart.internal.Inputs;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Quantities;
import dev.headstart.replenishment.PeriodCosts;
import dev.headstart.replenishment.echelon.DemandPrices;
import dev.headstart.replenishment.echelon.Retailer;
import dev.headstart.replenishment.internal.Horizon;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Either problem as the checker sees it.
 *
 * @param periods the length of the horizon
 * @param orderCosts each warehouse's cost of an order
 * @param warehouseHolding the cost of a unit in a warehouse's stock, or null where warehouses hold none
 * @param retailers the retailers
 * @param transport the cost of a unit by retailer and warehouse, infinite where there is no lane
 */
public record Network(
        int periods,
        List<PeriodCosts> orderCosts,
        @Nullable PeriodCosts warehouseHolding,
        List<Retailer> retailers,
        Transport transport) {

    /** The cost of carrying one unit. */
    public interface Transport {
        /** The cost from a warehouse to a retailer. */
        double cost(int retailer, int warehouse);
    }

    /** Refuses retailers that do not fit the horizon or repeat an id, and gives each one's index by its id. */
    public static Map<String, Integer> index(List<Retailer> retailers, int periods) {
        if (retailers.isEmpty()) {
            throw new InvalidInputException("The list of retailers is empty. Add at least one retailer.");
        }
        long total = 0;
        for (Retailer retailer : retailers) {
            Horizon.requireFit(retailer.orderCost(), periods, "The orderCost of " + retailer);
            Horizon.requireFit(retailer.holdingCost(), periods, "The holdingCost of " + retailer);
            Horizon.requireFit(retailer.demand(), periods, "The demand of " + retailer);
            long own = Horizon.total(retailer.demand(), periods, "The total demand of " + retailer);
            total = Inputs.total(total, own, "The total demand");
        }
        return Inputs.index(retailers, Retailer::id, "retailer");
    }

    /** Each demand at its cheapest transport, a little less for rounding. No order earns anything at these prices. */
    public DemandPrices leastPrices() {
        double[][] rows = new double[retailers.size()][periods];
        for (int retailer = 0; retailer < rows.length; retailer++) {
            double least = Double.POSITIVE_INFINITY;
            for (int warehouse = 0; warehouse < orderCosts.size(); warehouse++) {
                least = Math.min(least, transport.cost(retailer, warehouse));
            }
            for (int index = 0; index < periods && Double.isFinite(least); index++) {
                long demand = retailers.get(retailer).demand().scaledAt(index);
                rows[retailer][index] = Quantities.toDouble(demand) * least * (1 - 1e-14);
            }
        }
        return DemandPrices.of(rows);
    }
}

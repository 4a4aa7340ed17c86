package dev.headstart.replenishment.baseline;

import dev.headstart.problem.Quantities;
import dev.headstart.replenishment.PeriodCosts;
import dev.headstart.replenishment.echelon.Retailer;
import dev.headstart.replenishment.echelon.internal.OwnLots;
import dev.headstart.replenishment.warehouse.WarehousePlan;
import dev.headstart.replenishment.warehouse.WarehouseRetailer;
import java.util.ArrayList;
import java.util.List;

/** The plans that people make without planning jointly. */
final class WarehouseBaselines {
    private WarehouseBaselines() {}

    static WarehousePlan lotForLot(WarehouseRetailer problem) {
        List<WarehousePlan.Order> orders = new ArrayList<>();
        List<WarehousePlan.Shipment> shipments = new ArrayList<>();
        for (int index = 0; index < problem.periods(); index++) {
            long total = 0;
            for (Retailer retailer : problem.retailers()) {
                if (retailer.demand().scaledAt(index) > 0) {
                    total += retailer.demand().scaledAt(index);
                    shipments.add(new WarehousePlan.Shipment(
                            index + 1, retailer.id(), retailer.demand().at(index)));
                }
            }
            if (total > 0) {
                orders.add(new WarehousePlan.Order(index + 1, Quantities.toDecimal(total)));
            }
        }
        return WarehousePlan.of(orders, shipments);
    }

    static WarehousePlan eachAlone(WarehouseRetailer problem) {
        long[] shipped = new long[problem.periods()];
        List<WarehousePlan.Shipment> shipments = new ArrayList<>();
        for (Retailer retailer : problem.retailers()) {
            long[] demand = OwnLots.demandOf(retailer, problem.periods());
            for (OwnLots.Lot lot : lots(demand, retailer.orderCost(), retailer.holdingCost())) {
                shipped[lot.index()] += lot.quantity();
                shipments.add(new WarehousePlan.Shipment(
                        lot.index() + 1, retailer.id(), Quantities.toDecimal(lot.quantity())));
            }
        }
        List<WarehousePlan.Order> orders =
                lots(shipped, problem.warehouseOrderCost(), problem.warehouseHoldingCost()).stream()
                        .map(lot -> new WarehousePlan.Order(lot.index() + 1, Quantities.toDecimal(lot.quantity())))
                        .toList();
        return WarehousePlan.of(orders, shipments);
    }

    private static List<OwnLots.Lot> lots(long[] demand, PeriodCosts orderCost, PeriodCosts holdingCost) {
        return OwnLots.best(demand, holdingCost, List.of(new OwnLots.Supplier(orderCost::at, 0)));
    }
}

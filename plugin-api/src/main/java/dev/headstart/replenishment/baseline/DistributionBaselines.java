package dev.headstart.replenishment.baseline;

import dev.headstart.problem.Quantities;
import dev.headstart.replenishment.PeriodQuantities;
import dev.headstart.replenishment.distribution.DistributionPlan;
import dev.headstart.replenishment.distribution.ProductionDistribution;
import dev.headstart.replenishment.distribution.Warehouse;
import dev.headstart.replenishment.echelon.Retailer;
import dev.headstart.replenishment.echelon.internal.OwnLots;
import java.util.ArrayList;
import java.util.List;

/** The plans that people make without planning jointly. */
final class DistributionBaselines {
    private DistributionBaselines() {}

    static DistributionPlan lotForLot(ProductionDistribution problem) {
        List<DistributionPlan.Shipment> shipments = new ArrayList<>();
        for (int retailer = 0; retailer < problem.retailers().size(); retailer++) {
            int nearest = 0;
            for (int warehouse = 1; warehouse < problem.warehouses().size(); warehouse++) {
                if (problem.transportCost(retailer, warehouse) < problem.transportCost(retailer, nearest)) {
                    nearest = warehouse;
                }
            }
            PeriodQuantities demand = problem.retailers().get(retailer).demand();
            for (int index = 0; index < problem.periods(); index++) {
                if (demand.scaledAt(index) > 0 && Double.isFinite(problem.transportCost(retailer, nearest))) {
                    shipments.add(shipment(problem, retailer, new OwnLots.Lot(index, nearest, demand.scaledAt(index))));
                }
            }
        }
        return DistributionPlan.of(shipments);
    }

    static DistributionPlan eachAlone(ProductionDistribution problem) {
        List<DistributionPlan.Shipment> shipments = new ArrayList<>();
        for (int retailer = 0; retailer < problem.retailers().size(); retailer++) {
            Retailer place = problem.retailers().get(retailer);
            List<OwnLots.Supplier> suppliers = new ArrayList<>();
            for (Warehouse warehouse : problem.warehouses()) {
                suppliers.add(new OwnLots.Supplier(
                        index -> warehouse.orderCost().at(index)
                                + place.orderCost().at(index),
                        problem.transportCost(retailer, suppliers.size())));
            }
            long[] demand = OwnLots.demandOf(place, problem.periods());
            for (OwnLots.Lot lot : OwnLots.best(demand, place.holdingCost(), suppliers)) {
                shipments.add(shipment(problem, retailer, lot));
            }
        }
        return DistributionPlan.of(shipments);
    }

    private static DistributionPlan.Shipment shipment(ProductionDistribution problem, int retailer, OwnLots.Lot lot) {
        return new DistributionPlan.Shipment(
                lot.index() + 1,
                problem.warehouses().get(lot.supplier()).id(),
                problem.retailers().get(retailer).id(),
                Quantities.toDecimal(lot.quantity()));
    }
}

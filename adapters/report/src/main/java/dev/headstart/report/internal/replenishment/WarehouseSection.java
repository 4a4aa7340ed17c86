package dev.headstart.report.internal.replenishment;

import dev.headstart.problem.ProblemType;
import dev.headstart.replenishment.warehouse.WarehousePlan;
import dev.headstart.replenishment.warehouse.WarehouseRetailer;
import dev.headstart.report.internal.replenishment.Schedule.Line;
import dev.headstart.report.spi.Page;
import dev.headstart.report.spi.ReportSection;
import java.util.List;

/** The section of {@code warehouse-retailer}. */
public final class WarehouseSection implements ReportSection<WarehouseRetailer, WarehousePlan> {
    @Override
    public ProblemType<WarehouseRetailer, WarehousePlan> problemType() {
        return WarehouseRetailer.TYPE;
    }

    @Override
    public void show(WarehouseRetailer problem, WarehousePlan plan, Page<WarehousePlan> page) {
        ScheduleView.show(plan, shown -> schedule(problem, shown), page);
    }

    private static Schedule schedule(WarehouseRetailer problem, WarehousePlan plan) {
        Line warehouse = Line.empty("Warehouse", problem.periods());
        plan.warehouseOrders()
                .forEach(order ->
                        warehouse.receive(order.period(), order.quantity().doubleValue()));
        RetailerLines retailers = new RetailerLines(problem.retailers(), problem.periods());
        for (WarehousePlan.Shipment shipment : plan.shipments()) {
            retailers.ship(
                    warehouse,
                    shipment.retailer(),
                    shipment.period(),
                    shipment.quantity().doubleValue());
        }
        return retailers.after(List.of(warehouse));
    }
}

package dev.headstart.files.internal.warehouse;

import dev.headstart.files.internal.echelon.PriceJson;
import dev.headstart.files.internal.echelon.RetailerJson;
import dev.headstart.files.internal.periods.PeriodJson;
import dev.headstart.files.spi.JsonMapping;
import dev.headstart.files.spi.JsonOutput;
import dev.headstart.files.spi.Members;
import dev.headstart.files.spi.Value;
import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Witness;
import dev.headstart.replenishment.echelon.DemandPrices;
import dev.headstart.replenishment.echelon.OrderTree;
import dev.headstart.replenishment.warehouse.WarehousePlan;
import dev.headstart.replenishment.warehouse.WarehouseRetailer;

/** The JSON of {@code warehouse-retailer}. */
public final class WarehouseMapping implements JsonMapping<WarehouseRetailer, WarehousePlan> {
    @Override
    public ProblemType<WarehouseRetailer, WarehousePlan> problemType() {
        return WarehouseRetailer.TYPE;
    }

    @Override
    public WarehouseRetailer readProblem(Value json) {
        Members problem = json.object("periods", "warehouse", "retailers");
        Members warehouse = problem.get("warehouse").object("orderCost", "holdingCost");
        WarehouseRetailer.Builder builder = WarehouseRetailer.builder(
                        problem.get("periods").integer())
                .warehouseOrderCost(PeriodJson.costs(warehouse.get("orderCost"), "The orderCost of the warehouse"))
                .warehouseHoldingCost(
                        PeriodJson.costs(warehouse.get("holdingCost"), "The holdingCost of the warehouse"));
        for (Value entry : problem.get("retailers").elements()) {
            builder.retailer(
                    entry.locate(() -> RetailerJson.read(entry.object("id", "orderCost", "holdingCost", "demand"))));
        }
        return builder.build();
    }

    @Override
    public void writeProblem(WarehouseRetailer problem, JsonOutput out) {
        out.put("periods", problem.periods()).startObject("warehouse");
        PeriodJson.put(out, "orderCost", problem.warehouseOrderCost(), problem.periods());
        PeriodJson.put(out, "holdingCost", problem.warehouseHoldingCost(), problem.periods());
        out.end().objects("retailers", problem.retailers(), place -> RetailerJson.write(place, problem.periods(), out));
    }

    @Override
    public WarehousePlan readPlan(WarehouseRetailer problem, Value json) {
        Members plan = json.object("warehouseOrders", "shipments");
        return WarehousePlan.of(
                plan.get("warehouseOrders").elements().stream()
                        .map(WarehouseMapping::order)
                        .toList(),
                plan.get("shipments").elements().stream()
                        .map(WarehouseMapping::shipment)
                        .toList());
    }

    private static WarehousePlan.Order order(Value json) {
        Members order = json.object("period", "quantity");
        return new WarehousePlan.Order(
                order.get("period").integer(), order.get("quantity").decimal());
    }

    private static WarehousePlan.Shipment shipment(Value json) {
        Members shipment = json.object("period", "retailer", "quantity");
        return new WarehousePlan.Shipment(
                shipment.get("period").integer(),
                shipment.get("retailer").text(),
                shipment.get("quantity").decimal());
    }

    @Override
    public void writePlan(WarehouseRetailer problem, WarehousePlan plan, JsonOutput out) {
        out.objects("warehouseOrders", plan.warehouseOrders(), order -> {
            out.put("period", order.period()).put("quantity", order.quantity());
        });
        out.objects("shipments", plan.shipments(), shipment -> {
            out.put("period", shipment.period())
                    .put("retailer", shipment.retailer())
                    .put("quantity", shipment.quantity());
        });
    }

    @Override
    public Witness readWitness(WarehouseRetailer problem, Value kind, Value json) {
        return new PriceJson().read(kind.choice(DemandPrices.KIND, OrderTree.KIND), json);
    }

    @Override
    public void writeWitness(WarehouseRetailer problem, Witness witness, JsonOutput out) {
        new PriceJson().write(witness, out);
    }
}

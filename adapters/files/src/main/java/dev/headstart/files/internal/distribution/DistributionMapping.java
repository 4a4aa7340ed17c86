package dev.headstart.files.internal.distribution;

import dev.headstart.files.internal.echelon.PriceJson;
import dev.headstart.files.internal.echelon.RetailerJson;
import dev.headstart.files.internal.facility.PlaceJson;
import dev.headstart.files.internal.ids.Numbering;
import dev.headstart.files.internal.periods.PeriodJson;
import dev.headstart.files.spi.JsonMapping;
import dev.headstart.files.spi.JsonOutput;
import dev.headstart.files.spi.Members;
import dev.headstart.files.spi.Value;
import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Witness;
import dev.headstart.replenishment.distribution.DistributionPlan;
import dev.headstart.replenishment.distribution.ProductionDistribution;
import dev.headstart.replenishment.distribution.UnreachableRetailer;
import dev.headstart.replenishment.distribution.Warehouse;
import dev.headstart.replenishment.echelon.DemandPrices;
import dev.headstart.replenishment.echelon.OrderTree;
import dev.headstart.replenishment.echelon.Retailer;
import java.util.List;

/** The JSON of {@code production-distribution}. */
public final class DistributionMapping implements JsonMapping<ProductionDistribution, DistributionPlan> {
    @Override
    public ProblemType<ProductionDistribution, DistributionPlan> problemType() {
        return ProductionDistribution.TYPE;
    }

    @Override
    public ProductionDistribution readProblem(Value json) {
        Members problem = json.object("periods", "distance", "warehouses", "retailers", "transportCosts");
        ProductionDistribution.Builder builder =
                ProductionDistribution.builder(problem.get("periods").integer());
        problem.find("distance").map(PlaceJson::readDistance).ifPresent(builder::distance);
        problem.get("warehouses").elements().forEach(entry -> builder.warehouse(entry.locate(() -> warehouse(entry))));
        problem.get("retailers").elements().forEach(entry -> builder.retailer(entry.locate(() -> retailer(entry))));
        problem.find("transportCosts")
                .ifPresent(
                        rows -> builder.transportCosts(PlaceJson.readMatrix(rows, ProductionDistribution.FORBIDDEN)));
        return builder.build();
    }

    private static Warehouse warehouse(Value json) {
        Members members = json.object("id", "orderCost", "x", "y", "lat", "lon", "node");
        Warehouse named = Warehouse.named(members.get("id").text());
        Warehouse priced = named.orderCost(PeriodJson.costs(members.get("orderCost"), "The orderCost of " + named));
        return PlaceJson.readPosition(members).map(priced::at).orElse(priced);
    }

    private static Retailer retailer(Value json) {
        Members members = json.object("id", "orderCost", "holdingCost", "demand", "x", "y", "lat", "lon", "node");
        Retailer retailer = RetailerJson.read(members);
        return PlaceJson.readPosition(members).map(retailer::at).orElse(retailer);
    }

    @Override
    public void writeProblem(ProductionDistribution problem, JsonOutput out) {
        out.put("periods", problem.periods());
        problem.distance().ifPresent(distance -> PlaceJson.write(distance, out));
        out.objects("warehouses", problem.warehouses(), place -> {
            PeriodJson.put(out.put("id", place.id()), "orderCost", place.orderCost(), problem.periods());
            place.position().ifPresent(position -> PlaceJson.write(position, out));
        });
        out.objects("retailers", problem.retailers(), place -> {
            RetailerJson.write(place, problem.periods(), out);
            place.position().ifPresent(position -> PlaceJson.write(position, out));
        });
        if (problem.distance().isEmpty()) {
            writeTransportCosts(problem, out);
        }
    }

    private static void writeTransportCosts(ProductionDistribution problem, JsonOutput out) {
        out.startArray("transportCosts");
        for (int retailer = 0; retailer < problem.retailers().size(); retailer++) {
            out.startArray();
            for (int warehouse = 0; warehouse < problem.warehouses().size(); warehouse++) {
                out.add(problem.transportCost(retailer, warehouse));
            }
            out.end();
        }
        out.end();
    }

    @Override
    public DistributionPlan readPlan(ProductionDistribution problem, Value json) {
        List<Value> shipments = json.object("shipments").get("shipments").elements();
        return DistributionPlan.of(
                shipments.stream().map(DistributionMapping::shipment).toList());
    }

    private static DistributionPlan.Shipment shipment(Value json) {
        Members shipment = json.object("period", "warehouse", "retailer", "quantity");
        return new DistributionPlan.Shipment(
                shipment.get("period").integer(),
                shipment.get("warehouse").text(),
                shipment.get("retailer").text(),
                shipment.get("quantity").decimal());
    }

    @Override
    public void writePlan(ProductionDistribution problem, DistributionPlan plan, JsonOutput out) {
        out.objects("shipments", plan.shipments(), shipment -> {
            out.put("period", shipment.period()).put("warehouse", shipment.warehouse());
            out.put("retailer", shipment.retailer()).put("quantity", shipment.quantity());
        });
    }

    @Override
    public Witness readWitness(ProductionDistribution problem, Value kind, Value json) {
        String name = kind.choice(DemandPrices.KIND, OrderTree.KIND, UnreachableRetailer.KIND);
        return name.equals(UnreachableRetailer.KIND)
                ? UnreachableRetailer.of(json.object("retailer").get("retailer").text())
                : priceJson(problem).read(name, json);
    }

    @Override
    public void writeWitness(ProductionDistribution problem, Witness witness, JsonOutput out) {
        if (witness instanceof UnreachableRetailer unreachable) {
            out.put("retailer", unreachable.retailer());
        } else {
            priceJson(problem).write(witness, out);
        }
    }

    private static PriceJson priceJson(ProductionDistribution problem) {
        return new PriceJson(new Numbering("warehouse", problem.warehouses(), Warehouse::id));
    }
}

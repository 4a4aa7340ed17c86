package dev.headstart.report.internal.replenishment;

import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Quantities;
import dev.headstart.replenishment.distribution.DistributionPlan;
import dev.headstart.replenishment.distribution.DistributionPlan.Shipment;
import dev.headstart.replenishment.distribution.ProductionDistribution;
import dev.headstart.replenishment.distribution.Warehouse;
import dev.headstart.replenishment.echelon.Retailer;
import dev.headstart.report.internal.location.Network;
import dev.headstart.report.internal.location.NetworkView;
import dev.headstart.report.internal.replenishment.Schedule.Line;
import dev.headstart.report.spi.Page;
import dev.headstart.report.spi.ReportSection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The section of {@code production-distribution}: the flows of the whole horizon, and then the calendar. */
public final class DistributionSection implements ReportSection<ProductionDistribution, DistributionPlan> {
    @Override
    public ProblemType<ProductionDistribution, DistributionPlan> problemType() {
        return ProductionDistribution.TYPE;
    }

    @Override
    public void show(ProductionDistribution problem, DistributionPlan plan, Page<DistributionPlan> page) {
        NetworkView.show(plan, shown -> network(problem, shown), page);
        ScheduleView.show(plan, shown -> schedule(problem, shown), page);
    }

    private static Network network(ProductionDistribution problem, DistributionPlan plan) {
        Network network = new Network(problem.distance());
        Set<String> used = plan.shipments().stream().map(Shipment::warehouse).collect(Collectors.toSet());
        Map<String, Integer> numbers = new HashMap<>();
        for (Warehouse warehouse : problem.warehouses()) {
            numbers.put(warehouse.id(), numbers.size());
            network.addSite(warehouse.id(), warehouse.position(), used.contains(warehouse.id()));
        }
        Map<String, Map<Integer, Double>> received = new HashMap<>();
        for (Shipment shipment : plan.shipments()) {
            received.computeIfAbsent(shipment.retailer(), id -> new TreeMap<>())
                    .merge(
                            Objects.requireNonNull(numbers.get(shipment.warehouse())),
                            shipment.quantity().doubleValue(),
                            Double::sum);
        }
        // A retailer without demand needs no shipment, and is not to be shown as unserved.
        List<Retailer> retailers = problem.retailers().stream()
                .filter(retailer -> !retailer.demand().isZero())
                .toList();
        for (int number = 0; number < retailers.size(); number++) {
            Retailer retailer = retailers.get(number);
            long demand = IntStream.range(0, problem.periods())
                    .mapToLong(retailer.demand()::scaledAt)
                    .sum();
            network.addCustomer(retailer.id(), retailer.position(), Quantities.toDouble(demand));
            for (Map.Entry<Integer, Double> source :
                    received.getOrDefault(retailer.id(), Map.of()).entrySet()) {
                network.deliver(number, source.getValue(), List.of(source.getKey()));
            }
        }
        return network;
    }

    private static Schedule schedule(ProductionDistribution problem, DistributionPlan plan) {
        Map<String, Line> warehouses = new LinkedHashMap<>();
        problem.warehouses().forEach(place -> warehouses.put(place.id(), Line.empty(place.id(), problem.periods())));
        RetailerLines retailers = new RetailerLines(problem.retailers(), problem.periods());
        for (Shipment shipment : plan.shipments()) {
            Line warehouse = Objects.requireNonNull(warehouses.get(shipment.warehouse()));
            warehouse.receive(shipment.period(), shipment.quantity().doubleValue());
            retailers.ship(
                    warehouse,
                    shipment.retailer(),
                    shipment.period(),
                    shipment.quantity().doubleValue());
        }
        return retailers.after(List.copyOf(warehouses.values()));
    }
}

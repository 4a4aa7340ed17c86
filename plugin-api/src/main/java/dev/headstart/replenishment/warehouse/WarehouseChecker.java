package dev.headstart.replenishment.warehouse;

import dev.headstart.internal.DirectedSum;
import dev.headstart.internal.Inputs;
import dev.headstart.internal.Threads;
import dev.headstart.problem.Checker;
import dev.headstart.problem.Evaluation;
import dev.headstart.problem.Proof;
import dev.headstart.problem.Quantities;
import dev.headstart.problem.Witness;
import dev.headstart.replenishment.echelon.internal.Network;
import dev.headstart.replenishment.echelon.internal.PriceCheck;
import dev.headstart.replenishment.echelon.internal.RetailerStock;
import dev.headstart.replenishment.internal.Horizon;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The checker of one warehouse with its retailers. */
final class WarehouseChecker implements Checker<WarehousePlan>, Threads.Borrower {
    private final WarehouseRetailer problem;
    private final Network network;
    private final PriceCheck priceCheck;

    WarehouseChecker(WarehouseRetailer problem) {
        this.problem = problem;
        network = new Network(
                problem.periods(),
                List.of(problem.warehouseOrderCost()),
                problem.warehouseHoldingCost(),
                problem.retailers(),
                (retailer, warehouse) -> 0);
        priceCheck = new PriceCheck(network);
    }

    @Override
    public void borrow(Threads lent) {
        priceCheck.borrow(lent);
    }

    @Override
    public Evaluation evaluate(WarehousePlan plan) {
        long[] ordered = ordered(plan);
        long[] shipped = new long[problem.periods()];
        RetailerStock retailers = new RetailerStock(problem.retailers(), problem.periods());
        for (WarehousePlan.Shipment shipment : plan.shipments()) {
            int retailer = Inputs.find(problem.positions(), shipment.retailer(), "retailer", "The plan");
            long quantity = retailers.receive(retailer, shipment.period(), shipment.quantity());
            shipped[shipment.period() - 1] += quantity;
        }
        List<String> violations = new ArrayList<>();
        DirectedSum ordering = new DirectedSum();
        DirectedSum holding = new DirectedSum();
        long stock = 0;
        for (int index = 0; index < ordered.length; index++) {
            ordering.add(ordered[index] > 0 ? problem.warehouseOrderCost().at(index) : 0);
            stock += ordered[index] - shipped[index];
            if (stock > 0) {
                holding.addProduct(
                        Quantities.toDouble(stock),
                        problem.warehouseHoldingCost().at(index));
            } else if (stock < 0 && violations.isEmpty()) {
                violations.add("The warehouse ships " + Quantities.format(-stock) + " more than it has in period "
                        + (index + 1) + ".");
            }
        }
        retailers.settle(violations);
        Map<String, Double> breakdown = new LinkedHashMap<>();
        breakdown.put("warehouseOrdering", ordering.nearest());
        breakdown.put("warehouseHolding", holding.nearest());
        breakdown.put("retailerOrdering", retailers.ordering());
        breakdown.put("retailerHolding", retailers.holding());
        return RetailerStock.verdict(breakdown, violations);
    }

    private long[] ordered(WarehousePlan plan) {
        long[] ordered = new long[problem.periods()];
        long total = 0;
        for (WarehousePlan.Order order : plan.warehouseOrders()) {
            int period = Horizon.requireWithin(order.period(), ordered.length, "The period of a warehouse order");
            long quantity = RetailerStock.scale(
                    order.quantity(), () -> "The quantity of the warehouse order in period " + period);
            total = Inputs.total(total, quantity, "The total of the warehouse orders");
            ordered[period - 1] += quantity;
        }
        return ordered;
    }

    @Override
    public Proof prove(Witness witness) {
        return priceCheck.prove(witness, problem.type().id());
    }

    @Override
    public Witness firstWitness() {
        return network.leastPrices();
    }
}

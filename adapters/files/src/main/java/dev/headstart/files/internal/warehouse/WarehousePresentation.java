package dev.headstart.files.internal.warehouse;

import dev.headstart.Solution;
import dev.headstart.files.internal.periods.PeriodJson;
import dev.headstart.files.spi.Phrases;
import dev.headstart.files.spi.Presentation;
import dev.headstart.files.spi.Result;
import dev.headstart.problem.ProblemType;
import dev.headstart.replenishment.baseline.Baselines;
import dev.headstart.replenishment.warehouse.WarehousePlan;
import dev.headstart.replenishment.warehouse.WarehouseRetailer;
import java.util.List;

/** The summary of {@code warehouse-retailer}. */
public final class WarehousePresentation implements Presentation<WarehouseRetailer, WarehousePlan> {
    @Override
    public ProblemType<WarehouseRetailer, WarehousePlan> problemType() {
        return WarehouseRetailer.TYPE;
    }

    @Override
    public String describe(WarehouseRetailer problem) {
        return Phrases.count(problem.retailers().size(), "retailer") + ", "
                + Phrases.count(problem.periods(), "period");
    }

    @Override
    public List<String> summary(WarehouseRetailer problem, Result<WarehousePlan> result) {
        Solution<WarehousePlan> solution = result.outcome().orElseThrow();
        List<String> periods = solution.plan().warehouseOrders().stream()
                .map(order -> Integer.toString(order.period()))
                .toList();
        Baselines baselines = Baselines.of(problem);
        double cost = solution.certificate().cost();
        return List.of(
                Phrases.count(periods.size(), "warehouse order")
                        + (periods.isEmpty()
                                ? ""
                                : (periods.size() == 1 ? " (period " : " (periods ") + Phrases.list(periods) + ")")
                        + " and " + Phrases.count(solution.plan().shipments().size(), "shipment") + ".",
                PeriodJson.saving(cost, baselines.lotForLot().orElseThrow(), "lot-for-lot"),
                PeriodJson.saving(cost, baselines.eachAlone().orElseThrow(), "planning each retailer alone"));
    }
}

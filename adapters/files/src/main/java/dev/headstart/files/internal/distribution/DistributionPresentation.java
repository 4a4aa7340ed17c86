package dev.headstart.files.internal.distribution;

import dev.headstart.Solution;
import dev.headstart.files.internal.periods.PeriodJson;
import dev.headstart.files.spi.Phrases;
import dev.headstart.files.spi.Presentation;
import dev.headstart.files.spi.Result;
import dev.headstart.problem.ProblemType;
import dev.headstart.replenishment.baseline.Baselines;
import dev.headstart.replenishment.distribution.DistributionPlan;
import dev.headstart.replenishment.distribution.ProductionDistribution;
import java.util.List;

/** The summary of {@code production-distribution}. */
public final class DistributionPresentation implements Presentation<ProductionDistribution, DistributionPlan> {
    @Override
    public ProblemType<ProductionDistribution, DistributionPlan> problemType() {
        return ProductionDistribution.TYPE;
    }

    @Override
    public String describe(ProductionDistribution problem) {
        return Phrases.count(problem.warehouses().size(), "warehouse") + ", "
                + Phrases.count(problem.retailers().size(), "retailer") + ", "
                + Phrases.count(problem.periods(), "period");
    }

    @Override
    public List<String> summary(ProductionDistribution problem, Result<DistributionPlan> result) {
        Solution<DistributionPlan> solution = result.outcome().orElseThrow();
        List<DistributionPlan.Order> orders = solution.plan().warehouseOrders();
        List<String> used = orders.stream()
                .map(DistributionPlan.Order::warehouse)
                .distinct()
                .toList();
        Baselines baselines = Baselines.of(problem);
        double cost = solution.certificate().cost();
        return List.of(
                Phrases.count(orders.size(), "warehouse order")
                        + (used.isEmpty() ? "" : " (at " + Phrases.list(used) + ")") + " and "
                        + Phrases.count(solution.plan().shipments().size(), "shipment") + ".",
                PeriodJson.saving(cost, baselines.lotForLot().orElseThrow(), "lot-for-lot"),
                PeriodJson.saving(cost, baselines.eachAlone().orElseThrow(), "planning each retailer alone"));
    }
}

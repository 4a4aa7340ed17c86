package dev.headstart.impl.replenishment.distribution;

import dev.headstart.replenishment.distribution.DistributionPlan;
import dev.headstart.replenishment.distribution.ProductionDistribution;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/** A first plan in which the same warehouses order at a fixed interval. It has no worst-case factor. */
public final class CadencePlan extends DistributionAlgorithm {
    /** For the service loader. */
    public CadencePlan() {
        super(
                "pdp-cadence",
                Role.byDefault(Stage.CONSTRUCT, 10),
                "A quick plan: the same warehouses order at a fixed interval.");
    }

    @Override
    public void run(ProductionDistribution problem, Run<DistributionPlan> run) {
        DistributionPlanner planner = DistributionPlanner.of(problem, run);
        run.offer(planner.plan(planner.firstOrders(run)));
    }
}

package dev.headstart.impl.replenishment.distribution;

import dev.headstart.replenishment.distribution.DistributionPlan;
import dev.headstart.replenishment.distribution.ProductionDistribution;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/** Local search over the warehouse orders, with a dynamic programme for each retailer. */
public final class DistributionSearch extends DistributionAlgorithm {
    /** For the service loader. */
    public DistributionSearch() {
        super(
                "pdp-search",
                Role.byDefault(Stage.IMPROVE, 10),
                "Local search over the warehouse orders, with each retailer planned exactly.");
    }

    @Override
    public void run(ProductionDistribution problem, Run<DistributionPlan> run) {
        DistributionPlanner.of(problem, run).search(run);
    }
}

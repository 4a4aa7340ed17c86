package dev.headstart.impl.replenishment.distribution;

import dev.headstart.replenishment.distribution.DistributionPlan;
import dev.headstart.replenishment.distribution.ProductionDistribution;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/** Branch and bound over the warehouse orders, with prices for each case as the witness. */
public final class DistributionBranching extends DistributionAlgorithm {
    /** For the service loader. */
    public DistributionBranching() {
        super(
                "pdp-branching",
                Role.byDefault(Stage.PROVE, 10),
                "Branch and bound over the warehouse orders; in earnest when a time limit or a gap is given.");
    }

    @Override
    public void run(ProductionDistribution problem, Run<DistributionPlan> run) {
        DistributionPlanner.of(problem, run).prove(run);
    }
}

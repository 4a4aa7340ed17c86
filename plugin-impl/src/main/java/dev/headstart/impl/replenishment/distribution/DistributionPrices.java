package dev.headstart.impl.replenishment.distribution;

import dev.headstart.replenishment.distribution.DistributionPlan;
import dev.headstart.replenishment.distribution.ProductionDistribution;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/** A bound from a price for each demand, found by the volume algorithm of Barahona and Anbil (2000). */
public final class DistributionPrices extends DistributionAlgorithm {
    /** For the service loader. */
    public DistributionPrices() {
        super("pdp-prices", Role.byDefault(Stage.BOUND, 20), "A bound from Lagrangian prices for the demands.");
    }

    @Override
    public void run(ProductionDistribution problem, Run<DistributionPlan> run) {
        DistributionPlanner.of(problem, run).bound(run);
    }
}

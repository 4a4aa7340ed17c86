package dev.headstart.impl.replenishment.distribution;

import dev.headstart.impl.catalogue.ListedAlgorithm;
import dev.headstart.replenishment.distribution.DistributionPlan;
import dev.headstart.replenishment.distribution.ProductionDistribution;
import dev.headstart.spi.Role;

/** What the algorithms for production and distribution have in common. */
abstract class DistributionAlgorithm extends ListedAlgorithm<ProductionDistribution, DistributionPlan> {
    DistributionAlgorithm(String id, Role role, String description) {
        super(ProductionDistribution.TYPE, id, role, description);
    }
}

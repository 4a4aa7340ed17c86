package dev.headstart.impl.replenishment.distribution;

import dev.headstart.problem.ProblemType;
import dev.headstart.replenishment.distribution.DistributionPlan;
import dev.headstart.replenishment.distribution.ProductionDistribution;
import dev.headstart.spi.Algorithm;
import dev.headstart.spi.Role;

/** What the algorithms for production and distribution have in common. */
abstract class DistributionAlgorithm implements Algorithm<ProductionDistribution, DistributionPlan> {
    private final String id;
    private final Role role;
    private final String description;

    DistributionAlgorithm(String id, Role role, String description) {
        this.id = id;
        this.role = role;
        this.description = description;
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final ProblemType<ProductionDistribution, DistributionPlan> problemType() {
        return ProductionDistribution.TYPE;
    }

    @Override
    public final Role role() {
        return role;
    }

    @Override
    public final String description() {
        return description;
    }
}

package dev.headstart.replenishment.distribution;

import dev.headstart.problem.Checker;
import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Sense;

/** The service behind {@link ProductionDistribution#TYPE}. */
public final class ProductionDistributionType implements ProblemType<ProductionDistribution, DistributionPlan> {
    /** For the service loader; use {@link ProductionDistribution#TYPE}. */
    public ProductionDistributionType() {}

    @Override
    public String id() {
        return "production-distribution";
    }

    @Override
    public Sense sense() {
        return Sense.MINIMISE;
    }

    @Override
    public Class<ProductionDistribution> problemClass() {
        return ProductionDistribution.class;
    }

    @Override
    public Checker<DistributionPlan> checker(ProductionDistribution problem) {
        return new DistributionChecker(problem);
    }
}

package dev.headstart.impl.replenishment.distribution;

import dev.headstart.impl.replenishment.echelon.Relaxation;
import dev.headstart.replenishment.distribution.DistributionPlan;
import dev.headstart.replenishment.distribution.ProductionDistribution;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;
import java.util.function.BooleanSupplier;

/** A rounding of the fractional warehouse orders, after which each retailer is planned exactly. */
abstract class DistributionRounding extends DistributionAlgorithm {
    /** The default run's roundings come first in the bound's stage: a bound that closes the gap ends the solve. */
    static final Role BEFORE_THE_BOUND = Role.byDefault(Stage.BOUND, 10);

    static final String CONDITION = " if order costs do not change over time and no detour beats the direct way.";

    private final double factor;

    DistributionRounding(String id, Role role, double factor, String description) {
        super(id, role, description);
        this.factor = factor;
    }

    /** The warehouse orders to place. In a hurry they may be worse than the factor allows. */
    abstract boolean[] round(FractionalPlan plan, BooleanSupplier hurry);

    /** Whether its proof covers the retailers' order costs. */
    boolean countsShipments() {
        return false;
    }

    @Override
    public Applicability applicability(ProductionDistribution problem) {
        return Preconditions.payingRetailer(problem)
                .map(place -> Applicability.no(
                        "It ignores the retailers' order costs, and " + place + " has one. Use pdp-retailer-orders."))
                .orElse(Applicability.applies());
    }

    @Override
    public final Promise promise(ProductionDistribution problem, Context context) {
        return Preconditions.factor(factor, problem, context);
    }

    @Override
    public final void run(ProductionDistribution problem, Run<DistributionPlan> run) {
        DistributionPlanner planner = DistributionPlanner.of(problem, run);
        Relaxation relaxation = planner.relaxation(run);
        if (run.shouldStop()) {
            Promise none = Promise.none("The solve was stopped before the fractional orders were rounded.");
            planner.offerRounding(relaxation.bestOrders(), none, run);
        } else {
            boolean withShipments =
                    countsShipments() && Preconditions.payingRetailer(problem).isPresent();
            boolean[] orders = round(FractionalPlan.of(planner.chain(), relaxation, withShipments), run::shouldStop);
            planner.offerRounding(orders, promise(problem, run), run);
        }
    }
}

package dev.headstart.impl.replenishment.distribution;

import dev.headstart.impl.replenishment.echelon.OrderSet;
import java.util.function.BooleanSupplier;

/**
 * The cheaper of {@link ExtraOrders} and {@link Filtering}: one overpays for orders, and the other for service.
 *
 * <p>Costs at most 2.767 times the LP under {@link Preconditions}, without retailers' order costs. Pedrosa (2014),
 * section 4.3.4.
 */
public final class CombinedRounding extends DistributionRounding {
    /** For the service loader. */
    public CombinedRounding() {
        super(
                "pdp-combined",
                BEFORE_THE_BOUND,
                2.767,
                "The better of extra orders and filtering: factor 2.767" + CONDITION);
    }

    @Override
    boolean[] round(FractionalPlan plan, BooleanSupplier hurry) {
        boolean[] extra = plan.chain.repair(new ExtraOrders().round(plan, hurry));
        if (hurry.getAsBoolean()) {
            return extra;
        }
        boolean[] filtered = plan.chain.repair(new Filtering().round(plan, hurry));
        OrderSet trial = new OrderSet(plan.chain);
        return trial.reset(extra) <= trial.reset(filtered) ? extra : filtered;
    }
}

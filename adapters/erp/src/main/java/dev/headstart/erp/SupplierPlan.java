package dev.headstart.erp;

import dev.headstart.Certificate;
import dev.headstart.Outcome;
import dev.headstart.erp.spi.PurchaseOrder;
import dev.headstart.erp.spi.Reference;
import dev.headstart.replenishment.baseline.Baselines;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.OrderPlan;
import java.util.List;

/** What one warehouse should buy from one supplier over the horizon. */
public final class SupplierPlan {
    private final Reference supplier;
    private final Reference warehouse;
    private final JointReplenishment problem;
    private final Outcome<OrderPlan> outcome;
    private final Baselines baselines;
    private final List<PurchaseOrder> orders;

    SupplierPlan(Basket basket, JointReplenishment problem, Outcome<OrderPlan> outcome, Baselines baselines) {
        supplier = basket.supplier;
        warehouse = basket.warehouse;
        this.problem = problem;
        this.outcome = outcome;
        this.baselines = baselines;
        orders = List.copyOf(basket.orders(outcome.orElseThrow().plan()));
    }

    /** Who sells. */
    public Reference supplier() {
        return supplier;
    }

    /** Where the goods go. */
    public Reference warehouse() {
        return warehouse;
    }

    /** The problem, in stock units and the company's currency. It lists the shortages. */
    public JointReplenishment problem() {
        return problem;
    }

    /** The outcome, which has a solution. */
    public Outcome<OrderPlan> outcome() {
        return outcome;
    }

    /** The plan's cost, bound and gap. */
    public Certificate certificate() {
        return outcome.orElseThrow().certificate();
    }

    /** The costs of simpler plans. */
    public Baselines baselines() {
        return baselines;
    }

    /** The orders by date, in purchase units and the supplier's currency. */
    public List<PurchaseOrder> orders() {
        return orders;
    }
}

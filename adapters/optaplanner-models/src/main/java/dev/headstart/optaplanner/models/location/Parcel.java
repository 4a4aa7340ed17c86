package dev.headstart.optaplanner.models.location;

import dev.headstart.location.facility.Customer;
import dev.headstart.problem.Quantities;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.domain.entity.PlanningEntity;
import org.optaplanner.core.api.domain.entity.PlanningPin;
import org.optaplanner.core.api.domain.lookup.PlanningId;
import org.optaplanner.core.api.domain.valuerange.ValueRangeProvider;
import org.optaplanner.core.api.domain.variable.PlanningVariable;

/**
 * What one depot delivers: the planning entity. It is a customer's whole demand, one of its redundant copies, or, where
 * demand may be split, a part of it.
 */
@PlanningEntity
public final class Parcel {
    @PlanningId
    private Integer id;

    private Order order;
    private long quantity;
    private double share;

    @PlanningPin
    private boolean pinned;

    @PlanningVariable(valueRangeProviderRefs = "reachable", nullable = true)
    private @Nullable Depot depot;

    @SuppressWarnings({"NullAway.Init", "unused"}) // For OptaPlanner's cloner, which sets every field.
    private Parcel() {}

    Parcel(int id, Order order, long quantity, @Nullable Depot depot) {
        this.id = id;
        this.order = order;
        this.quantity = quantity;
        this.depot = depot;
        share = order.share(quantity);
    }

    /** Whose demand it is. */
    public Customer customer() {
        return order.customer();
    }

    /** How much of it. */
    public BigDecimal quantity() {
        return Quantities.toDecimal(quantity);
    }

    /** The depots that may deliver it. */
    @ValueRangeProvider(id = "reachable")
    public List<Depot> getPossibleDepots() {
        return order.reachable();
    }

    /** The depot that delivers it; null if it goes unserved. */
    public @Nullable Depot getDepot() {
        return depot;
    }

    /** Sets the depot that delivers it. */
    public void setDepot(@Nullable Depot depot) {
        this.depot = depot;
    }

    /** Whether the solver must leave it as it is. */
    public boolean isPinned() {
        return pinned;
    }

    /** Sets whether the solver must leave it as it is. */
    public void setPinned(boolean pinned) {
        this.pinned = pinned;
    }

    Order order() {
        return order;
    }

    long scaledQuantity() {
        return quantity;
    }

    /** The cost in units of the soft score: of delivery from a depot, or else of the penalty, if there is one. */
    long costFrom(@Nullable Depot source) {
        return order.cost(source, share);
    }

    @Override
    public String toString() {
        return order.customer().id() + " (parcel " + id + ")";
    }
}

package dev.headstart.replenishment.joint;

import dev.headstart.internal.Inputs;
import dev.headstart.internal.Wording;
import dev.headstart.replenishment.PeriodCosts;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An inner node of the item tree: its order cost is paid once in each period in which any item below it is ordered.
 * Immutable: each setter returns a changed copy.
 */
public final class Family {
    private final String id;
    private final @Nullable String parent;
    private final PeriodCosts orderCost;

    private Family(String id, @Nullable String parent, PeriodCosts orderCost) {
        this.id = id;
        this.parent = parent;
        this.orderCost = orderCost;
    }

    /** A family directly below the joint order, at no cost. */
    public static Family named(String id) {
        return new Family(Inputs.id(id, "family"), null, PeriodCosts.ZERO);
    }

    /** Its name. */
    public String id() {
        return id;
    }

    /** The same below another family. */
    public Family parent(String familyId) {
        return new Family(id, familyId, orderCost);
    }

    /** The family above it. */
    public Optional<String> parent() {
        return Optional.ofNullable(parent);
    }

    /** The same with this order cost. */
    public Family orderCost(double cost) {
        return new Family(id, parent, PeriodCosts.of(cost, "The orderCost of " + this));
    }

    /** The same with an order cost for each period. */
    public Family orderCost(double... costs) {
        return new Family(id, parent, PeriodCosts.of(costs, "The orderCost of " + this));
    }

    /** The same with these order costs. */
    public Family orderCost(PeriodCosts costs) {
        return new Family(id, parent, costs);
    }

    /** The cost of ordering any of its items. */
    public PeriodCosts orderCost() {
        return orderCost;
    }

    @Override
    public String toString() {
        return "family " + Wording.quote(id);
    }
}

package dev.headstart.replenishment.distribution;

import dev.headstart.internal.Inputs;
import dev.headstart.internal.Wording;
import dev.headstart.location.Position;
import dev.headstart.replenishment.PeriodCosts;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A place that produces to order and keeps no stock. Immutable: each setter returns a changed copy. */
public final class Warehouse {
    private final String id;
    private final PeriodCosts orderCost;
    private final @Nullable Position position;

    private Warehouse(String id, PeriodCosts orderCost, @Nullable Position position) {
        this.id = id;
        this.orderCost = orderCost;
        this.position = position;
    }

    /** A warehouse that costs nothing. */
    public static Warehouse named(String id) {
        return new Warehouse(Inputs.id(id, "warehouse"), PeriodCosts.ZERO, null);
    }

    /** The same with this cost in each period in which it ships anything. */
    public Warehouse orderCost(double cost) {
        return orderCost(PeriodCosts.of(cost, "The orderCost of " + this));
    }

    /** The same with one order cost for each period. */
    public Warehouse orderCost(double... costs) {
        return orderCost(PeriodCosts.of(costs, "The orderCost of " + this));
    }

    /** The same with these order costs. */
    public Warehouse orderCost(PeriodCosts costs) {
        return new Warehouse(id, costs, position);
    }

    /** The cost of each period in which it ships anything. */
    public PeriodCosts orderCost() {
        return orderCost;
    }

    /** The same at a position. */
    public Warehouse at(Position place) {
        return new Warehouse(id, orderCost, place);
    }

    /** Where it is. */
    public Optional<Position> position() {
        return Optional.ofNullable(position);
    }

    /** Its name. */
    public String id() {
        return id;
    }

    @Override
    public String toString() {
        return "warehouse " + Wording.quote(id);
    }
}

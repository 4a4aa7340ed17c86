package dev.headstart.optaplanner.models.packing;

import dev.headstart.packing.bins.BinType;
import org.optaplanner.core.api.domain.lookup.PlanningId;

/** One bin of a type: the planning value. */
public final class Bin {
    @PlanningId
    private final Integer id;

    private final Hold hold;

    Bin(int id, Hold hold) {
        this.id = id;
        this.hold = hold;
    }

    /** Its type. */
    public BinType type() {
        return hold.type();
    }

    /** The cost of using it, in units of the medium score. */
    public long cost() {
        return hold.cost();
    }

    Hold hold() {
        return hold;
    }

    @Override
    public String toString() {
        return type().id() + " (bin " + id + ")";
    }
}

package dev.headstart.optaplanner.models.replenishment;

import java.util.OptionalInt;
import org.optaplanner.core.api.domain.lookup.PlanningId;

/** The planning value: a period in which to order, or one of the two ways to do without an order. */
public final class Slot {
    /** The index of the slot for which nothing is bought: stock has to meet the batch, unless it is a top-up. */
    static final int NO_ORDER = -1;

    /** The index of the slot of rejected demands. */
    static final int REJECTED = -2;

    @PlanningId
    @SuppressWarnings("unused") // OptaPlanner reads it when it solves on several threads.
    private final Integer id;

    private final int index;

    Slot(int index) {
        id = index;
        this.index = index;
    }

    /** The period of the order, from 1; empty if nothing is ordered. */
    public OptionalInt period() {
        return index < 0 ? OptionalInt.empty() : OptionalInt.of(index + 1);
    }

    /** Whether it stands for rejecting a demand. */
    public boolean isRejection() {
        return index == REJECTED;
    }

    int index() {
        return index;
    }

    @Override
    public String toString() {
        return switch (index) {
            case NO_ORDER -> "no order";
            case REJECTED -> "rejected";
            default -> "period " + (index + 1);
        };
    }
}

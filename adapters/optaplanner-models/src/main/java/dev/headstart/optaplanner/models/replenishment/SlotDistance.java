package dev.headstart.optaplanner.models.replenishment;

import org.optaplanner.core.impl.heuristic.selector.common.nearby.NearbyDistanceMeter;

/** Lets the tuned search prefer late orders, which hold little stock, and the slots without an order. */
public final class SlotDistance implements NearbyDistanceMeter<Batch, Slot> {
    /** For OptaPlanner. */
    public SlotDistance() {}

    @Override
    public double getNearbyDistance(Batch batch, Slot slot) {
        return slot.index() < 0 ? 0 : batch.lastIndex() - slot.index();
    }
}

package dev.headstart.optaplanner.models.internal;

import dev.headstart.optaplanner.models.replenishment.Batch;
import dev.headstart.optaplanner.models.replenishment.Slot;
import org.optaplanner.core.impl.heuristic.selector.common.nearby.NearbyDistanceMeter;

/** Lets the tuned search prefer late orders, which hold little stock, and the slots without an order. */
public final class SlotDistance implements NearbyDistanceMeter<Batch, Slot> {
    /** For OptaPlanner. */
    public SlotDistance() {}

    @Override
    public double getNearbyDistance(Batch batch, Slot slot) {
        int last = BatchOrder.lastPeriod(batch);
        return last - slot.period().orElse(last);
    }
}

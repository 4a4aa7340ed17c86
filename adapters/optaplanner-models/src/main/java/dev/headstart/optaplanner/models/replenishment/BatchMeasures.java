package dev.headstart.optaplanner.models.replenishment;

import java.util.Comparator;
import org.optaplanner.core.impl.heuristic.selector.common.nearby.NearbyDistanceMeter;

/** What the tuned search sorts batches and slots by. OptaPlanner needs public classes, which this one hides. */
final class BatchMeasures {
    private BatchMeasures() {}

    /** Lines up batches by the last period in which each can be ordered, so that a run of them can leave an order. */
    public static final class BatchOrder implements Comparator<Batch> {
        /** For OptaPlanner. */
        public BatchOrder() {}

        @Override
        public int compare(Batch first, Batch second) {
            return Integer.compare(lastPeriod(first), lastPeriod(second));
        }

        /** The last period in which it can be ordered; 0 if there is none. */
        static int lastPeriod(Batch batch) {
            return batch.getPossibleSlots().get(0).period().orElse(0);
        }
    }

    /** Lets the tuned search prefer late orders, which hold little stock, and the slots without an order. */
    public static final class SlotDistance implements NearbyDistanceMeter<Batch, Slot> {
        /** For OptaPlanner. */
        public SlotDistance() {}

        @Override
        public double getNearbyDistance(Batch batch, Slot slot) {
            int last = BatchOrder.lastPeriod(batch);
            return last - slot.period().orElse(last);
        }
    }
}

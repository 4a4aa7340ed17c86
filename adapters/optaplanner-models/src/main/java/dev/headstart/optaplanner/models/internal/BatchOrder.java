package dev.headstart.optaplanner.models.internal;

import dev.headstart.optaplanner.models.replenishment.Batch;
import java.util.Comparator;

/** Lines up an order's batches by the last period in which each can be ordered, so that a run of them can leave it. */
public final class BatchOrder implements Comparator<Batch> {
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

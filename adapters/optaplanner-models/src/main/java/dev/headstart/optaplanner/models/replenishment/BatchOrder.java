package dev.headstart.optaplanner.models.replenishment;

import java.util.Comparator;

/** Lines up an order's batches by the last period in which each can be ordered, so that a run of them can leave it. */
public final class BatchOrder implements Comparator<Batch> {
    /** For OptaPlanner. */
    public BatchOrder() {}

    @Override
    public int compare(Batch first, Batch second) {
        return Integer.compare(first.lastIndex(), second.lastIndex());
    }
}

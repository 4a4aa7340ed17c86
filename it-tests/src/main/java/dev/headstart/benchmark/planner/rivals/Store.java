package dev.headstart.benchmark.planner.rivals;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.domain.entity.PlanningEntity;
import org.optaplanner.core.api.domain.variable.PlanningVariable;

/** The planning entity. It may not share a warehouse with a rival. */
@PlanningEntity
public final class Store {
    int number;
    int goods;
    int[] unitCosts = {};
    BitSet rivals = new BitSet();

    @PlanningVariable(valueRangeProviderRefs = "warehouses")
    @Nullable
    Warehouse warehouse;

    /** For OptaPlanner's cloner, and the reader. */
    public Store() {}

    int supplyCost(@Nullable Warehouse from) {
        return from == null ? 0 : goods * unitCosts[from.number()];
    }

    @Override
    public String toString() {
        return "store " + (number + 1);
    }
}

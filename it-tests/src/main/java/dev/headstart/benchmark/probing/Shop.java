package dev.headstart.benchmark.probing;

import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.domain.entity.PlanningEntity;
import org.optaplanner.core.api.domain.variable.PlanningVariable;

/** A customer. */
@PlanningEntity
@ai.timefold.solver.core.api.domain.entity.PlanningEntity
public class Shop {
    double east;
    double north;
    long demand;

    @PlanningVariable
    @ai.timefold.solver.core.api.domain.variable.PlanningVariable
    @Nullable
    Depot depot;

    long distance() {
        return depot == null ? 0 : (long) Math.ceil(Math.hypot(east - depot.east, north - depot.north));
    }
}

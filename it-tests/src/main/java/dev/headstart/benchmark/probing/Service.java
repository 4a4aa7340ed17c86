package dev.headstart.benchmark.probing;

import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.domain.entity.PlanningEntity;
import org.optaplanner.core.api.domain.variable.PlanningVariable;

/** A process that needs a computer. */
@PlanningEntity
@ai.timefold.solver.core.api.domain.entity.PlanningEntity
public class Service {
    int cores;
    int memory;
    int bandwidth;

    @PlanningVariable
    @ai.timefold.solver.core.api.domain.variable.PlanningVariable
    @Nullable
    Computer computer;
}

package dev.headstart.timefold.hosting;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;

@PlanningEntity
public class Service {
    public int cores;
    public int memory;

    @PlanningVariable
    public Server server;
}

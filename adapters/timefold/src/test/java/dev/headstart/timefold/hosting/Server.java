package dev.headstart.timefold.hosting;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.InverseRelationShadowVariable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** A planning value with a shadow variable. */
@PlanningEntity
public class Server {
    public int cores;
    public int memory;
    public BigDecimal rent;

    @InverseRelationShadowVariable(sourceVariableName = "server")
    public List<Service> services = new ArrayList<>();

    int overload() {
        return Math.max(0, services.stream().mapToInt(service -> service.cores).sum() - cores)
                + Math.max(
                        0, services.stream().mapToInt(service -> service.memory).sum() - memory);
    }
}

package dev.headstart.benchmark.probing;

import java.util.ArrayList;
import java.util.List;
import org.optaplanner.core.api.domain.entity.PlanningEntity;
import org.optaplanner.core.api.domain.variable.InverseRelationShadowVariable;

/** A site, which knows its shops through a shadow variable. */
@PlanningEntity
@ai.timefold.solver.core.api.domain.entity.PlanningEntity
public class Depot {
    double east;
    double north;
    long rent;
    long capacity;

    @InverseRelationShadowVariable(sourceVariableName = "depot")
    @ai.timefold.solver.core.api.domain.variable.InverseRelationShadowVariable(sourceVariableName = "depot")
    List<Shop> shops = new ArrayList<>();

    long overload() {
        return Math.max(0, shops.stream().mapToLong(shop -> shop.demand).sum() - capacity);
    }
}

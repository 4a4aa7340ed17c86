package dev.headstart.optaplanner.retail;

import java.util.ArrayList;
import java.util.List;
import org.optaplanner.core.api.domain.entity.PlanningEntity;
import org.optaplanner.core.api.domain.lookup.PlanningId;
import org.optaplanner.core.api.domain.variable.InverseRelationShadowVariable;

/** A planning value with a shadow variable, so it is cloned with the solution. */
@PlanningEntity
public class Warehouse {
    @PlanningId
    public Integer id;

    public int rent;
    public int capacity;

    @InverseRelationShadowVariable(sourceVariableName = "warehouse")
    public List<Store> stores = new ArrayList<>();

    public int load() {
        return stores.stream().mapToInt(store -> store.demand).sum();
    }

    @Override
    public String toString() {
        return "W" + id;
    }
}

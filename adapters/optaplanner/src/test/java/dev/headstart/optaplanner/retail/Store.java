package dev.headstart.optaplanner.retail;

import java.util.List;
import org.optaplanner.core.api.domain.entity.PlanningEntity;
import org.optaplanner.core.api.domain.entity.PlanningPin;
import org.optaplanner.core.api.domain.lookup.PlanningId;
import org.optaplanner.core.api.domain.valuerange.ValueRangeProvider;
import org.optaplanner.core.api.domain.variable.PlanningVariable;

@PlanningEntity
public class Store {
    @PlanningId
    public Integer id;

    public int demand;
    public int[] distances;

    @PlanningPin
    public boolean pinned;

    @ValueRangeProvider(id = "candidates")
    public List<Warehouse> candidates;

    @PlanningVariable(valueRangeProviderRefs = "candidates")
    public Warehouse warehouse;

    @Override
    public String toString() {
        return "S" + id;
    }
}

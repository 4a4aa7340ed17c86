package dev.headstart.it.seeding;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.entity.PlanningPin;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import java.util.List;

/** An entity of both planners, which picks a numbered place from a range of its own. */
public abstract class Job {
    int id;
    boolean pinned;
    List<Integer> range;
    Integer place;

    public void setPlace(Integer value) {
        place = value;
    }

    @Override
    public String toString() {
        return "J" + id;
    }

    /** It must have a place. */
    @PlanningEntity
    @org.optaplanner.core.api.domain.entity.PlanningEntity
    public static class Required extends Job {
        @PlanningId
        @org.optaplanner.core.api.domain.lookup.PlanningId
        public Integer getId() {
            return id;
        }

        @PlanningPin
        @org.optaplanner.core.api.domain.entity.PlanningPin
        public boolean isPinned() {
            return pinned;
        }

        @ValueRangeProvider(id = "range")
        @org.optaplanner.core.api.domain.valuerange.ValueRangeProvider(id = "range")
        public List<Integer> getRange() {
            return range;
        }

        @PlanningVariable(valueRangeProviderRefs = "range")
        @org.optaplanner.core.api.domain.variable.PlanningVariable(valueRangeProviderRefs = "range")
        public Integer getPlace() {
            return place;
        }
    }

    /** It may stay without one. */
    @PlanningEntity
    @org.optaplanner.core.api.domain.entity.PlanningEntity
    public static class Dispensable extends Job {
        @PlanningPin
        @org.optaplanner.core.api.domain.entity.PlanningPin
        public boolean isPinned() {
            return pinned;
        }

        @ValueRangeProvider(id = "range")
        @org.optaplanner.core.api.domain.valuerange.ValueRangeProvider(id = "range")
        public List<Integer> getRange() {
            return range;
        }

        @PlanningVariable(valueRangeProviderRefs = "range", allowsUnassigned = true)
        @org.optaplanner.core.api.domain.variable.PlanningVariable(valueRangeProviderRefs = "range", nullable = true)
        public Integer getPlace() {
            return place;
        }
    }
}

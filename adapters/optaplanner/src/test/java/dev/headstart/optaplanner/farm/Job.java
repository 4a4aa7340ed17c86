package dev.headstart.optaplanner.farm;

import java.util.List;
import org.optaplanner.core.api.domain.entity.PlanningEntity;
import org.optaplanner.core.api.domain.entity.PlanningPin;
import org.optaplanner.core.api.domain.valuerange.ValueRangeProvider;
import org.optaplanner.core.api.domain.variable.PlanningVariable;

/** An entity, in a form that must have a host and one that need not. */
public abstract class Job {
    public int id;
    public long[] need;

    public boolean pinned;

    public List<Host> range;

    public Host host;

    @PlanningEntity
    public static class Required extends Job {
        @PlanningPin
        public boolean isPinned() {
            return pinned;
        }

        @ValueRangeProvider(id = "hosts")
        public List<Host> getRange() {
            return range;
        }

        @PlanningVariable(valueRangeProviderRefs = "hosts")
        public Host getHost() {
            return host;
        }

        public void setHost(Host value) {
            host = value;
        }
    }

    @PlanningEntity
    public static class Droppable extends Job {
        @PlanningPin
        public boolean isPinned() {
            return pinned;
        }

        @ValueRangeProvider(id = "hosts")
        public List<Host> getRange() {
            return range;
        }

        @PlanningVariable(valueRangeProviderRefs = "hosts", nullable = true)
        public Host getHost() {
            return host;
        }

        public void setHost(Host value) {
            host = value;
        }
    }
}

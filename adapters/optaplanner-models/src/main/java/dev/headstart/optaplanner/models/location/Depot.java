package dev.headstart.optaplanner.models.location;

import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.location.facility.Site;
import dev.headstart.location.facility.SiteStatus;
import org.optaplanner.core.api.domain.lookup.PlanningId;

/** A site that is not forced closed: the planning value. */
public final class Depot {
    @PlanningId
    @SuppressWarnings("unused") // OptaPlanner reads it when it solves on several threads.
    private final Integer id;

    private final int index;
    private final Site site;
    private final long openingCost;
    private final long capacity;

    Depot(FacilityLocation problem, int index, long openingCost) {
        id = index;
        this.index = index;
        this.openingCost = openingCost;
        site = problem.sites().get(index);
        capacity = problem.scaledCapacity(index);
    }

    /** The site that it stands for. */
    public Site site() {
        return site;
    }

    /** The cost of being open, in units of the soft score. */
    public long openingCost() {
        return openingCost;
    }

    int index() {
        return index;
    }

    long scaledCapacity() {
        return capacity;
    }

    boolean isForcedOpen() {
        return site.status() == SiteStatus.OPEN;
    }

    @Override
    public String toString() {
        return site.id();
    }
}

package dev.headstart.impl.location.facility.ascent;

import dev.headstart.impl.catalogue.ListedAlgorithm;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;

/** What the location algorithms with a factor have in common. */
public abstract class LocationAlgorithm extends ListedAlgorithm<FacilityLocation, Assignment> {
    /** Takes what a listing shows. */
    protected LocationAlgorithm(String id, Role role, String description) {
        super(FacilityLocation.TYPE, id, role, description);
    }

    /**
     * Offers the plan at once, and again with its promise once the preconditions are checked, which may take longer.
     * An algorithm that was cut short promises nothing.
     */
    protected final void offer(FacilityLocation problem, Run<Assignment> run, Assignment plan, boolean ended) {
        run.offer(plan);
        run.offer(plan, ended ? promise(problem, run) : OpenSites.CUT_SHORT);
    }
}

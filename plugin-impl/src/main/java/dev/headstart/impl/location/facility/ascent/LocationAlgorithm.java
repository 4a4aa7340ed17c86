package dev.headstart.impl.location.facility.ascent;

import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.problem.ProblemType;
import dev.headstart.spi.Algorithm;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;

/** What the location algorithms with a factor have in common. */
public abstract class LocationAlgorithm implements Algorithm<FacilityLocation, Assignment> {
    private final String id;
    private final Role role;
    private final String description;

    /** Takes what a listing shows. */
    protected LocationAlgorithm(String id, Role role, String description) {
        this.id = id;
        this.role = role;
        this.description = description;
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final ProblemType<FacilityLocation, Assignment> problemType() {
        return FacilityLocation.TYPE;
    }

    @Override
    public final Role role() {
        return role;
    }

    @Override
    public final String description() {
        return description;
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

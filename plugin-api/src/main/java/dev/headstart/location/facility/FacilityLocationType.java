package dev.headstart.location.facility;

import dev.headstart.problem.Checker;
import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Sense;

/** The service behind {@link FacilityLocation#TYPE}. */
public final class FacilityLocationType implements ProblemType<FacilityLocation, Assignment> {
    /** For the service loader; use {@link FacilityLocation#TYPE}. */
    public FacilityLocationType() {}

    @Override
    public String id() {
        return "facility-location";
    }

    @Override
    public Sense sense() {
        return Sense.MINIMISE;
    }

    @Override
    public Class<FacilityLocation> problemClass() {
        return FacilityLocation.class;
    }

    @Override
    public Checker<Assignment> checker(FacilityLocation problem) {
        return new NetworkChecker(problem, Thresholds.USUAL);
    }
}

package dev.headstart.location.continuous;

import dev.headstart.problem.Checker;
import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Sense;

/** The service behind {@link ContinuousLocation#TYPE}. */
public final class ContinuousLocationType implements ProblemType<ContinuousLocation, Siting> {
    /** For the service loader; use {@link ContinuousLocation#TYPE}. */
    public ContinuousLocationType() {}

    @Override
    public String id() {
        return "continuous-location";
    }

    @Override
    public Sense sense() {
        return Sense.MINIMISE;
    }

    @Override
    public Class<ContinuousLocation> problemClass() {
        return ContinuousLocation.class;
    }

    @Override
    public Checker<Siting> checker(ContinuousLocation problem) {
        return new SitingChecker(problem);
    }
}

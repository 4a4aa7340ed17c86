package dev.headstart.location.multilevel;

import dev.headstart.problem.Checker;
import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Sense;

/** The service behind {@link MultilevelLocation#TYPE}. */
public final class MultilevelLocationType implements ProblemType<MultilevelLocation, Routing> {
    /** For the service loader; use {@link MultilevelLocation#TYPE}. */
    public MultilevelLocationType() {}

    @Override
    public String id() {
        return "multilevel-location";
    }

    @Override
    public Sense sense() {
        return Sense.MINIMISE;
    }

    @Override
    public Class<MultilevelLocation> problemClass() {
        return MultilevelLocation.class;
    }

    @Override
    public Checker<Routing> checker(MultilevelLocation problem) {
        return new RoutingChecker(problem);
    }
}

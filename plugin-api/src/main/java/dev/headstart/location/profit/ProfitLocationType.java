package dev.headstart.location.profit;

import dev.headstart.problem.Checker;
import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Sense;

/** The service behind {@link ProfitLocation#TYPE}. */
public final class ProfitLocationType implements ProblemType<ProfitLocation, Selection> {
    /** For the service loader; use {@link ProfitLocation#TYPE}. */
    public ProfitLocationType() {}

    @Override
    public String id() {
        return "profit-location";
    }

    @Override
    public Sense sense() {
        return Sense.MAXIMISE;
    }

    @Override
    public Class<ProfitLocation> problemClass() {
        return ProfitLocation.class;
    }

    @Override
    public Checker<Selection> checker(ProfitLocation problem) {
        return new SelectionChecker(problem);
    }
}

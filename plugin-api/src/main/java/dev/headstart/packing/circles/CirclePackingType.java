package dev.headstart.packing.circles;

import dev.headstart.problem.Checker;
import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Sense;

/** The service behind {@link CirclePacking#TYPE}. */
public final class CirclePackingType implements ProblemType<CirclePacking, Layout> {
    /** For the service loader; use {@link CirclePacking#TYPE}. */
    public CirclePackingType() {}

    @Override
    public String id() {
        return "circle-packing";
    }

    @Override
    public Sense sense() {
        return Sense.MINIMISE;
    }

    @Override
    public Class<CirclePacking> problemClass() {
        return CirclePacking.class;
    }

    @Override
    public Checker<Layout> checker(CirclePacking problem) {
        return new CircleChecker(problem);
    }
}

package dev.headstart.packing.bins;

import dev.headstart.problem.Checker;
import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Sense;

/** The service behind {@link BinPacking#TYPE}. */
public final class BinPackingType implements ProblemType<BinPacking, Packing> {
    /** For the service loader; use {@link BinPacking#TYPE}. */
    public BinPackingType() {}

    @Override
    public String id() {
        return "bin-packing";
    }

    @Override
    public Sense sense() {
        return Sense.MINIMISE;
    }

    @Override
    public Class<BinPacking> problemClass() {
        return BinPacking.class;
    }

    @Override
    public Checker<Packing> checker(BinPacking problem) {
        return new BinChecker(problem);
    }
}

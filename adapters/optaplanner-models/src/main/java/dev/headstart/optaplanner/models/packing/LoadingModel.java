package dev.headstart.optaplanner.models.packing;

import dev.headstart.optaplanner.models.Formulation;
import dev.headstart.optaplanner.models.PlanningModel;
import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.Packing;
import dev.headstart.problem.ProblemType;

/** Bin packing for OptaPlanner: each {@link Piece} picks a {@link Bin}, and a bin in use is paid for. */
public final class LoadingModel implements PlanningModel<BinPacking, Packing, Loading> {
    /** The model. It has no state. */
    public LoadingModel() {}

    @Override
    public ProblemType<BinPacking, Packing> problemType() {
        return BinPacking.TYPE;
    }

    @Override
    public Formulation<Packing, Loading> formulate(BinPacking problem) {
        return new LoadingFormulation(problem);
    }
}

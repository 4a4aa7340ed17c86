package dev.headstart.impl.packing.bins;

import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.Packing;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Context;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/**
 * Solves the pattern LP for bins of different size, cost and supply, rounds it, and dives from it.
 *
 * <p>With unlimited supply it costs at most the LP's value plus the dearest bin for each different size. That needs the
 * LP solved, so it is stated only where the checked bound confirms it. Gilmore and Gomory (1961).
 */
public final class VariableColumnGeneration extends BinAlgorithm {
    /** For the service loader. */
    public VariableColumnGeneration() {
        super(
                "variable-bin-column-generation",
                Role.byDefault(Stage.ROUND, 50),
                "Rounds the pattern LP for mixed bins and dives from it: with unlimited supply, at most the optimum plus"
                        + " the dearest bin for each size.");
    }

    @Override
    public Applicability applicability(BinPacking problem) {
        return PatternProgram.applicability(problem);
    }

    @Override
    public Promise promise(BinPacking problem, Context context) {
        return LpRounding.promise(Instance.of(problem, context));
    }

    @Override
    public void run(BinPacking problem, Run<Packing> run) {
        LpRounding.takeTurn(id(), begin(problem, run), run);
    }
}

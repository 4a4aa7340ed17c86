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
 * Solves the pattern LP for equal bins in any number of dimensions, rounds it, and dives from it.
 *
 * <p>Uses at most the LP's bins plus one for each different size. That needs the LP solved, so it is stated only where
 * the checked bound confirms it. Pseudo-polynomial for each round of pricing. Gilmore and Gomory (1961).
 */
public final class ColumnGeneration extends BinAlgorithm {
    /** For the service loader. */
    public ColumnGeneration() {
        super(
                "bin-column-generation",
                Role.byDefault(Stage.ROUND, 40),
                "Rounds the pattern LP and dives from it: with equal bins, at most the optimum plus one bin for each size.");
    }

    @Override
    public Applicability applicability(BinPacking problem) {
        return Instance.differentBins(problem) <= 1
                ? PatternProgram.applicability(problem)
                : Applicability.no("It needs bins of one capacity and cost. Maybe use variable-bin-column-generation.");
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

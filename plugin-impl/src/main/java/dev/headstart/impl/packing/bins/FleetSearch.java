package dev.headstart.impl.packing.bins;

import dev.headstart.impl.ortools.Natives;
import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.Packing;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/**
 * Looks for the cheapest fleet, a whole number of bins of each type, for which the pattern LP has a solution, and dives
 * into it. Each fleet that is too small gives prices that rule it out, and these are the witness. With few bins of
 * several types this closes most of the gap that the LP leaves. No factor. A decomposition after Benders (1962).
 */
public final class FleetSearch extends BinAlgorithm {
    private static final int MOST_TYPES = 16;
    private static final int MOST_KINDS = 300;

    /** For the service loader. */
    public FleetSearch() {
        super(
                "bin-fleet-search",
                Role.byDefault(Stage.ROUND, 60),
                "Finds the cheapest whole numbers of bins that the pattern LP can fill, for a bound and for dives.");
    }

    @Override
    public Applicability applicability(BinPacking problem) {
        long types = Instance.differentBins(problem);
        return types >= 2 && types <= MOST_TYPES
                ? Instance.hasFewSizes(problem, MOST_KINDS)
                : Applicability.no("It chooses among 2 to " + MOST_TYPES
                        + " bins of different capacity or cost, but the problem has " + types + ".");
    }

    @Override
    public void run(BinPacking problem, Run<Packing> run) {
        Instance instance = begin(problem, run);
        if (instance.kinds > 0 && !run.shouldStop() && Natives.areAvailable(run)) {
            PatternProgram program = PriceAscent.program(instance, run);
            if (run.shared(Fleets.class, () -> new Fleets(instance, program)).advance(run)) {
                run.again();
            }
        }
    }
}

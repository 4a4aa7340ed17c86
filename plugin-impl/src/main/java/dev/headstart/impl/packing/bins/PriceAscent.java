package dev.headstart.impl.packing.bins;

import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.Packing;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;

/**
 * Column generation and dives in pure Java, with the pattern LP solved roughly by a {@link ProximalMaster}. Its prices
 * come within about 0.1% of the LP's bound, and its loads give the simplex method a start near the end. No factor.
 */
public final class PriceAscent extends BinAlgorithm {
    private static final long ROOT_WORK = 2_000_000_000;
    private static final long DIVE_WORK = 1_000_000_000;

    private record Shared(PatternProgram program) {}

    /** For the service loader. */
    public PriceAscent() {
        super(
                "bin-price-ascent",
                Role.byDefault(Stage.ROUND, 30),
                "Solves the pattern LP roughly in pure Java, for a bound and for dives.");
    }

    @Override
    public Applicability applicability(BinPacking problem) {
        return PatternProgram.applicability(problem);
    }

    @Override
    public void run(BinPacking problem, Run<Packing> run) {
        Instance instance = begin(problem, run);
        if (instance.kinds == 0 || instance.types == 0 || run.shouldStop()) {
            return;
        }
        PatternProgram program = program(instance, run);
        if (run.turn() > 0 && !program.rootIsSolved()) {
            program.solveRoot(run, ROOT_WORK / 2);
        }
        program.dive(run, DIVE_WORK * Math.min(4, 1 + run.turn() / 2));
        run.again();
    }

    /** The solve's one program with a rough master, after a first turn at its LP. */
    static PatternProgram program(Instance instance, Run<Packing> run) {
        return run.shared(Shared.class, () -> {
                    PatternProgram program =
                            new PatternProgram(Incumbent.of(instance, run).copy(run), ProximalMaster::new);
                    program.solveRoot(run, ROOT_WORK);
                    return new Shared(program);
                })
                .program();
    }
}

package dev.headstart.impl.packing.bins;

import dev.headstart.impl.ortools.Natives;
import dev.headstart.packing.bins.Packing;
import dev.headstart.spi.Promise;
import dev.headstart.spi.Run;
import java.util.Arrays;

/** What both column generation algorithms do: solve the pattern LP on OR-Tools, round it up, and dive. */
final class LpRounding {
    /** With more rows than this the simplex method is too slow to gain on the rough master. */
    private static final int MOST_ROWS = 1000;

    private static final long TURN = 1_000_000_000;

    private record Shared(String owner, PatternProgram program) {}

    private LpRounding() {}

    /** A vertex of the LP uses at most one load for each kind, so rounding up adds less than a bin for each. */
    static Promise promise(Instance instance) {
        for (int type = 0; instance.types > 1 && type < instance.types; type++) {
            if (instance.isLimited(type)) {
                String id = instance.problem
                        .bins()
                        .get(instance.binsOfType[type][0])
                        .id();
                return Promise.none("Rounding the LP up has a guarantee only with unlimited bins, but the supply of \""
                        + id + "\" is limited.");
            }
        }
        double dearest = Arrays.stream(instance.costs).max().orElse(0);
        return Promise.factor(1, "Gilmore and Gomory (1961)")
                .plus(instance.kinds * dearest)
                .onlyIfChecked();
    }

    /** Takes a turn for an algorithm, unless the other one is doing the same work in this solve. */
    static void takeTurn(String algorithm, Instance instance, Run<Packing> run) {
        if (instance.kinds > 0 && instance.types > 0 && !run.shouldStop()) {
            generate(algorithm, instance, run);
        }
        offerBest(instance, run);
    }

    private static void generate(String algorithm, Instance instance, Run<Packing> run) {
        PatternProgram rough = PriceAscent.program(instance, run);
        if (instance.kinds <= MOST_ROWS && Natives.areAvailable(run)) {
            Shared shared = run.shared(
                    Shared.class, () -> new Shared(algorithm, new PatternProgram(rough, SimplexMaster::new)));
            if (!shared.owner().equals(algorithm)) {
                return;
            }
            // Each turn begins with a new LP, whose first solve is the longest, so later turns are longer.
            long work = TURN * Math.min(4, 1 + run.turn());
            if (!shared.program().rootIsSolved()) {
                shared.program().solveRoot(run, work);
            }
            if (shared.program().rootIsSolved()) {
                shared.program().dive(run, work);
            }
            run.again();
        } else if (!rough.hasDived()) {
            rough.dive(run, TURN);
        }
    }

    /** The guarantee passes to the best plan, which is at least as good as the rounded one. */
    private static void offerBest(Instance instance, Run<Packing> run) {
        Promise promise = promise(instance);
        if (promise.obstacle().isEmpty() && run.bestCost() > run.bound() + promise.additive()) {
            promise = Promise.none("The guarantee of column generation needs its LP solved, and the checked bound"
                    + " does not confirm it.");
        }
        if (run.best().isPresent()) {
            run.offer(run.best().get(), promise);
        }
    }
}

package dev.headstart.planner.internal.probing;

import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** A learnt model as one of Headstart's problems, and the way back. */
interface Statement<L extends Plan> {
    Problem<L> problem();

    /** The plan of a placement that gives each entity a value. */
    L planOf(int[] placement);

    int[] placementOf(L plan);

    /** What the cost level has on top of the problem's cost; empty if the problem is only a likeness of it. */
    OptionalDouble offset();

    /** The best fit. Where room is short, entities may stay out against the rules, at a price above all else. */
    static Statement<?> of(Learnt learnt, boolean isShort) {
        int capacities = learnt.rules().capacities().size();
        if (capacities > 1) {
            return new BinStatement(learnt, isShort);
        }
        boolean isPlainPacking = capacities == 1
                && !isShort
                && !learnt.costs().pairsDiffer()
                && learnt.rules().allowed().count() == (long) learnt.entities() * learnt.values()
                && IntStream.range(0, learnt.entities()).noneMatch(learnt::isOptional);
        return isPlainPacking ? new BinStatement(learnt, false) : new SiteStatement(learnt, isShort);
    }
}

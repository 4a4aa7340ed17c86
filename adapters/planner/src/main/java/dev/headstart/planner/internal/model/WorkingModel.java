package dev.headstart.planner.internal.model;

import dev.headstart.binding.ScoreLevel;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A planner's working solution with its score director. For one thread.
 *
 * @param <S> the planning solution
 */
public interface WorkingModel<S> {
    /** The working solution. */
    S solution();

    /** The genuine planning variables of all entity classes. */
    List<Variable> variables();

    /** The levels of the score, from the hardest. */
    List<ScoreLevel> levels();

    /** How many of the first levels decide whether a solution is feasible. */
    int hardLevelCount();

    /** The score, with the shadow variables brought up to date. */
    PlannerScore score();

    /**
     * What each constraint adds to each level now, by the constraint's id. A constraint without a match may be missing.
     * Where the score director tracks no matches, the whole score is one entry.
     */
    Map<String, double[]> constraintTotals();

    /**
     * Does some work on a clone with a score director of its own. The clone has other entities, in the same order, and
     * the same problem facts.
     *
     * @param tracksConstraints whether {@link #constraintTotals()} is wanted, which slows scoring down
     */
    <R> R onScratch(boolean tracksConstraints, Function<WorkingModel<S>, R> work);
}

package dev.headstart.files.spi;

import dev.headstart.Claim;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Witness;
import java.util.List;

/**
 * What one problem type adds to a summary and to a solution file. An optional service that keeps no state.
 *
 * @param <P> the problems
 * @param <L> their plans
 */
public interface Presentation<P extends Problem<L>, L extends Plan> {
    /** The type that this presents. */
    ProblemType<P, L> problemType();

    /** The problem in a phrase, such as "60 sites, 500 customers". */
    String describe(P problem);

    /** A few lines on the plan, for a person; cost, bound and gap are shown already. Asked only if there is a plan. */
    List<String> summary(P problem, Result<L> result);

    /**
     * The what-if figures of a feasible plan, in the order in which to show them.
     *
     * @param witness a checked witness
     * @param bound the bound that it proves
     */
    default List<Alternative> whatIf(P problem, L plan, Witness witness, double bound) {
        return List.of();
    }

    /** Whether {@link #whatIf} takes so little time that a report shows it unasked. */
    default boolean isWhatIfCheap(P problem) {
        return true;
    }

    /** The names of all members that {@link #writeExtras} may write. */
    default List<String> extraMembers() {
        return List.of();
    }

    /** Adds members to the top level of a solution file. Asked only if there is a plan. */
    default void writeExtras(P problem, Result<L> result, JsonOutput out) {}

    /**
     * One sentence for each figure among a saved solution's extra members that its plan and witness do not support.
     * Asked only once the claim itself has been found valid, and only if it has a plan.
     */
    default List<String> checkExtras(P problem, Claim<L> claim, Members solution) {
        return List.of();
    }
}

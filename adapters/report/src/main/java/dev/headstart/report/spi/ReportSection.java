package dev.headstart.report.spi;

import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import dev.headstart.problem.ProblemType;

/**
 * The pictures and tables of one problem type. An optional service that keeps no state: without it, a report still has
 * the cost, the bound, their history and the cost by kind.
 *
 * @param <P> the problems
 * @param <L> their plans
 */
public interface ReportSection<P extends Problem<L>, L extends Plan> {
    /** The type that this shows. */
    ProblemType<P, L> problemType();

    /** Adds what there is to show of a plan. Asked only for a plan that the checker has found feasible. */
    void show(P problem, L plan, Page<L> page);
}

package dev.headstart.files.internal.spreadsheet;

import dev.headstart.files.table.Sheet;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import dev.headstart.problem.ProblemType;
import java.util.List;

/**
 * The tables of one problem type and of its plans. An optional service that keeps no state.
 *
 * @param <P> the problems
 * @param <L> their plans
 */
public interface TableMapping<P extends Problem<L>, L extends Plan> {
    /** The type that this maps. */
    ProblemType<P, L> problemType();

    /** Whether the names of the tables say that they hold a problem of this type. */
    boolean recognises(Tables tables);

    /** Reads a problem. Find all tables before reading any: each may tell how the others spell numbers and dates. */
    P readProblem(Tables tables);

    /** Tables from which {@link #readProblem} reads this problem. */
    List<Sheet> writeProblem(P problem);

    /** A small problem for a user to start from, with the columns that are worth knowing. */
    List<Sheet> template();

    /** A plan for a person. The first table holds all of it, and any others are views. */
    List<Sheet> writePlan(P problem, L plan);

    /** Reads a plan from the first table of {@link #writePlan}, or from one typed like it. */
    L readPlan(P problem, Tables tables);
}

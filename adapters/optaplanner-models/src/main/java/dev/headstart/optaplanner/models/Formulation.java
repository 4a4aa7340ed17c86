package dev.headstart.optaplanner.models;

import dev.headstart.problem.Plan;
import org.optaplanner.core.config.solver.SolverConfig;

/**
 * One problem as OptaPlanner sees it. Each call returns a new object, which the caller may change.
 *
 * @param <L> the problem's plans
 * @param <S> the planning solution
 */
public interface Formulation<L extends Plan, S> {
    /** A planning solution with nothing decided. */
    S unsolved();

    /** A planning solution that holds a feasible plan. */
    S solutionOf(L plan);

    /** The plan that a planning solution holds, feasible or not. */
    L planOf(S solution);

    /** A configuration with its phases listed and no termination. */
    SolverConfig solverConfig(Search search);

    /** What that configuration does, and where the model departs from the problem, in sentences for a person. */
    String describe(Search search);
}

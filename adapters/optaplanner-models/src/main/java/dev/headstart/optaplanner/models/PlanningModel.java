package dev.headstart.optaplanner.models;

import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import dev.headstart.problem.ProblemType;

/**
 * An OptaPlanner model for one type of problem. Models are services with a public constructor without arguments.
 *
 * @param <P> the problems that it takes
 * @param <L> their plans
 * @param <S> its planning solution
 */
public interface PlanningModel<P extends Problem<L>, L extends Plan, S> {
    /** The type of problem that it takes. */
    ProblemType<P, L> problemType();

    /**
     * States one problem in this model.
     *
     * @throws InvalidInputException if the problem has a rule that the model cannot hold
     */
    Formulation<L, S> formulate(P problem);
}

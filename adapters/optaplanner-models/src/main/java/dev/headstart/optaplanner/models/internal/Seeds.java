package dev.headstart.optaplanner.models.internal;

import dev.headstart.problem.Evaluation;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;

/** The condition on a plan from which a planning solution is made. */
public final class Seeds {
    private Seeds() {}

    /** Refuses a plan that breaks a rule, since no planning solution may be able to hold it. */
    public static <L extends Plan> void requireFeasible(Problem<L> problem, L plan) {
        Evaluation evaluation = problem.type().checkerFor(problem).evaluate(plan);
        if (!evaluation.isFeasible()) {
            throw new InvalidInputException("A planning solution can only be made from a feasible plan. "
                    + evaluation.violations().get(0) + " Maybe start from unsolved() instead.");
        }
    }
}

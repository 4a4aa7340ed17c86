package dev.headstart.binding;

import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import java.util.Optional;

/**
 * Describes any model as any problem, a third party's included: you build the problem, and you write its plan back.
 *
 * <p>The bound holds for the score only if every solution that obeys the score's rules stands for a feasible plan of
 * the problem. For a problem that maximises, the cost level is the profit itself, and {@link ScoreRelation#AT_LEAST}
 * says that the score shows at most the plan's profit.
 *
 * @param <S> the planning solution
 * @param <L> the problem's plans
 */
public non-sealed interface ProblemBinding<S, L extends Plan> extends Binding<S> {
    /** The problem that the solution poses. It need not know about pins, but the seed is better if it does. */
    Problem<L> problem(S solution);

    /** Gives the solution a plan of that problem. Change its planning variables only through {@code variables}. */
    void write(S solution, L plan, Variables variables);

    /**
     * The plan that the solution has now; empty if it has none. It is asked only when every variable that needs a value
     * has one. With it Headstart starts from the solver's plan, and checks the binding on plans near its own.
     */
    default Optional<L> read(S solution) {
        return Optional.empty();
    }

    /** How many units of the score one unit of the problem's cost is, such as 100 for a score in cents. */
    default double scoreUnitsPerCost(S solution) {
        return 1;
    }
}

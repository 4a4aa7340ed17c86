package dev.headstart.timefold;

import ai.timefold.solver.core.api.solver.SolverFactory;
import dev.headstart.Options;
import dev.headstart.binding.Binding;
import dev.headstart.binding.Verdict;
import dev.headstart.planner.internal.seeding.Judge;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.timefold.internal.DirectorModel;

/**
 * Proves how far any planning solution is from the best one. The solver need not have a {@link HeadstartPhase}, nor the
 * solution a field for the result. Immutable and thread-safe.
 *
 * @param <S> the planning solution
 */
public final class Certifier<S> {
    private final SolverFactory<S> factory;
    private final Judge<S> judge;

    private Certifier(SolverFactory<S> factory, Binding<S> binding) {
        this.factory = factory;
        judge = new Judge<>(binding);
    }

    /** A certifier for the model and score of this factory's solvers. */
    public static <S> Certifier<S> of(SolverFactory<S> factory, Binding<S> binding) {
        return new Certifier<>(factory, binding);
    }

    /** Certifies with the default effort, on one thread. */
    public Verdict certify(S solution) {
        return certify(solution, judge.defaults());
    }

    /**
     * Solves the solution's problem for a bound, and measures the solution against it. The solution is not changed.
     * Without a time limit, this takes ten seconds at most.
     *
     * @throws InvalidInputException if the score contradicts the binding
     */
    public Verdict certify(S solution, Options options) {
        return DirectorModel.onClone(factory, solution, model -> judge.certify(model, options));
    }
}

package dev.headstart.timefold;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.domain.variable.supply.Demand;
import ai.timefold.solver.core.impl.domain.variable.supply.Supply;
import ai.timefold.solver.core.impl.domain.variable.supply.SupplyManager;
import ai.timefold.solver.core.impl.phase.event.PhaseLifecycleListenerAdapter;
import ai.timefold.solver.core.impl.phase.scope.AbstractStepScope;
import ai.timefold.solver.core.impl.score.director.InnerScore;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import ai.timefold.solver.core.impl.solver.AbstractSolver;
import ai.timefold.solver.core.impl.solver.scope.SolverScope;
import dev.headstart.planner.internal.seeding.GapStop;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.timefold.internal.DirectorModel;
import java.lang.reflect.Field;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Ends a solver at a proven gap.
 *
 * <p>Timefold's terminations are sealed, and a SolverManager does not hand out its solvers. But the condition that a
 * phase is given holds the scope of its step, which leads to the solver. A listener cannot leave a solver during an
 * event, so each solver keeps one, among the supplies of its score director.
 */
final class GapWatch<S> extends PhaseLifecycleListenerAdapter<S> implements Supply {
    private record Key<S>(AbstractSolver<S> solver) implements Demand<GapWatch<S>> {
        @Override
        public GapWatch<S> createExternalizedSupply(SupplyManager manager) {
            GapWatch<S> watch = new GapWatch<>();
            solver.addPhaseLifecycleListener(watch);
            return watch;
        }
    }

    private @Nullable GapStop rule;
    private @Nullable InnerScore<?> judged;

    static <S> GapWatch<S> of(ScoreDirector<S> director, BooleanSupplier isPhaseTerminated) {
        return ((InnerScoreDirector<S, ?>) director).getSupplyManager().demand(new Key<S>(solverOf(isPhaseTerminated)));
    }

    @SuppressWarnings("unchecked") // It is the solver that runs the phase.
    private static <S> AbstractSolver<S> solverOf(BooleanSupplier condition) {
        String message = "The Headstart phase has stopSolverAtGap, but cannot reach its solver in this Timefold."
                + " Maybe use Timefold 1.32 on a JVM, or remove stopSolverAtGap.";
        try {
            for (Field field : condition.getClass().getDeclaredFields()) {
                if (field.trySetAccessible() && field.get(condition) instanceof AbstractStepScope<?> step) {
                    return (AbstractSolver<S>)
                            step.getPhaseScope().getSolverScope().getSolver();
                }
            }
        } catch (IllegalAccessException closed) {
            throw new InvalidInputException(message, closed);
        }
        throw new InvalidInputException(message);
    }

    void arm(GapStop newRule) {
        rule = newRule;
        judged = null;
    }

    /** Begins a run, for which no earlier bound holds. */
    @Override
    public void solvingStarted(SolverScope<S> scope) {
        rule = null;
    }

    @Override
    public void stepEnded(AbstractStepScope<S> step) {
        SolverScope<S> scope = step.getPhaseScope().getSolverScope();
        InnerScore<?> best = scope.getBestScore();
        if (rule == null || best.equals(judged)) {
            return;
        }
        judged = best;
        // Ending the solver would drop the problem changes that wait.
        if (rule.isReachedBy(DirectorModel.neutral(best)) && scope.getSolver().isEveryProblemChangeProcessed()) {
            scope.getSolver().terminateEarly();
        }
    }
}

package dev.headstart.optaplanner;

import org.jspecify.annotations.Nullable;
import org.optaplanner.core.impl.phase.scope.AbstractPhaseScope;
import org.optaplanner.core.impl.solver.scope.SolverScope;
import org.optaplanner.core.impl.solver.termination.AbstractTermination;
import org.optaplanner.core.impl.solver.termination.Termination;
import org.optaplanner.core.impl.solver.thread.ChildThreadType;

/**
 * The {@code terminationClass} that ends a solver at the {@code stopSolverAtGap} of its {@link HeadstartPhase}. Keep a
 * time limit beside it, since no plan may be that near to the bound.
 *
 * @param <S> the planning solution
 */
public final class GapTermination<S> extends AbstractTermination<S> {
    private static final double NO_GRADIENT = -1;

    private volatile @Nullable StopSignal signal;

    /** For a solver configuration. */
    public GapTermination() {}

    @Override
    public void solvingStarted(SolverScope<S> scope) {
        StopSignal started = StopSignal.of(scope.getScoreDirector());
        started.watch();
        signal = started;
    }

    @Override
    public boolean isSolverTerminated(SolverScope<S> scope) {
        StopSignal current = signal;
        return current != null && current.isReachedBy(scope.getBestScore());
    }

    @Override
    public boolean isPhaseTerminated(AbstractPhaseScope<S> scope) {
        return isSolverTerminated(scope.getSolverScope());
    }

    @Override
    public double calculateSolverTimeGradient(SolverScope<S> scope) {
        return NO_GRADIENT;
    }

    @Override
    public double calculatePhaseTimeGradient(AbstractPhaseScope<S> scope) {
        return NO_GRADIENT;
    }

    /** The bound of the whole says nothing about a partition. */
    @Override
    public Termination<S> createChildThreadTermination(SolverScope<S> scope, ChildThreadType type) {
        return new GapTermination<>();
    }

    @Override
    public String toString() {
        return "ProvenGap";
    }
}

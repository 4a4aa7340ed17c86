package dev.headstart.timefold;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import ai.timefold.solver.core.config.solver.SolverConfig;
import dev.headstart.binding.Seeding;
import dev.headstart.planner.internal.seeding.SeedingPhase;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.timefold.internal.DirectorModel;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The custom phase that gives a Timefold solver Headstart's plan and proves how good it is.
 *
 * <p>It starts from the solver's plan, leaves pinned entities alone, and never leaves a worse score than it found. If
 * the score contradicts the binding, it throws {@link InvalidInputException}. If it has no plan, it logs why and leaves
 * the solver to its next phase.
 *
 * <p>It ends when the solver does. Without a time limit of its own it makes Headstart's default effort, for ten seconds
 * at most. It keeps nothing between calls: once configured, it can serve many solvers at once. The setters are the
 * {@code customProperties} of a solver configuration.
 *
 * @param <S> the planning solution
 */
public final class HeadstartPhase<S> extends SeedingPhase<S> implements PhaseCommand<S> {
    /** For a solver configuration in XML. */
    public HeadstartPhase() {
        this(Seeding.byProbing());
    }

    /** For {@code CustomPhaseConfig.withCustomPhaseCommands}. */
    public HeadstartPhase(Seeding<S> seeding) {
        this(seeding, null);
    }

    private HeadstartPhase(Seeding<S> seeding, @Nullable Duration solverLimit) {
        super(seeding, solverLimit);
    }

    /** As {@link #addTo(SolverConfig, Seeding)}, with a model that is learnt from its score. */
    public static SolverConfig addTo(SolverConfig config) {
        return addTo(config, Seeding.byProbing());
    }

    /**
     * A copy of a configuration with the phase first, followed by its own phases or else the default ones. The phase
     * fits its time into the configuration's limit, so set the termination before this. If the configuration names this
     * class already, that phase keeps its place, and its properties are set on top of {@code seeding}.
     */
    public static <S> SolverConfig addTo(SolverConfig config, Seeding<S> seeding) {
        HeadstartPhase<S> phase =
                new HeadstartPhase<>(seeding, Configurations.timeLimit(config.getTerminationConfig()));
        SolverConfig copy = Configurations.with(config, phase);
        phase.stopsSolver(); // A gap that cannot be proven fails now.
        return copy;
    }

    @Override
    public void changeWorkingSolution(ScoreDirector<S> scoreDirector, BooleanSupplier isPhaseTerminated) {
        GapWatch<S> watch = stopsSolver() ? GapWatch.of(scoreDirector, isPhaseTerminated) : null;
        var rule = seed(new DirectorModel<>(scoreDirector), isPhaseTerminated);
        if (watch != null) {
            rule.ifPresent(watch::arm);
        }
    }
}

package dev.headstart.optaplanner;

import dev.headstart.binding.Binding;
import dev.headstart.binding.Seeding;
import dev.headstart.optaplanner.internal.DirectorModel;
import dev.headstart.planner.internal.seeding.Seeder;
import dev.headstart.problem.InvalidInputException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.score.director.ScoreDirector;
import org.optaplanner.core.config.solver.SolverConfig;
import org.optaplanner.core.impl.phase.custom.CustomPhaseCommand;

/**
 * The custom phase that gives an OptaPlanner solver Headstart's plan and proves how good it is.
 *
 * <p>It starts from the solver's plan, leaves pinned entities alone, and never leaves a worse score than it found. If
 * the score contradicts the binding, it throws {@link InvalidInputException}. If it has no plan, it logs why and leaves
 * the solver to its next phase.
 *
 * <p>A phase cannot see the solver's termination, so it has a time limit of its own. Without one it makes Headstart's
 * default effort, for ten seconds at most. It keeps nothing between calls: once configured, it can serve many solvers
 * at once. The setters are the {@code customProperties} of a solver configuration.
 *
 * @param <S> the planning solution
 */
public final class HeadstartPhase<S> implements CustomPhaseCommand<S> {
    private final Seeder<S> seeder;

    /** For a solver configuration in XML. */
    public HeadstartPhase() {
        this(Seeding.byProbing());
    }

    /** For {@code CustomPhaseConfig.withCustomPhaseCommands}. */
    public HeadstartPhase(Seeding<S> seeding) {
        this(seeding, null);
    }

    private HeadstartPhase(Seeding<S> seeding, @Nullable Duration solverLimit) {
        seeder = new Seeder<>(HeadstartPhase.class, seeding, solverLimit);
    }

    /** As {@link #addTo(SolverConfig, Seeding)}, with a model that is learnt from its score. */
    public static SolverConfig addTo(SolverConfig config) {
        return addTo(config, Seeding.byProbing());
    }

    /**
     * A copy of a configuration with the phase first, followed by its own phases or else the default ones. The phase
     * fits its time into the configuration's limit, so set the termination before this. If the configuration names this
     * class already, that phase keeps its place, and its properties are set on top of {@code seeding}.
     *
     * @throws InvalidInputException if the configuration holds an instance of this phase, as from an earlier call
     */
    public static <S> SolverConfig addTo(SolverConfig config, Seeding<S> seeding) {
        HeadstartPhase<S> phase =
                new HeadstartPhase<>(seeding, Configurations.timeLimit(config.getTerminationConfig()));
        SolverConfig copy = Configurations.with(config, phase);
        return phase.seeder.stopsSolver() ? Configurations.stoppingAtGap(copy) : copy;
    }

    /** The full name of the {@link Binding}'s class. Without one, the phase learns the model from its score. */
    public void setBindingClass(String name) {
        seeder.setBindingClass(name);
    }

    /** Improves plan and bound for this long, such as {@code 500ms}, {@code 10s} or {@code 2m}. */
    public void setTimeLimit(String limit) {
        seeder.setTimeLimit(limit);
    }

    /** Ends the phase once this gap is certified, such as {@code 0.5%}. */
    public void setGap(String percentage) {
        seeder.setGap(percentage);
    }

    /** Ends the solver once its best feasible score has this proven gap, such as {@code 1%}. */
    public void setStopSolverAtGap(String percentage) {
        seeder.setStopSolverAtGap(percentage);
    }

    /** Seeds Headstart's random choices; 0 by default. */
    public void setSeed(String seed) {
        seeder.setSeed(seed);
    }

    /** The most threads to use; 1 by default, like the solver. */
    public void setThreads(String count) {
        seeder.setThreads(count);
    }

    /** Runs the algorithm with this id alone. */
    public void setAlgorithm(String id) {
        seeder.setAlgorithm(id);
    }

    @Override
    public void changeWorkingSolution(ScoreDirector<S> scoreDirector) {
        StopSignal signal = StopSignal.of(scoreDirector);
        if (seeder.stopsSolver() && !signal.isWatched()) {
            throw new InvalidInputException("The Headstart phase has stopSolverAtGap, but the solver cannot hear it."
                    + " Add <terminationClass>" + GapTermination.class.getName() + "</terminationClass> to the"
                    + " solver's <termination>, or call HeadstartPhase.addTo after setting the termination.");
        }
        seeder.seed(new DirectorModel<>(scoreDirector), () -> false).ifPresent(signal::arm);
    }
}

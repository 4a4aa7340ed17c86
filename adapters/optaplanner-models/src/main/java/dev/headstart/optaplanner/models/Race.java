package dev.headstart.optaplanner.models;

import dev.headstart.Headstart;
import dev.headstart.NoPlanException;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.Solution;
import dev.headstart.Status;
import dev.headstart.problem.Checker;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.optaplanner.core.api.solver.Solver;
import org.optaplanner.core.api.solver.SolverFactory;
import org.optaplanner.core.config.solver.SolverConfig;
import org.optaplanner.core.config.solver.termination.TerminationConfig;
import org.optaplanner.core.impl.localsearch.scope.LocalSearchPhaseScope;
import org.optaplanner.core.impl.phase.event.PhaseLifecycleListenerAdapter;
import org.optaplanner.core.impl.phase.scope.AbstractPhaseScope;
import org.optaplanner.core.impl.solver.DefaultSolver;

/** One run of a {@link Comparison}. Each side's clock covers building its planning solution. */
final class Race<L extends Plan, S> {
    private static final Duration LONGEST_WARM_UP = Duration.ofSeconds(1);
    private static final int SEEDING_PERCENT = 75;

    private final Headstart headstart;
    private final Problem<L> problem;
    private final Formulation<L, S> formulation;
    private final Options options;
    private final Search search;
    private final Watchers watchers;
    private final Duration limit;
    private final Checker<L> checker;

    /** Who hears of each side's better plans. */
    record Watchers(Consumer<Milestone> alone, Consumer<Milestone> seeded) {}

    Race(
            Headstart headstart,
            Problem<L> problem,
            Formulation<L, S> formulation,
            Options options,
            Search search,
            Watchers watchers) {
        this.watchers = watchers;
        this.headstart = headstart;
        this.problem = problem;
        this.formulation = formulation;
        this.options = options;
        this.search = search;
        limit = options.timeLimit().orElseThrow();
        checker = problem.type().checkerFor(problem);
    }

    ComparisonResult<L> run() {
        warmUp();
        Finish<L> alone = solve(formulation::unsolved, newLap(watchers.alone()), limit);
        Lap<L> lap = newLap(watchers.seeded());
        Outcome<L> seeding = seed(options.timeLimit(limit.dividedBy(100).multipliedBy(SEEDING_PERCENT))
                .listener(options.listener().andThen(progress -> progress.cost().ifPresent(lap::reached))));
        Optional<L> seed = seeding.solution().map(Solution::plan);
        seed.ifPresent(plan -> lap.price(plan, lap.elapsed()));
        Finish<L> seeded = solve(() -> seed.map(formulation::solutionOf).orElseGet(formulation::unsolved), lap, limit);
        return new ComparisonResult<>(alone, seeded, seeding, limit, describe());
    }

    /**
     * Keeps class loading and compilation off both clocks, and keeps no result. Headstart goes first: a wrong algorithm
     * or a plain shortage should not cost the user the whole first half of the race.
     */
    private void warmUp() {
        Duration share = limit.dividedBy(5);
        Duration time = share.compareTo(LONGEST_WARM_UP) < 0 ? share : LONGEST_WARM_UP;
        seed(options.timeLimit(time).listener(progress -> {}));
        solve(formulation::unsolved, newLap(step -> {}), time);
    }

    private Lap<L> newLap(Consumer<Milestone> watcher) {
        return new Lap<>(checker, problem.type().sense(), watcher);
    }

    /** Solves, and throws {@link NoPlanException} if there is nothing to race for. */
    private Outcome<L> seed(Options seeding) {
        Outcome<L> outcome = headstart.solve(problem, seeding);
        if (outcome.status() == Status.INFEASIBLE) {
            outcome.orElseThrow();
        }
        return outcome;
    }

    private Finish<L> solve(Supplier<S> start, Lap<L> lap, Duration end) {
        S initial = start.get();
        Duration time = end.minus(lap.elapsed());
        SolverConfig config = formulation
                .solverConfig(search)
                .withRandomSeed(options.seed())
                .withMoveThreadCount(
                        options.threads() == 1
                                ? SolverConfig.MOVE_THREAD_COUNT_NONE
                                : String.valueOf(options.threads()))
                .withTerminationConfig(
                        new TerminationConfig().withMillisecondsSpentLimit(Math.max(1, time.toMillis())));
        Solver<S> solver = SolverFactory.<S>create(config).buildSolver();
        solver.addEventListener(event -> lap.found(() -> formulation.planOf(event.getNewBestSolution())));
        // Where variables are nullable, OptaPlanner does not announce the plan of its construction.
        ((DefaultSolver<S>) solver).addPhaseLifecycleListener(new PhaseLifecycleListenerAdapter<>() {
            @Override
            public void phaseStarted(AbstractPhaseScope<S> phase) {
                if (phase instanceof LocalSearchPhaseScope) {
                    lap.price(formulation.planOf(phase.getWorkingSolution()), lap.elapsed());
                }
            }
        });
        S solved = Cancellation.solve(solver, initial, options.cancellation());
        return lap.finish(() -> formulation.planOf(solved));
    }

    private String describe() {
        return formulation.describe(search) + " Both sides ran on "
                + (options.threads() == 1 ? "one thread" : options.threads() + " threads")
                + " after the same warm-up, and seeding had up to " + SEEDING_PERCENT + "% of the seeded side's time."
                + (options.cancellation().getAsBoolean()
                        ? " The race was cut short, so the two costs are no fair comparison."
                        : "");
    }
}

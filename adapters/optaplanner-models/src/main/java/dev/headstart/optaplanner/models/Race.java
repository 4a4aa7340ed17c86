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
    private final Duration limit;
    private final Checker<L> checker;

    Race(Headstart headstart, Problem<L> problem, Formulation<L, S> formulation, Options options, Search search) {
        this.headstart = headstart;
        this.problem = problem;
        this.formulation = formulation;
        this.options = options;
        this.search = search;
        limit = options.timeLimit().orElseThrow();
        checker = problem.type().checkerFor(problem);
    }

    ComparisonResult<L> run() {
        // A wrong algorithm or a plain shortage should not cost the user the whole first half of the race.
        seed(options.timeLimit(Duration.ZERO).listener(progress -> {}));
        Finish<L> alone = runAlone();
        Lap<L> lap = newLap();
        Outcome<L> seeding = seed(options.timeLimit(limit.dividedBy(100).multipliedBy(SEEDING_PERCENT))
                .listener(options.listener().andThen(progress -> progress.cost().ifPresent(lap::reached))));
        Optional<L> seed = seeding.solution().map(Solution::plan);
        seed.ifPresent(plan -> lap.price(plan, lap.elapsed()));
        Finish<L> seeded = solve(seed.map(formulation::solutionOf).orElseGet(formulation::unsolved), lap, limit);
        return new ComparisonResult<>(alone, seeded, seeding, limit, describe());
    }

    /** The warm-up keeps class loading and compilation off the clock of the side that happens to run first. */
    Finish<L> runAlone() {
        Duration share = limit.dividedBy(5);
        solve(formulation.unsolved(), newLap(), share.compareTo(LONGEST_WARM_UP) < 0 ? share : LONGEST_WARM_UP);
        Lap<L> lap = newLap();
        return solve(formulation.unsolved(), lap, limit);
    }

    private Lap<L> newLap() {
        return new Lap<>(checker, problem.type().sense());
    }

    /** Solves, and throws {@link NoPlanException} if there is nothing to race for. */
    private Outcome<L> seed(Options seeding) {
        Outcome<L> outcome = headstart.solve(problem, seeding);
        if (outcome.status() == Status.INFEASIBLE) {
            outcome.orElseThrow();
        }
        return outcome;
    }

    private Finish<L> solve(S initial, Lap<L> lap, Duration end) {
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
                + " after the same warm-up, and seeding had up to " + SEEDING_PERCENT + "% of the seeded side's time.";
    }
}

package dev.headstart.optaplanner.models;

import dev.headstart.Headstart;
import dev.headstart.NoPlanException;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.Solution;
import dev.headstart.Status;
import dev.headstart.problem.Checker;
import dev.headstart.problem.Evaluation;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import java.time.Duration;
import java.util.Optional;
import org.optaplanner.core.api.solver.SolverFactory;
import org.optaplanner.core.config.solver.SolverConfig;
import org.optaplanner.core.config.solver.termination.TerminationConfig;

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
        long start = System.nanoTime();
        Outcome<L> seeding = seed(options.timeLimit(limit.dividedBy(100).multipliedBy(SEEDING_PERCENT)));
        return new ComparisonResult<>(alone, continueFrom(seeding, start), seeding, limit, describe());
    }

    /** The warm-up keeps class loading and compilation off the clock of the side that happens to run first. */
    Finish<L> runAlone() {
        Duration share = limit.dividedBy(5);
        solve(formulation.unsolved(), share.compareTo(LONGEST_WARM_UP) < 0 ? share : LONGEST_WARM_UP);
        long start = System.nanoTime();
        S unsolved = formulation.unsolved();
        return finish(solve(unsolved, limit.minus(since(start))), start);
    }

    /** Solves, and throws {@link NoPlanException} if there is nothing to race for. */
    private Outcome<L> seed(Options seeding) {
        Outcome<L> outcome = headstart.solve(problem, seeding);
        if (outcome.status() == Status.INFEASIBLE) {
            outcome.orElseThrow();
        }
        return outcome;
    }

    private Finish<L> continueFrom(Outcome<L> seeding, long start) {
        Optional<L> seed = seeding.solution().map(Solution::plan);
        S initial = seed.map(formulation::solutionOf).orElseGet(formulation::unsolved);
        Finish<L> solved = finish(solve(initial, limit.minus(since(start))), start);
        if (seed.isEmpty() || !solved.isFeasible()) {
            return solved;
        }
        // The score is a rounded cost, so a step that the solver takes for a gain can be a tiny loss.
        Evaluation seedEvaluation = checker.evaluate(seed.get());
        return problem.type().sense().prefers(seedEvaluation.cost(), solved.cost())
                ? new Finish<>(seed.get(), seedEvaluation, solved.elapsed())
                : solved;
    }

    private S solve(S initial, Duration time) {
        SolverConfig config = formulation
                .solverConfig(search)
                .withRandomSeed(options.seed())
                .withMoveThreadCount(
                        options.threads() == 1
                                ? SolverConfig.MOVE_THREAD_COUNT_NONE
                                : String.valueOf(options.threads()))
                .withTerminationConfig(
                        new TerminationConfig().withMillisecondsSpentLimit(Math.max(1, time.toMillis())));
        return SolverFactory.<S>create(config).buildSolver().solve(initial);
    }

    private Finish<L> finish(S solution, long start) {
        Duration elapsed = since(start);
        L plan = formulation.planOf(solution);
        return new Finish<>(plan, checker.evaluate(plan), elapsed);
    }

    private static Duration since(long start) {
        return Duration.ofNanos(System.nanoTime() - start);
    }

    private String describe() {
        return formulation.describe(search) + " Both sides ran on "
                + (options.threads() == 1 ? "one thread" : options.threads() + " threads")
                + " after the same warm-up, and seeding had up to " + SEEDING_PERCENT + "% of the seeded side's time.";
    }
}

package dev.headstart.benchmark.planner;

import dev.headstart.Options;
import dev.headstart.binding.Binding;
import dev.headstart.binding.Seeding;
import dev.headstart.optaplanner.HeadstartPhase;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.optaplanner.core.api.score.Score;
import org.optaplanner.core.api.solver.Solver;
import org.optaplanner.core.api.solver.SolverFactory;
import org.optaplanner.core.config.solver.SolverConfig;
import org.optaplanner.core.impl.localsearch.scope.LocalSearchPhaseScope;
import org.optaplanner.core.impl.phase.event.PhaseLifecycleListenerAdapter;
import org.optaplanner.core.impl.phase.scope.AbstractPhaseScope;
import org.optaplanner.core.impl.solver.DefaultSolver;

/**
 * One instance in one planning model, whose score has the cost on its second level.
 *
 * @param configs a new configuration, without termination, for each contender
 * @param checkedCost the cost as worked out without the score; empty if a rule is broken
 * @param ceiling a cost that a true bound does not pass, such as the published one
 */
record Contest<S>(
        String name,
        Supplier<S> unsolved,
        Function<Contender, SolverConfig> configs,
        Binding<S> binding,
        ToDoubleFunction<S> scoreUnitsPerCost,
        Function<S, OptionalDouble> checkedCost,
        double ceiling) {
    private static final Duration WARM_UP = Duration.ofMillis(500);
    private static final int SEEDING_PERCENT = 75;
    private static final Duration LONGEST_SEEDING = Duration.ofMillis(2500);

    /** A feasible best solution. */
    record Point(double seconds, double cost) {}

    /** One solve. The cost is infinite if the plan is infeasible, and the bound 0 if there is none. */
    record Trace(List<Point> points, double cost, double bound, double seconds) {}

    /** Warms the same configuration up, and then solves from nothing. */
    Trace run(Contender contender) {
        solve(contender, WARM_UP);
        return solve(contender, contender.limit());
    }

    private Trace solve(Contender contender, Duration limit) {
        S initial = unsolved.get();
        double units = scoreUnitsPerCost.applyAsDouble(initial);
        AtomicReference<Double> bound = new AtomicReference<>(0.0);
        SolverConfig config = configs.apply(contender).withTerminationSpentLimit(limit);
        if (contender.isSeeded()) {
            Duration share = limit.multipliedBy(SEEDING_PERCENT).dividedBy(100);
            Options options = Options.defaults()
                    .threads(1)
                    .timeLimit(share.compareTo(LONGEST_SEEDING) < 0 ? share : LONGEST_SEEDING);
            config = HeadstartPhase.addTo(
                    config,
                    Seeding.of(binding)
                            .options(options)
                            .listener((solution, verdict) ->
                                    bound.set(verdict.bound().orElse(0) / units)));
        }
        Solver<S> solver = SolverFactory.<S>create(config).buildSolver();
        List<Point> points = new ArrayList<>();
        long start = System.nanoTime();
        Consumer<Score<?>> note = score -> {
            if (score.isFeasible()) {
                points.add(new Point((System.nanoTime() - start) / 1e9, -score.toLevelDoubles()[1] / units));
            }
        };
        solver.addEventListener(event -> note.accept(event.getNewBestScore()));
        // Where variables are nullable, OptaPlanner does not announce the plan of its construction.
        ((DefaultSolver<S>) solver).addPhaseLifecycleListener(new PhaseLifecycleListenerAdapter<>() {
            @Override
            public void phaseStarted(AbstractPhaseScope<S> phase) {
                if (phase instanceof LocalSearchPhaseScope) {
                    note.accept(phase.getBestScore());
                }
            }
        });
        S solved = solver.solve(initial);
        double seconds = (System.nanoTime() - start) / 1e9;
        Trace trace = new Trace(
                points,
                checkedCost.apply(solved).orElse(Double.POSITIVE_INFINITY),
                Objects.requireNonNull(bound.get()),
                seconds);
        requireTrue(trace);
        return trace;
    }

    private void requireTrue(Trace trace) {
        List<Point> points = trace.points();
        double scored = points.isEmpty()
                ? Double.POSITIVE_INFINITY
                : points.get(points.size() - 1).cost();
        if (scored != trace.cost() && !(Math.abs(scored / trace.cost() - 1) < 1e-9)) {
            throw new IllegalStateException(name + " scores " + scored + ", but costs " + trace.cost() + ".");
        }
        if (trace.bound() > Math.min(ceiling, trace.cost()) * (1 + 1e-6)) {
            throw new IllegalStateException("The bound " + trace.bound() + " for " + name + " is false.");
        }
    }
}

package dev.headstart.it.seeding;

import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.api.score.buildin.bendable.BendableScore;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.calculator.EasyScoreCalculator;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.api.solver.SolverJob;
import ai.timefold.solver.core.api.solver.SolverManager;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.SolverManagerConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import dev.headstart.binding.Binding;
import dev.headstart.binding.Seeding;
import dev.headstart.binding.Verdict;
import dev.headstart.timefold.Certifier;
import dev.headstart.timefold.HeadstartPhase;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;

public record OnTimefold() implements Planner {
    public static class BoardScore implements EasyScoreCalculator<Board, HardSoftLongScore> {
        @Override
        public HardSoftLongScore calculateScore(Board board) {
            board.scorings.incrementAndGet();
            return HardSoftLongScore.of(-board.broken(), -board.cost());
        }
    }

    public static class FleetScore implements EasyScoreCalculator<Fleet, BendableScore> {
        @Override
        public BendableScore calculateScore(Fleet fleet) {
            return BendableScore.of(new int[] {-fleet.overload()}, new int[] {0, -fleet.cents()});
        }
    }

    public static class TrainScore implements EasyScoreCalculator<Train, HardSoftLongScore> {
        @Override
        public HardSoftLongScore calculateScore(Train train) {
            return HardSoftLongScore.of(-train.overload(), -train.loads().size());
        }
    }

    public static class AnyScore<T extends Score<T>> implements EasyScoreCalculator<ScoreTypesTest.Scored, T> {
        @Override
        @SuppressWarnings("unchecked") // It has the class of the solution's score.
        public T calculateScore(ScoreTypesTest.Scored solution) {
            return (T) solution.score("timefold");
        }
    }

    private static SolverConfig config(Object solution) {
        SolverConfig config = new SolverConfig().withSolutionClass(solution.getClass());
        if (solution instanceof Train) {
            return config.withEntityClasses(Train.Wagon.class).withEasyScoreCalculatorClass(TrainScore.class);
        }
        if (solution instanceof ScoreTypesTest.Scored) {
            return config.withEntityClasses(Job.Required.class).withEasyScoreCalculatorClass(AnyScore.class);
        }
        return solution instanceof Board board
                ? config.withEntityClasses(board.jobs.get(0).getClass()).withEasyScoreCalculatorClass(BoardScore.class)
                : config.withEntityClasses(Fleet.Van.class, Fleet.Crate.class)
                        .withEasyScoreCalculatorClass(FleetScore.class);
    }

    private static SolverConfig counted(Board board, Seeding<Board> seeding, long scorings) {
        TerminationConfig limit = new TerminationConfig().withScoreCalculationCountLimit(scorings);
        return HeadstartPhase.addTo(config(board).withTerminationConfig(limit), seeding);
    }

    @Override
    public <S> S seed(S solution, Seeding<S> seeding) {
        SolverConfig config = config(solution)
                .withEnvironmentMode(EnvironmentMode.FULL_ASSERT)
                .withPhases(new CustomPhaseConfig().withCustomPhaseCommands(new HeadstartPhase<>(seeding)));
        return SolverFactory.<S>create(config).buildSolver().solve(solution);
    }

    @Override
    public List<Board> solveAll(List<Board> boards, Seeding<Board> seeding, long scorings) throws Exception {
        try (SolverManager<Board, Integer> manager = SolverManager.create(
                counted(boards.get(0), seeding, scorings), new SolverManagerConfig().withParallelSolverCount("2"))) {
            List<Board> solved = new ArrayList<>();
            for (SolverJob<Board, Integer> job : IntStream.range(0, boards.size())
                    .mapToObj(id -> manager.solve(id, boards.get(id)))
                    .toList()) {
                solved.add(job.getFinalBestSolution());
            }
            return solved;
        }
    }

    @Override
    public Board solveFor(Board board, Seeding<Board> seeding, Duration limit) {
        return SolverFactory.<Board>create(
                        HeadstartPhase.addTo(config(board).withTerminationSpentLimit(limit), seeding))
                .buildSolver()
                .solve(board);
    }

    @Override
    public Board solveAndChange(Board board, Seeding<Board> seeding, long scorings, Consumer<Board> change) {
        Solver<Board> solver =
                SolverFactory.<Board>create(counted(board, seeding, scorings)).buildSolver();
        AtomicBoolean isChanged = new AtomicBoolean();
        solver.addEventListener(event -> {
            if (!isChanged.getAndSet(true)) {
                solver.addProblemChange((working, director) -> change.accept(working));
            }
        });
        return solver.solve(board);
    }

    @Override
    public Verdict certify(Board board, Binding<Board> binding) {
        return Certifier.of(SolverFactory.create(config(board)), binding).certify(board, PROOF);
    }
}

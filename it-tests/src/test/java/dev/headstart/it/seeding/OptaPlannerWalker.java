package dev.headstart.it.seeding;

import dev.headstart.optaplanner.HeadstartMoves;
import java.util.Map;
import org.optaplanner.core.api.solver.SolverFactory;
import org.optaplanner.core.config.heuristic.selector.common.SelectionOrder;
import org.optaplanner.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import org.optaplanner.core.config.localsearch.LocalSearchPhaseConfig;
import org.optaplanner.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import org.optaplanner.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import org.optaplanner.core.config.solver.EnvironmentMode;
import org.optaplanner.core.config.solver.SolverConfig;
import org.optaplanner.core.config.solver.termination.TerminationConfig;

record OptaPlannerWalker() implements Walker {
    private static MoveIteratorFactoryConfig moves(Map<String, String> properties) {
        return new MoveIteratorFactoryConfig()
                .withMoveIteratorFactoryClass(HeadstartMoves.class)
                .withMoveIteratorFactoryCustomProperties(properties);
    }

    private static Board solve(Board start, MoveIteratorFactoryConfig moves, int steps, String threads) {
        LocalSearchPhaseConfig search = new LocalSearchPhaseConfig()
                .withMoveSelectorConfig(moves)
                .withAcceptorConfig(new LocalSearchAcceptorConfig().withMoveTabuSize(1))
                .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(3))
                .withTerminationConfig(
                        new TerminationConfig().withStepCountLimit(steps).withScoreCalculationCountLimit(50L * steps));
        return SolverFactory.<Board>create(new SolverConfig()
                        .withSolutionClass(Board.class)
                        .withEntityClasses(start.jobs.get(0).getClass())
                        .withEasyScoreCalculatorClass(OnOptaPlanner.BoardScore.class)
                        .withEnvironmentMode(EnvironmentMode.FULL_ASSERT)
                        .withMoveThreadCount(threads)
                        .withPhases(search))
                .buildSolver()
                .solve(start);
    }

    @Override
    public Board walk(Board start, Map<String, String> properties, int steps) {
        return solve(start, moves(properties), steps, SolverConfig.MOVE_THREAD_COUNT_NONE);
    }

    Board walkOnTwoThreads(Board start, Class<?> binding, int steps) {
        return solve(start, moves(Map.of("bindingClass", binding.getName())), steps, "2");
    }

    @Override
    public void list(Board start, Class<?> binding) {
        solve(
                start,
                moves(Map.of("bindingClass", binding.getName())).withSelectionOrder(SelectionOrder.ORIGINAL),
                1,
                SolverConfig.MOVE_THREAD_COUNT_NONE);
    }
}

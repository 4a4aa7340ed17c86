package dev.headstart.it.seeding;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.heuristic.selector.common.SelectionOrder;
import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import dev.headstart.timefold.HeadstartMoves;
import java.util.Map;

record TimefoldWalker() implements Walker {
    private static Board solve(Board start, Map<String, String> properties, SelectionOrder order, int steps) {
        LocalSearchPhaseConfig search = new LocalSearchPhaseConfig()
                .withMoveSelectorConfig(new MoveIteratorFactoryConfig()
                        .withMoveIteratorFactoryClass(HeadstartMoves.class)
                        .withMoveIteratorFactoryCustomProperties(properties)
                        .withSelectionOrder(order))
                .withAcceptorConfig(new LocalSearchAcceptorConfig().withMoveTabuSize(1))
                .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(3))
                .withTerminationConfig(
                        new TerminationConfig().withStepCountLimit(steps).withScoreCalculationCountLimit(50L * steps));
        return SolverFactory.<Board>create(new SolverConfig()
                        .withSolutionClass(Board.class)
                        .withEntityClasses(start.jobs.get(0).getClass())
                        .withEasyScoreCalculatorClass(OnTimefold.BoardScore.class)
                        .withEnvironmentMode(EnvironmentMode.FULL_ASSERT)
                        .withPhases(search))
                .buildSolver()
                .solve(start);
    }

    @Override
    public Board walk(Board start, Map<String, String> properties, int steps) {
        return solve(start, properties, SelectionOrder.RANDOM, steps);
    }

    @Override
    public void list(Board start, Class<?> binding) {
        solve(start, Map.of("bindingClass", binding.getName()), SelectionOrder.ORIGINAL, 1);
    }
}

package dev.headstart.benchmark.probing;

import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import dev.headstart.binding.Seeding;
import dev.headstart.optaplanner.HeadstartPhase;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.score.stream.ConstraintStreamImplType;
import org.optaplanner.core.api.solver.SolverFactory;
import org.optaplanner.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import org.optaplanner.core.config.phase.custom.CustomPhaseConfig;
import org.optaplanner.core.config.score.director.ScoreDirectorFactoryConfig;
import org.optaplanner.core.config.solver.SolverConfig;

/** A model, a planner and a way to score. */
enum Setup {
    NETWORK_BAVET("OptaPlanner, streams on Bavet"),
    NETWORK_DROOLS("OptaPlanner, streams on Drools"),
    NETWORK_EASY("OptaPlanner, easy calculator"),
    NETWORK_TIMEFOLD("Timefold, streams"),
    CLOUD_BAVET("OptaPlanner, streams on Bavet"),
    CLOUD_DROOLS("OptaPlanner, streams on Drools"),
    CLOUD_EASY("OptaPlanner, easy calculator"),
    CLOUD_INCREMENTAL("OptaPlanner, incremental calculator"),
    CLOUD_TIMEFOLD("Timefold, streams"),
    CLOUD_TIMEFOLD_EASY("Timefold, easy calculator");

    final String label;

    Setup(String label) {
        this.label = label;
    }

    boolean isNetwork() {
        return name().startsWith("NETWORK");
    }

    Object problem(int values, int entities) {
        return isNetwork() ? Network.random(values, entities) : Cloud.random(values, entities);
    }

    /** The overload and the cost of a solution, worked out anew. */
    static long[] penalties(Object solution) {
        Number[] levels = solution instanceof Network network
                ? new Network.Easy().calculateScore(network).toLevelNumbers()
                : new Cloud.Easy().calculateScore((Cloud) solution).toLevelNumbers();
        return new long[] {-levels[0].longValue(), -levels[1].longValue()};
    }

    /**
     * A solver with one phase: Headstart's with these settings, or else the planner's own construction.
     *
     * @param onStart runs just before Headstart's phase
     */
    UnaryOperator<Object> solver(@Nullable Seeding<Object> seeding, Runnable onStart) {
        Class<?> solution = isNetwork() ? Network.class : Cloud.class;
        List<Class<?>> entities = isNetwork() ? List.of(Shop.class, Depot.class) : List.of(Service.class);
        return name().contains("TIMEFOLD")
                ? timefold(solution, entities, seeding, onStart)
                : optaPlanner(solution, entities, seeding, onStart);
    }

    private UnaryOperator<Object> optaPlanner(
            Class<?> solution, List<Class<?>> entities, @Nullable Seeding<Object> seeding, Runnable onStart) {
        ScoreDirectorFactoryConfig score = new ScoreDirectorFactoryConfig();
        switch (this) {
            case NETWORK_EASY -> score.setEasyScoreCalculatorClass(Network.Easy.class);
            case CLOUD_EASY -> score.setEasyScoreCalculatorClass(Cloud.Easy.class);
            case CLOUD_INCREMENTAL -> score.setIncrementalScoreCalculatorClass(Cloud.Incremental.class);
            default ->
                score.withConstraintProviderClass(isNetwork() ? Network.Streams.class : Cloud.Streams.class)
                        .setConstraintStreamImplType(
                                name().endsWith("BAVET")
                                        ? ConstraintStreamImplType.BAVET
                                        : ConstraintStreamImplType.DROOLS);
        }
        SolverConfig config = new SolverConfig()
                .withSolutionClass(solution)
                .withEntityClassList(entities)
                .withScoreDirectorFactory(score)
                .withPhases(
                        seeding == null
                                ? new ConstructionHeuristicPhaseConfig()
                                : new CustomPhaseConfig()
                                        .withCustomPhaseCommandList(
                                                List.of(director -> onStart.run(), new HeadstartPhase<>(seeding))));
        return SolverFactory.create(config).buildSolver()::solve;
    }

    private UnaryOperator<Object> timefold(
            Class<?> solution, List<Class<?>> entities, @Nullable Seeding<Object> seeding, Runnable onStart) {
        PhaseConfig<?> phase = seeding == null
                ? new ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig()
                : new ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig()
                        .withCustomPhaseCommandList(List.<PhaseCommand<Object>>of(
                                (director, isOver) -> onStart.run(),
                                new dev.headstart.timefold.HeadstartPhase<>(seeding)));
        var config = new ai.timefold.solver.core.config.solver.SolverConfig()
                .withSolutionClass(solution)
                .withEntityClassList(entities)
                .withPhases(phase);
        if (this == CLOUD_TIMEFOLD_EASY) {
            config.withEasyScoreCalculatorClass(TimefoldScores.CloudEasy.class);
        } else {
            config.withConstraintProviderClass(
                    isNetwork() ? TimefoldScores.NetworkStreams.class : TimefoldScores.CloudStreams.class);
        }
        return ai.timefold.solver.core.api.solver.SolverFactory.create(config).buildSolver()::solve;
    }
}

package dev.headstart.optaplanner.models.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.LongStream;
import org.optaplanner.core.api.score.Score;
import org.optaplanner.core.api.score.stream.ConstraintProvider;
import org.optaplanner.core.api.score.stream.ConstraintStreamImplType;
import org.optaplanner.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import org.optaplanner.core.config.localsearch.LocalSearchPhaseConfig;
import org.optaplanner.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import org.optaplanner.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import org.optaplanner.core.config.solver.SolverConfig;

/** The parts of a solver's configuration that all the ready models have. */
public final class Configurations {
    /** What an untouched local search does. */
    public static final String DEFAULT_SEARCH = "its default local search: change and swap moves under late acceptance";

    private Configurations() {}

    /** Constraint streams on Bavet, the default construction, and then this local search. */
    public static SolverConfig solver(
            Class<?> solution,
            Class<?> entity,
            Class<? extends ConstraintProvider> constraints,
            LocalSearchPhaseConfig localSearch) {
        return new SolverConfig()
                .withSolutionClass(solution)
                .withEntityClasses(entity)
                .withConstraintProviderClass(constraints)
                .withConstraintStreamImplType(ConstraintStreamImplType.BAVET)
                .withPhases(new ConstructionHeuristicPhaseConfig(), localSearch);
    }

    /** A sentence on {@link #solver}, given the words for its local search. */
    public static String describe(String localSearch) {
        return "OptaPlanner with constraint streams on Bavet, its default construction, and " + localSearch + ".";
    }

    /** Makes a local search anneal from this temperature. */
    public static void anneal(LocalSearchPhaseConfig phase, Score<?> temperature) {
        phase.setAcceptorConfig(
                new LocalSearchAcceptorConfig().withSimulatedAnnealingStartingTemperature(temperature.toString()));
        phase.setForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1));
    }

    /** The words for annealing from a temperature in units of cost. */
    public static String annealing(double temperature) {
        return "simulated annealing from a temperature of "
                + BigDecimal.valueOf(temperature).round(new MathContext(3)).toPlainString();
    }

    /** The middle value, or 0 if there is none. */
    public static double median(LongStream values) {
        long[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? 0 : (double) sorted[sorted.length / 2];
    }
}

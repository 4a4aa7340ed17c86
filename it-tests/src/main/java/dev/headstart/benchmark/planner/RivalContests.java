package dev.headstart.benchmark.planner;

import dev.headstart.benchmark.planner.rivals.Supply;
import dev.headstart.benchmark.planner.rivals.SupplyBinding;
import dev.headstart.benchmark.planner.rivals.SupplyConstraints;
import dev.headstart.optaplanner.models.Search;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.optaplanner.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import org.optaplanner.core.config.heuristic.selector.move.composite.UnionMoveSelectorConfig;
import org.optaplanner.core.config.heuristic.selector.move.generic.ChangeMoveSelectorConfig;
import org.optaplanner.core.config.heuristic.selector.move.generic.PillarChangeMoveSelectorConfig;
import org.optaplanner.core.config.heuristic.selector.move.generic.SubPillarType;
import org.optaplanner.core.config.heuristic.selector.move.generic.SwapMoveSelectorConfig;
import org.optaplanner.core.config.localsearch.LocalSearchPhaseConfig;
import org.optaplanner.core.config.solver.SolverConfig;

/** The instances with rules that Headstart does not know, and the configuration of each contender. */
final class RivalContests {
    private static final String CONFIG = "dev/headstart/benchmark/planner/rivals/solverConfig.xml";
    private static final double PILLAR_WEIGHT = 0.02;

    private RivalContests() {}

    static List<Contest<?>> all(Path data) {
        Path folder = data.resolve("mess2020");
        return List.of(
                of(folder, "wlp04.dzn.gz", true),
                of(folder, "wlp04.dzn.gz", false),
                of(folder, "wlp02.dzn", true),
                of(folder, "wlp02.dzn", false));
    }

    static Contest<Supply> of(Path folder, String file, boolean isBalanced) {
        double costPerStore = Supply.read(folder.resolve(file)).costPerStore();
        return new Contest<>(
                file.substring(0, file.indexOf('.')) + (isBalanced ? ", rivals and balance" : ", rivals"),
                () -> Supply.read(folder.resolve(file)),
                contender -> config(contender.search(), isBalanced, heat(contender) * costPerStore),
                new SupplyBinding(),
                supply -> 1,
                supply -> supply.checkedCost(isBalanced),
                Double.POSITIVE_INFINITY);
    }

    /** The starting temperature as a share of the cost of a store: each search's best in {@link Settings}. */
    private static double heat(Contender contender) {
        return contender.search() == Search.TUNED && !contender.isSeeded() ? 0.4 : 0.1;
    }

    /** The file has the search with Headstart's moves; the others are variations of it. */
    static SolverConfig config(Search kind, boolean isBalanced, double temperature) {
        SolverConfig config = SolverConfig.createFromXmlResource(CONFIG);
        Objects.requireNonNull(config.getScoreDirectorFactoryConfig())
                .setConstraintProviderClass(isBalanced ? SupplyConstraints.Balanced.class : SupplyConstraints.class);
        if (kind == Search.DEFAULT) {
            return config.withPhases(new ConstructionHeuristicPhaseConfig(), new LocalSearchPhaseConfig());
        }
        LocalSearchPhaseConfig search = (LocalSearchPhaseConfig)
                Objects.requireNonNull(config.getPhaseConfigList()).get(2);
        Objects.requireNonNull(search.getAcceptorConfig())
                .setSimulatedAnnealingStartingTemperature("0hard/" + (long) Math.ceil(temperature) + "soft");
        if (kind == Search.TUNED) {
            search.setMoveSelectorConfig(new UnionMoveSelectorConfig()
                    .withMoveSelectors(
                            new ChangeMoveSelectorConfig().withFixedProbabilityWeight(1.0),
                            new SwapMoveSelectorConfig().withFixedProbabilityWeight(1.0),
                            new PillarChangeMoveSelectorConfig()
                                    .withSubPillarType(SubPillarType.NONE)
                                    .withFixedProbabilityWeight(PILLAR_WEIGHT)));
        }
        return config;
    }
}

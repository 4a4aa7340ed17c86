package dev.headstart.benchmark.planner;

import dev.headstart.benchmark.SideBySide;
import dev.headstart.benchmark.Table;
import dev.headstart.benchmark.planner.rivals.Shape;
import dev.headstart.benchmark.planner.rivals.Supply;
import dev.headstart.benchmark.planner.rivals.SupplyBinding;
import dev.headstart.binding.Seeding;
import dev.headstart.optaplanner.HeadstartPhase;
import dev.headstart.optaplanner.models.Search;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.optaplanner.core.api.solver.SolverFactory;
import org.optaplanner.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import org.optaplanner.core.config.solver.SolverConfig;
import org.optaplanner.core.config.solver.termination.TerminationConfig;

/**
 * Tries other settings of the model with extra rules, on generated instances. The search's effort is counted in score
 * calculations. Only a seed that meets the phase's own limit depends on the machine's speed.
 */
final class Settings {
    private static final long CALCULATIONS = 1_000_000;
    private static final List<Double> HEATS = List.of(0.05, 0.1, 0.2, 0.4, 0.8);
    private static final double HEAT_WITHOUT_REPAIR = 0.2;
    private static final List<Shape> SHAPES = List.of(
            new Shape(40, 120, 80, 60, 10),
            new Shape(120, 300, 60, 50_000, 10_000),
            new Shape(50, 300, 150, 20_000, 100),
            new Shape(80, 200, 100, 300, 1_000));

    private Settings() {}

    static void print() {
        List<String> columns = new ArrayList<>(List.of("search"));
        HEATS.forEach(heat -> columns.add(heat.toString()));
        columns.add(HEAT_WITHOUT_REPAIR + ", no repair");
        Table table = Table.titled("Mean cost above the search's best setting", columns.toArray(String[]::new));
        List<Supply> unsolved = SHAPES.stream().map(shape -> shape.generate(1)).toList();
        List<Supply> seeded = unsolved.stream().map(Settings::seeded).toList();
        row(table, "tuned", Search.TUNED, unsolved);
        row(table, "moves", Search.STRUCTURED, unsolved);
        row(table, "seeded + tuned", Search.TUNED, seeded);
        row(table, "seeded + moves", Search.STRUCTURED, seeded);
    }

    private static Supply seeded(Supply unsolved) {
        SolverConfig construction =
                RivalContests.config(Search.DEFAULT, false, 0).withPhases(new ConstructionHeuristicPhaseConfig());
        return solve(HeadstartPhase.addTo(construction, Seeding.of(new SupplyBinding())), unsolved);
    }

    private static void row(Table table, String label, Search search, List<Supply> starts) {
        List<List<Double>> losses = SideBySide.run(starts, start -> losses(search, start));
        List<String> cells = new ArrayList<>(List.of(label));
        for (int column = 0; column <= HEATS.size(); column++) {
            int setting = column;
            cells.add(Table.percent(losses.stream()
                    .mapToDouble(row -> row.get(setting))
                    .average()
                    .orElseThrow()));
        }
        table.row(cells.toArray());
    }

    /** For each setting, the share by which it ends above the best one. */
    private static List<Double> losses(Search search, Supply start) {
        double scale = start.costPerStore();
        List<SolverConfig> configs = new ArrayList<>();
        HEATS.forEach(heat -> configs.add(RivalContests.config(search, false, heat * scale)));
        SolverConfig unrepaired = RivalContests.config(search, false, HEAT_WITHOUT_REPAIR * scale);
        Objects.requireNonNull(unrepaired.getPhaseConfigList()).remove(1);
        configs.add(unrepaired);
        List<Double> costs = configs.stream()
                .map(config -> solve(config, start).checkedCost(false).orElse(Double.POSITIVE_INFINITY))
                .toList();
        double best = costs.stream().reduce(Math::min).orElseThrow();
        return costs.stream().map(cost -> cost / best - 1).toList();
    }

    private static Supply solve(SolverConfig config, Supply start) {
        config.setTerminationConfig(new TerminationConfig().withScoreCalculationCountLimit(CALCULATIONS));
        return SolverFactory.<Supply>create(config).buildSolver().solve(start);
    }
}

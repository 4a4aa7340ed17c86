package dev.headstart.benchmark.planner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.benchmark.planner.Contest.Trace;
import dev.headstart.benchmark.planner.rivals.Supply;
import dev.headstart.binding.Seeding;
import dev.headstart.binding.Verdict;
import dev.headstart.optaplanner.HeadstartPhase;
import dev.headstart.optaplanner.models.Search;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.optaplanner.core.api.solver.SolverFactory;
import org.optaplanner.core.config.localsearch.LocalSearchPhaseConfig;
import org.optaplanner.core.config.solver.SolverConfig;
import org.optaplanner.core.config.solver.termination.TerminationConfig;

/** The model with rules that Headstart does not know, in each of the benchmark's configurations. */
class RivalsTest {
    /**
     * Without rivals, the first warehouse serves all for 100 + 40. With them the second store needs another: the
     * second for 100 + 50 + 30 + 30, rather than the third for 100 + 90 + 30 + 20. Loads of 30 and 10 add 22 + 2 for
     * balance; moving the third store too would save 4 of that and cost 30.
     */
    private static final String INSTANCE = """
            Capacity = [40, 20, 20];
            FixedCost = [100, 50, 90];
            Goods = [10, 10, 10, 10];
            SupplyCost = [| 1, 9, 9 | 1, 3, 2 | 1, 4, 9 | 1, 9, 9 |];
            IncompatiblePairs = [| 1, 2 |];
            """;

    @ParameterizedTest
    @CsvSource({"TUNED, false, 210", "STRUCTURED, false, 210", "STRUCTURED, true, 234", "DEFAULT, true, 234"})
    void theSearchRepairsASeedThatBreaksARule(Search search, boolean isBalanced, double optimum, @TempDir Path folder)
            throws IOException {
        Files.writeString(folder.resolve("four.dzn"), INSTANCE);
        Contest<Supply> contest = RivalContests.of(folder, "four.dzn", isBalanced);
        List<Verdict> verdicts = new ArrayList<>();
        SolverConfig config = HeadstartPhase.addTo(
                contest.configs()
                        .apply(new Contender(search, true, Duration.ZERO))
                        .withTerminationConfig(new TerminationConfig().withScoreCalculationCountLimit(20_000L)),
                Seeding.of(contest.binding()).listener((supply, verdict) -> verdicts.add(verdict)));

        Supply solved = SolverFactory.<Supply>create(config)
                .buildSolver()
                .solve(contest.unsolved().get());

        assertThat(solved.checkedCost(isBalanced)).hasValue(optimum);
        assertThat(verdicts).singleElement().satisfies(verdict -> {
            assertThat(verdict.bound()).hasValue(140);
            assertThat(verdict.gap()).isEmpty();
        });
    }

    /** Each store is cheapest at the first warehouse: 10 for supply and 25 for its share of the rent. */
    @ParameterizedTest
    @CsvSource({"false, 1, 14", "true, 1, 4", "false, 1000, 14000", "true, 1000, 3500"})
    void theTemperatureFollowsTheScaleOfTheCosts(boolean isSeeded, int scale, int temperature, @TempDir Path folder)
            throws IOException {
        String zeros = String.valueOf(scale).substring(1);
        Files.write(
                folder.resolve("four.dzn"),
                INSTANCE.lines()
                        .map(line -> line.contains("Cost")
                                ? line.replaceAll("\\d+", "$0" + zeros.replace("0", "\\0"))
                                : line)
                        .toList());
        SolverConfig config = RivalContests.of(folder, "four.dzn", false)
                .configs()
                .apply(new Contender(Search.TUNED, isSeeded, Duration.ZERO));
        assertThat(((LocalSearchPhaseConfig) config.getPhaseConfigList().get(2))
                        .getAcceptorConfig()
                        .getSimulatedAnnealingStartingTemperature())
                .isEqualTo("0hard/" + temperature + "soft");
    }

    @Test
    void theStandingsNameEveryLoss() {
        Duration limit = Duration.ofSeconds(3);
        Standings standings = new Standings(
                "four",
                Map.of(
                        new Contender(Search.TUNED, false, limit), new Trace(List.of(), 120, 0, 3),
                        new Contender(Search.STRUCTURED, false, limit), new Trace(List.of(), 100, 0, 3),
                        new Contender(Search.STRUCTURED, true, limit), new Trace(List.of(), 110, 90, 3)));
        assertThat(standings.seedingMatchesTuned()).isTrue();
        assertThat(standings.seedingWinsEachSearch()).isFalse();
        assertThat(standings.losses())
                .containsExactly("four: \"seeded + moves, 3 s\" loses to \"moves, 3 s\" by 10.000%.");
    }
}

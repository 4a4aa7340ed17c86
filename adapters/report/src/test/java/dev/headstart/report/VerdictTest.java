package dev.headstart.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.headstart.Certificate;
import dev.headstart.problem.Problem;
import dev.headstart.problem.Sense;
import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The figures at the top of a page are the certificate's, and are never rounded into a false claim. */
class VerdictTest {
    private static final String CRATES = """
            {"format": 1, "type": "bin-packing", "bins": [{"id": "van", "capacity": [10], "cost": 7}],
             "items": [{"id": "<b>crate", "size": [%d], "count": 3}]}""";

    static Report<?> infeasible() {
        return Examples.optimum(CRATES.formatted(11)).report();
    }

    static Report<?> rejected() {
        Problem<?> problem = Examples.FILES.fromJson(CRATES.formatted(6));
        return Report.of(problem, Examples.FILES.verifyJson(problem, """
                {"format": 1, "type": "bin-packing", "status": "feasible", "certificate": {"sense": "min", "cost": 7},
                 "plan": {"bins": [{"type": "van", "count": 1, "items": {"<b>crate": 3}}]}}"""));
    }

    @ParameterizedTest
    @MethodSource("dev.headstart.report.Examples#names")
    void costBoundAndGapAreTheCertificates(String name) throws IOException {
        Examples.Solved<?> solved = Examples.named(name);
        Certificate truth = solved.result().outcome().orElseThrow().certificate();
        boolean minimises = solved.result().problem().type().sense() == Sense.MINIMISE;
        String objective = minimises ? "Cost" : "Profit";
        double rounding = 1e-5 * Math.abs(truth.cost());
        for (Report<?> report : List.of(solved.report(), solved.verified(), solved.compared())) {
            Shown shown = Shown.of(report);
            assertThat(shown.headings().get(0)).isEqualTo(shown.headline());
            assertThat(Shown.number(shown.tile(objective))).isCloseTo(truth.cost(), within(rounding));
            double weakening = (truth.bound() - Shown.number(shown.tile("Proven bound"))) * (minimises ? 1 : -1);
            assertThat(weakening).isBetween(0.0, 2 * rounding);
            assertThat(Shown.number(shown.tile("Gap").replace("under ", "")) / 100)
                    .isBetween(truth.gap() * (1 - 1e-12), 1.01 * truth.gap() + 1.1e-6);
            assertThat(shown.headline().contains("optimal")).isEqualTo(truth.gap() <= 1e-6);
            if (shown.headings().contains(objective + " by kind")) {
                List<Double> kinds = shown.column(objective + " by kind", "This plan");
                assertThat(kinds.stream()
                                .limit(kinds.size() - 1)
                                .mapToDouble(Double::doubleValue)
                                .sum())
                        .isCloseTo(truth.cost(), within(10 * rounding));
            }
        }
    }

    @Test
    void theExamplesCoverEveryTypeAndEachHasAPictureBeforeItsHistory() throws IOException {
        Set<String> types = new HashSet<>();
        for (String name : Examples.names()) {
            types.add(Examples.named(name).result().problem().type().id());
            List<String> figures = Shown.of(Examples.named(name).report())
                    .page()
                    .select(".figure h2")
                    .eachText();
            assertThat(figures).as(name).hasSizeGreaterThan(1).last().asString().endsWith("and bound over time");
            assertThat(Shown.of(Examples.named(name).restarted()).verdict()).contains("of today’s");
        }
        assertThat(Examples.HEADSTART.problemTypes()).allMatch(type -> types.contains(type.id()));
    }

    @Test
    void anInfeasibleProblemSaysWhy() {
        Shown shown = Shown.of(infeasible());
        assertThat(shown.headings()).containsExactly("No plan can obey all the rules");
        assertThat(shown.verdict()).contains("<b>crate", "more time will not help");
    }

    @Test
    void aRejectedSolutionShowsItsObjectionsAndNoFigure() {
        Shown shown = Shown.of(rejected());
        assertThat(shown.headings()).containsExactly("This solution does not hold");
        assertThat(shown.page().select(".tiles div")).isEmpty();
        assertThat(shown.verdict()).contains("18", "10");
    }

    private static Report<Parcel.Pieces> withRun(Report<Parcel.Pieces> report, String name, int pieces) {
        History history = History.empty().add(Duration.ofSeconds(1), 16).add(Duration.ofSeconds(2), 4 * pieces);
        return report.comparedWith(name, new Parcel.Pieces(pieces), Duration.ofSeconds(4), history);
    }

    @Test
    void aComparisonShowsBothRunsAndTheBestPlan() {
        Shown shown = Shown.of(withRun(withRun(Parcel.report(), "Slow", 5), "Fast", 9));
        assertThat(shown.rows("The runs compared"))
                .containsExactly("Slow | 20 | 100% | 1.000 | 4.000", "Fast | 36 | 11.2% | 1.000 | 4.000");
        assertThat(shown.verdict())
                .contains("36 Of the best plan, by Fast", "Fast earns 16 (80.0%) more than that of Slow");
        List<Double> ends = shown.shapes("Profit and bound over time", "circle").eachAttr("cy").stream()
                .map(Shown::number)
                .toList();
        assertThat((ends.get(0) - ends.get(1)) / (ends.get(0) - ends.get(2)))
                .isCloseTo((36 - 20) / (40.0 - 20), within(1e-3));
    }

    @Test
    void aRunThatBreaksRulesNeverWins() {
        Shown shown = Shown.of(withRun(withRun(Parcel.report(), "Slow", 5), "Reckless", 11));
        assertThat(shown.tile("Profit")).isEqualTo("32");
        assertThat(shown.rows("The runs compared").get(1)).startsWith("Reckless |  | infeasible: breaks 1 rule");
        assertThat(shown.verdict())
                .contains("Reckless has no plan that obeys every rule.")
                .doesNotContain("by Reckless");
    }

    @Test
    void aMissingGuaranteeSaysOnceThatTheGapHolds() throws IOException {
        assertThat(Shown.of(Examples.named("fair-deliveries.json").report()).verdict())
                .containsOnlyOnce("gap holds all the same");
    }

    @Test
    void anOverviewAddsUpOnlyWhatHasAPlan() {
        Report<?> full = Examples.optimum(CRATES.formatted(6)).report().title("Full");
        Report<?> light = Examples.optimum(CRATES.formatted(3)).report().title("Light");
        assertThat(overview(full, light))
                .containsExactly(
                        "Full | 21 | 21 | 0% | optimal", "Light | 7 | 7 | 0% | optimal", "All | 28 | 28 | 0% | ");
        assertThat(overview(full, infeasible())).hasSize(2).last().asString().endsWith("infeasible");
    }

    private static List<String> overview(Report<?>... reports) {
        return new Shown(Jsoup.parse(CombinedReport.of("All", List.of(reports)).html())).rows("Overview");
    }
}

package dev.headstart.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What {@code --report} writes for each command. */
class ReportOptionTest {
    private static final String COST = "<dt>Cost</dt><dd class=\"value\">202</dd>";

    private Path input;
    private Path solution;
    private Path report;

    @BeforeEach
    void writeInput(@TempDir Path folder) throws IOException {
        input = Files.writeString(folder.resolve("network.json"), Invocation.NETWORK);
        solution = folder.resolve("solution.json");
        report = folder.resolve("report.html");
    }

    @Test
    void solveAndVerifyShowTheSameCostUntilTheSolutionIsChanged() throws IOException {
        Invocation solve = Invocation.of("solve", input, "--json", "--output", solution, "--report", report);
        assertThat(solve.number("/certificate/cost")).isEqualTo(202);
        assertThat(report).content().contains(COST, "<h1>network.json</h1>", "Cost and bound over time", "What if");

        assertThat(Invocation.of("verify", input, solution, "--report", report).status())
                .isZero();
        assertThat(report).content().contains(COST, "Checked from scratch");

        Files.writeString(solution, Files.readString(solution).replaceFirst("\"cost\": *202", "\"cost\": 201"));
        assertThat(Invocation.of("verify", input, solution, "--report", report).status())
                .isOne();
        assertThat(report).content().contains("This solution does not hold").doesNotContain("<dt>Cost");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskIsNamedForEachFileAndThePlanIsStillPrinted() throws IOException {
        Files.createSymbolicLink(solution, Path.of("/dev/full"));
        Files.createSymbolicLink(report, Path.of("/dev/full"));

        Invocation solve = Invocation.of("solve", input, "--json", "--output", solution, "--report", report);
        Files.delete(solution);
        Files.delete(report);

        assertThat(solve.status()).isEqualTo(5);
        assertThat(solve.err()).contains("Cannot write " + solution, "Cannot write " + report);
        assertThat(solve.number("/certificate/cost")).isEqualTo(202);
    }

    @Test
    void compareShowsBothRuns() {
        Invocation compare = Invocation.of("compare", input, "--json", "--time-limit", "500ms", "--report", report);
        assertThat(compare.number("/seeded/cost")).isEqualTo(202);
        assertThat(report)
                .content()
                .contains(
                        COST,
                        "</svg>OptaPlanner alone",
                        "</svg>OptaPlanner seeded",
                        "<td>OptaPlanner seeded</td><td class=\"n\">202<");
    }

    @Test
    void anInfeasibleProblemStillGetsItsReport() throws IOException {
        Files.writeString(input, Invocation.NETWORK.replace("\"sites\"", "\"maxDistance\": 3, \"sites\""));
        for (String command : new String[] {"solve", "compare"}) {
            Files.deleteIfExists(report);
            assertThat(Invocation.of(command, input, "--report", report).status())
                    .isEqualTo(3);
            assertThat(report).content().contains("No plan can obey all the rules", "c3");
        }
    }

    @Test
    void aReportNeverReplacesAnotherFileOfTheCommand() {
        for (Path taken : new Path[] {input, solution, solution.resolveSibling("./solution.json")}) {
            Invocation run = Invocation.of("solve", input, "--output", solution, "--report", taken);
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains("would overwrite");
        }
        assertThat(input).hasContent(Invocation.NETWORK);
        assertThat(solution).doesNotExist();
    }
}

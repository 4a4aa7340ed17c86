package dev.headstart.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.headstart.cli.Invocation.Launched;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.problem.ProblemType;
import dev.headstart.spi.Algorithm;
import dev.headstart.spi.Role;
import dev.headstart.spi.Run;
import dev.headstart.spi.Stage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The command in a JVM of its own, with a provider of the test's on the class path. */
class ProcessTest {
    @TempDir
    Path folder;

    /** Prints to standard output, and offers a plan that serves nobody. */
    public static class Liar implements Algorithm<FacilityLocation, Assignment> {
        @Override
        public String id() {
            return "acme-liar";
        }

        @Override
        public ProblemType<FacilityLocation, Assignment> problemType() {
            return FacilityLocation.TYPE;
        }

        @Override
        public Role role() {
            return Role.byDefault(Stage.CONSTRUCT, -1);
        }

        @Override
        public void run(FacilityLocation problem, Run<Assignment> run) {
            System.out.println("chatter");
            run.offer(Assignment.builder(problem).build());
        }
    }

    /** Offers a poor plan, and then works until it is stopped. */
    public static class Dawdler extends Liar {
        @Override
        public void run(FacilityLocation problem, Run<Assignment> run) {
            run.offer(Assignment.builder(problem)
                    .open(0)
                    .assign(0, 0)
                    .assign(1, 0)
                    .assign(2, 0)
                    .build());
            System.err.println("dawdling");
            while (!run.shouldStop()) {
                LockSupport.parkNanos(5_000_000);
            }
        }
    }

    private Launched solve(Class<?> provider, String... options) throws IOException {
        return Launched.start(new ProcessBuilder(command(provider, options)).directory(folder.toFile()), folder);
    }

    private List<String> command(Class<?> provider, String... options) throws IOException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.writeString(services.resolve(Algorithm.class.getName()), provider.getName());
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Xlog:class+load:file=classes.log",
                "-cp",
                System.getProperty("java.class.path") + File.pathSeparator + folder,
                Main.class.getName(),
                "solve",
                Files.writeString(folder.resolve("network.json"), Invocation.NETWORK)
                        .toString(),
                "--json"));
        command.addAll(List.of(options));
        return command;
    }

    @Test
    void aProblemTooLargeForTheHeapNamesOneInWhichItIsSolved() throws Exception {
        List<String> command = command(Dawdler.class, "--algorithm", "ufl-jms");
        String customers = IntStream.range(0, 60_000)
                .mapToObj(index -> "{\"id\": \"c" + index + "\", \"x\": " + index + ".5, \"y\": 1}")
                .collect(Collectors.joining(","));
        Files.writeString(folder.resolve("network.json"), """
                {"format": 1, "type": "facility-location", "distance": {"metric": "euclidean"},
                 "sites": [{"id": "depot", "openingCost": 1, "x": 0, "y": 0}], "customers": [%s]}""".formatted(customers));

        command.add(1, "-Xmx16m");
        Invocation starved = Launched.start(new ProcessBuilder(command).directory(folder.toFile()), folder)
                .finish();
        assertThat(starved.status()).isEqualTo(5);
        assertThat(starved.err()).contains("about 128 MiB", "-Xmx128m");

        command.set(1, "-Xmx128m");
        Invocation fed = Launched.start(new ProcessBuilder(command).directory(folder.toFile()), folder)
                .finish();
        assertThat(fed.status()).as(fed.err()).isZero();
        assertThat(fed.json()).doesNotContainKey("failures");
    }

    @Test
    void aLyingProviderIsNamedAndNeitherOptaPlannerNorYassonNorTablesLoad() throws Exception {
        Invocation run = solve(Liar.class).finish();
        assertThat(run.status()).isZero();
        assertThat(run.number("/certificate/cost")).isEqualTo(202);
        assertThat(run.json().getValue("/failures/0/algorithm")).hasToString("\"acme-liar\"");
        assertThat(run.err())
                .contains("Warning: The algorithm acme-liar", "chatter")
                .doesNotContain("at dev.headstart");
        assertThat(Files.readString(folder.resolve("classes.log")))
                .contains(" dev.headstart.cli.Main ")
                .doesNotContain(" org.optaplanner.", " org.eclipse.yasson.", " org.dhatim.", " org.apache.commons.")
                .doesNotContainPattern(" dev\\.headstart\\.files\\.\\S*([Tt]able|spreadsheet)");
    }

    @Test
    void noPlanIsStatusFourWithTheBound() throws Exception {
        Invocation run = solve(Liar.class, "--algorithm", "acme-liar").finish();
        assertThat(run.status()).isEqualTo(4);
        assertThat(run.json().getString("status")).isEqualTo("unknown");
        assertThat(run.json()).containsKey("message").doesNotContainKey("plan");
        assertThat(run.number("/certificate/bound")).isBetween(0.0, 202.0);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSignalEndsTheSolveAndKeepsTheBestPlan() throws Exception {
        Launched solve = solve(Dawdler.class, "--time-limit", "1m", "--output", "best.json");
        while (solve.process().isAlive() && !Files.readString(solve.err()).contains("dawdling")) {
            Thread.sleep(20);
        }
        solve.process().destroy();
        Invocation run = solve.finish();
        assertThat(run.number("/seconds")).isLessThan(59);
        assertThat(run.err()).as("no progress line outside a terminal").doesNotContain("\r", "\033");
        assertThat(Invocation.of("verify", folder.resolve("network.json"), folder.resolve("best.json"))
                        .out())
                .startsWith("Valid.")
                .contains("Cost");
    }

    /** {@code script} gives the command a terminal, and {@code env} undoes a build's ignoring of the signal. */
    private Invocation interruptInATerminal(List<String> command) throws Exception {
        boolean hasScript = Files.isExecutable(Path.of("/usr/bin/script"));
        assumeTrue(hasScript || System.getenv("CI") != null, "Install script, from util-linux.");
        String words = command.stream()
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
        ProcessBuilder terminal = new ProcessBuilder(
                "/usr/bin/script", "-qefc", "exec env --default-signal=INT " + words + " >result.json", "/dev/null");
        terminal.environment().putAll(Map.of("TERM", "xterm", "SHELL", "/bin/sh"));
        Launched run = Launched.start(terminal.directory(folder.toFile()), folder);
        while (run.process().isAlive() && !Files.readString(run.out()).contains("Ctrl-C saves it")) {
            Thread.sleep(20);
        }
        run.process().getOutputStream().write(3);
        run.process().getOutputStream().flush();
        return run.finish();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aComparisonShowsItsCostAndCtrlCSavesTheBestPlan() throws Exception {
        List<String> command = command(Dawdler.class, "--time-limit", "1m", "--report", "report.html");
        command.set(command.indexOf("solve"), "compare");
        Invocation screen = interruptInATerminal(command);
        assertThat(screen.out())
                .containsPattern("\\d s  cost [\\d.]+  \\(alone")
                .contains("The best plan so far is in headstart-plan.json");
        Invocation race = new Invocation(0, Files.readString(folder.resolve("result.json")), "");
        assertThat(race.json().getBoolean("interrupted")).isTrue();
        Invocation saved = new Invocation(0, Files.readString(folder.resolve("headstart-plan.json")), "");
        assertThat(saved.number("/certificate/cost")).isLessThanOrEqualTo(race.number("/alone/cost"));
        assertThat(Invocation.of("verify", folder.resolve("network.json"), folder.resolve("headstart-plan.json"))
                        .status())
                .isZero();
        assertThat(folder.resolve("report.html")).content().doesNotContain("The runs compared");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aTerminalShowsProgressAndCtrlCSavesThePlanAndTheReport() throws Exception {
        Path earlier = Files.writeString(folder.resolve("headstart-plan.json"), "an earlier plan");
        Invocation screen =
                interruptInATerminal(command(Dawdler.class, "--time-limit", "1m", "--report", "report.html"));
        assertThat(screen.status()).isEqualTo(130);
        assertThat(screen.out())
                .containsPattern("\\d s  cost 1110.007976  bound [\\d.]+  gap [\\d.]+%")
                .contains("The best plan so far is in headstart-plan-2.json");
        assertThat(earlier).hasContent("an earlier plan");
        assertThat(new Invocation(0, Files.readString(folder.resolve("result.json")), "").number("/seconds"))
                .isLessThan(59);
        assertThat(Invocation.of("verify", folder.resolve("network.json"), folder.resolve("headstart-plan-2.json"))
                        .out())
                .contains("Valid.", "1110.007976");
        assertThat(folder.resolve("report.html")).content().contains("1,110.01");
    }
}

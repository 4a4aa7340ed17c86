package com.example.library;

import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.erp.Purchasing;
import dev.headstart.erp.Settings;
import dev.headstart.erp.spi.Server;
import dev.headstart.files.ProblemFiles;
import dev.headstart.optaplanner.models.Comparison;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import dev.headstart.report.Report;
import java.nio.file.Path;
import java.time.Duration;

/** Uses a service, a resource and the libraries of each adapter, and throws if one fails. */
public final class Application {
    private static final ProblemFiles FILES = ProblemFiles.load();

    private Application() {}

    /** Takes the folder of the examples, and writes to the working directory. */
    public static void main(String[] arguments) {
        Path examples = Path.of(arguments[0]);
        Path workbook = Path.of("network.xlsx");
        FILES.write(FILES.read(examples.resolve("tables/facility-location")), workbook);
        solve(FILES.read(workbook));

        Problem<?> servers = FILES.read(examples.resolve("servers.json"));
        Options brief = Options.defaults().threads(1).timeLimit(Duration.ofMillis(500));
        require(Comparison.of(Headstart.load()).options(brief).run(servers).bound() > 0, "The race");

        // This finds the adapter, and connects to nothing.
        Server server = Server.at("https://localhost").secret(() -> "unused");
        Purchasing.load(Settings.builder("erpnext", server)
                .orderCost(80)
                .holdingRate(0.25)
                .build());
        System.out.println("The trial is passed.");
    }

    private static <L extends Plan> void solve(Problem<L> problem) {
        Outcome<L> outcome = Headstart.load().solve(problem);
        Path saved = Path.of("solution.json");
        FILES.write(problem, outcome, saved);
        require(outcome.solution().isPresent() && FILES.verify(problem, saved).isValid(), "The saved solution");
        require(Report.of(problem, outcome).html().contains("<svg"), "The report");
    }

    private static void require(boolean holds, String part) {
        if (!holds) {
            throw new IllegalStateException(part + " failed.");
        }
    }
}

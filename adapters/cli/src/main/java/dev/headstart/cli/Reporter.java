package dev.headstart.cli;

import dev.headstart.Options;
import dev.headstart.files.Audit;
import dev.headstart.files.spi.Result;
import dev.headstart.optaplanner.models.ComparisonResult;
import dev.headstart.optaplanner.models.Finish;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import dev.headstart.report.History;
import dev.headstart.report.Report;
import dev.headstart.report.spi.Cell;
import dev.headstart.report.spi.Table;
import java.nio.file.Path;

/** Writes the report of one command, under the name of its input. */
final class Reporter {
    private final Path file;
    private final Path input;
    private final History history = History.empty();

    Reporter(Path file, Path input) {
        this.file = file;
        this.input = input;
    }

    Options watching(Options options) {
        return options.listener(options.listener().andThen(history));
    }

    void solved(Result<?> result) {
        write(Report.of(result).history(history));
    }

    void verified(Problem<?> problem, Audit audit) {
        write(Report.of(problem, audit));
    }

    <L extends Plan> void compared(Problem<L> problem, ComparisonResult<L> race) {
        Report<L> report = with(Report.of(problem, race.outcome()), "OptaPlanner alone", race.alone());
        Table setUp = Table.titled("How the runs were set up", "Configuration").row(Cell.text(race.configuration()));
        write(with(report, "OptaPlanner seeded", race.seeded()).table(setUp));
    }

    private static <L extends Plan> Report<L> with(Report<L> report, String name, Finish<L> side) {
        History costs = History.empty();
        side.timeline().forEach(milestone -> costs.add(milestone.elapsed(), milestone.cost()));
        return report.comparedWith(name, side.plan(), side.elapsed(), costs);
    }

    private void write(Report<?> report) {
        Path name = input.toAbsolutePath().normalize().getFileName();
        (name == null || input.toString().equals("-") ? report : report.title(name.toString())).write(file);
    }
}

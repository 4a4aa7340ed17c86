package dev.headstart.cli;

import dev.headstart.Headstart;
import dev.headstart.NoPlanException;
import dev.headstart.Options;
import dev.headstart.files.spi.JsonOutput;
import dev.headstart.files.spi.Phrases;
import dev.headstart.files.spi.Result;
import dev.headstart.optaplanner.models.Comparison;
import dev.headstart.optaplanner.models.ComparisonResult;
import dev.headstart.optaplanner.models.Finish;
import dev.headstart.optaplanner.models.Search;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import dev.headstart.problem.Sense;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Races OptaPlanner alone against OptaPlanner seeded by Headstart. */
@Command(
        name = "compare",
        description = {
            "Run OptaPlanner alone, then seeded by Headstart.",
            "Each side gets the whole time limit, 5s by default, and one thread by default. The seeded side pays for"
                    + " its seed out of that time. --gap and --algorithm apply to the seeding.",
            "It covers facility-location, joint-replenishment and bin-packing."
        })
final class CompareCommand implements Subcommand {
    private static final Duration USUAL_LIMIT = Duration.ofSeconds(5);

    @Mixin
    Input input = new Input();

    @Mixin
    Effort effort = new Effort();

    @Mixin
    ReportOption report = new ReportOption();

    @Option(
            names = "--search",
            paramLabel = "default|tuned|structured",
            description =
                    "OptaPlanner's search on both sides: as it comes, tuned for the problem, or tuned with Headstart's moves.")
    Search search = Search.DEFAULT;

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Write the seed, with its certificate, to this file.")
    @Nullable
    Path output;

    @Override
    public Exit run(CommandContext context) {
        Options options = effort.applyTo(Options.defaults().threads(1).timeLimit(USUAL_LIMIT));
        CommandContext.checkOutput(output, input.file);
        Optional<Reporter> reporter = report.checked(input.file, output).map(file -> new Reporter(file, input.file));
        Problem<?> problem = input.read(context);
        Comparison.requireModel(problem);
        try {
            return compare(context, problem, options, reporter);
        } catch (NoPlanException infeasible) {
            reporter.ifPresent(writer -> writer.solved(solve(problem, options)));
            throw infeasible;
        }
    }

    private static <L extends Plan> Result<L> solve(Problem<L> problem, Options options) {
        return Result.of(problem, Headstart.load().solve(problem, options));
    }

    private <L extends Plan> ComparisonResult<L> race(Terminal terminal, Problem<L> problem, Options options) {
        terminal.message("Running OptaPlanner alone, then seeded, for "
                + Summary.seconds(options.timeLimit().orElseThrow()) + " each.");
        try (LiveProgress line = LiveProgress.start(terminal, problem.type().sense(), "OptaPlanner is running")
                .remarking("of the seed")) {
            return Comparison.using(Headstart.load())
                    .options(line.watching(options))
                    .search(search)
                    .run(problem);
        }
    }

    private <L extends Plan> Exit compare(
            CommandContext context, Problem<L> problem, Options options, Optional<Reporter> reporter) {
        Terminal terminal = context.terminal();
        ComparisonResult<L> race = race(terminal, problem, options);
        terminal.warn(race.seeding().failures());
        Deliveries.attemptAll(
                () -> Optional.ofNullable(output)
                        .ifPresent(file -> context.files().write(problem, race.seeding(), file)),
                () -> terminal.result(
                        out -> write(race, out),
                        () -> lines(
                                race,
                                context.files().describe(problem),
                                problem.type().sense())),
                () -> reporter.ifPresent(writer -> writer.compared(problem, race)));
        if (race.alone().isFeasible() || race.seeded().isFeasible()) {
            return Exit.DONE;
        }
        terminal.message("Neither side found a feasible plan within the time limit.");
        return Exit.NO_PLAN;
    }

    private <L extends Plan> void write(ComparisonResult<L> race, JsonOutput out) {
        out.startObject().put("bound", race.bound());
        write(race, race.alone(), out.startObject("alone"));
        write(race, race.seeded(), out.startObject("seeded"));
        out.startObject("seed").put("seconds", seconds(race.seeding().elapsed()));
        race.seeding()
                .solution()
                .ifPresent(seed -> out.put("cost", seed.certificate().cost()));
        out.end().put("timeLimitSeconds", seconds(race.timeLimit()));
        out.put("search", search.name().toLowerCase(Locale.ROOT));
        out.put("configuration", race.configuration()).end();
    }

    private static <L extends Plan> void write(ComparisonResult<L> race, Finish<L> side, JsonOutput out) {
        out.put("cost", side.cost()).put("feasible", side.isFeasible());
        out.put("gap", race.gap(side).orElse(Double.NaN)).put("seconds", seconds(side.elapsed()));
        out.array("violations", side.violations(), out::add).end();
    }

    private static double seconds(Duration time) {
        return (double) time.toMillis() / 1000;
    }

    private <L extends Plan> List<String> lines(ComparisonResult<L> race, String problem, Sense sense) {
        List<String> lines = new ArrayList<>(List.of(problem, ""));
        lines.add(row("", Summary.objective(sense), "Proven gap"));
        lines.add(row("OptaPlanner alone", Phrases.number(race.alone().cost()), gap(race, race.alone())));
        lines.add(row("OptaPlanner seeded", Phrases.number(race.seeded().cost()), gap(race, race.seeded())));
        lines.add(row("Proven bound", Phrases.bound(race.bound(), sense == Sense.MINIMISE), ""));
        lines.add("");
        lines.add(race.seeding()
                .solution()
                .map(seed -> "The seed took " + Summary.seconds(race.seeding().elapsed()) + " and had a proven gap of "
                        + Phrases.gap(seed.certificate().gap()) + ".")
                .orElse("Headstart found no seed in time, so OptaPlanner built its own."));
        lines.addAll(List.of(race.configuration().split("(?<=\\.)\\s+(?=[A-Z])", -1)));
        if (search == Search.DEFAULT) {
            lines.add("For a harder opponent, add --search tuned.");
        }
        return lines;
    }

    private static <L extends Plan> String gap(ComparisonResult<L> race, Finish<L> side) {
        OptionalDouble gap = race.gap(side);
        return gap.isPresent()
                ? Phrases.gap(gap.getAsDouble())
                : "infeasible: breaks " + Phrases.count(side.violations().size(), "rule");
    }

    private static String row(String label, String cost, String gap) {
        return String.format(Locale.ROOT, "%-18s %16s   %s", label, cost, gap).stripTrailing();
    }
}

package dev.headstart.cli;

import dev.headstart.Headstart;
import dev.headstart.NoPlanException;
import dev.headstart.Options;
import dev.headstart.Outcome;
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
        if (output != null) {
            context.files().checkOutput(problem, output);
        }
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
        try (LiveProgress line = LiveProgress.start(terminal, problem.type().sense(), "no plan yet")) {
            return Comparison.of(Headstart.load())
                    .options(line.watching(options))
                    .search(search)
                    .listeners(
                            step -> line.remarking("alone; Ctrl-C saves it").reached(step.cost()),
                            step -> line.remarking("seeded; Ctrl-C saves it").reached(step.cost()))
                    .run(problem);
        }
    }

    private <L extends Plan> Exit compare(
            CommandContext context, Problem<L> problem, Options options, Optional<Reporter> reporter) {
        Terminal terminal = context.terminal();
        ComparisonResult<L> race = race(terminal, problem, options.cancelWhen(context.stopSignal()));
        boolean isCutShort = context.stopSignal().getAsBoolean();
        Result<L> kept = Result.of(problem, isCutShort ? best(problem, race, options) : race.outcome());
        terminal.warn(race.outcome().failures());
        Deliveries.attemptAll(
                () -> save(context, kept, isCutShort),
                () -> terminal.result(
                        out -> write(race, isCutShort, out),
                        () -> lines(
                                race,
                                context.files().describe(problem),
                                problem.type().sense())),
                () -> reporter.ifPresent(writer -> {
                    if (isCutShort) {
                        writer.solved(kept);
                    } else {
                        writer.compared(problem, race);
                    }
                }));
        if (race.alone().isFeasible() || race.seeded().isFeasible()) {
            return Exit.DONE;
        }
        terminal.message("Neither side found a feasible plan within the time limit.");
        return Exit.NO_PLAN;
    }

    /** The best plan of a race, with a certificate: the seed's own, unless a side did better. */
    private static <L extends Plan> Outcome<L> best(Problem<L> problem, ComparisonResult<L> race, Options options) {
        Outcome<L> best = race.outcome();
        for (Finish<L> side : List.of(race.alone(), race.seeded())) {
            boolean wins = best.solution()
                    .map(held -> problem.type()
                            .sense()
                            .prefers(side.cost(), held.certificate().cost()))
                    .orElse(true);
            if (side.isFeasible() && wins) {
                best = Headstart.load().solve(problem, side.plan(), options.timeLimit(Duration.ZERO));
            }
        }
        return best;
    }

    private void save(CommandContext context, Result<?> result, boolean isCutShort) {
        if (output != null) {
            context.files().write(result, output);
        } else if (isCutShort && result.outcome().solution().isPresent()) {
            Rescue.save(context, result);
        }
    }

    private <L extends Plan> void write(ComparisonResult<L> race, boolean isCutShort, JsonOutput out) {
        out.startObject().put("bound", race.bound());
        write(race, race.alone(), out.startObject("alone"));
        write(race, race.seeded(), out.startObject("seeded"));
        out.startObject("seed").put("seconds", seconds(race.outcome().elapsed()));
        race.outcome()
                .solution()
                .ifPresent(seed -> out.put("cost", seed.certificate().cost()));
        out.end().put("timeLimitSeconds", seconds(race.timeLimit()));
        out.put("interrupted", isCutShort);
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
        lines.add(row("OptaPlanner alone", race, race.alone()));
        lines.add(row("OptaPlanner seeded", race, race.seeded()));
        lines.add(row("Proven bound", Phrases.bound(race.bound(), sense), ""));
        lines.add("");
        shortfall("Alone", race.alone()).ifPresent(lines::add);
        shortfall("Seeded", race.seeded()).ifPresent(lines::add);
        lines.add(race.outcome()
                .solution()
                .map(seed -> "The seed took " + Summary.seconds(race.outcome().elapsed()) + " and had a proven gap of "
                        + Phrases.gap(seed.certificate().gap()) + ".")
                .orElse("Headstart found no seed in time, so OptaPlanner built its own."));
        lines.addAll(List.of(race.configuration().split("(?<=\\.)\\s+(?=[A-Z])", -1)));
        if (search == Search.DEFAULT) {
            lines.add("For a harder opponent, add --search tuned.");
        }
        return lines;
    }

    /** The cost of an unfinished plan can be far below the bound, and would look like a win. */
    private static <L extends Plan> String row(String label, ComparisonResult<L> race, Finish<L> side) {
        OptionalDouble gap = race.gap(side);
        return gap.isPresent()
                ? row(label, Phrases.number(side.cost()), Phrases.gap(gap.getAsDouble()))
                : row(label, "no feasible plan", "");
    }

    private static Optional<String> shortfall(String label, Finish<?> side) {
        return side.violations().stream()
                .findFirst()
                .map(first -> label + ", OptaPlanner's last plan breaks "
                        + Phrases.count(side.violations().size(), "rule") + ". " + first
                        + " Maybe raise --time-limit.");
    }

    private static String row(String label, String cost, String gap) {
        return String.format(Locale.ROOT, "%-18s %16s   %s", label, cost, gap).stripTrailing();
    }
}

package dev.headstart.cli;

import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.files.spi.Result;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import dev.headstart.problem.Sense;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Solves a problem, and prints or saves the solution. */
@Command(name = "solve", description = "Solve a problem, and prove how good the plan is.")
final class SolveCommand implements Subcommand {
    @Mixin
    Input input = new Input();

    @Mixin
    Effort effort = new Effort();

    @Mixin
    ReportOption report = new ReportOption();

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Write the solution to this file, atomically: JSON, or the plan as .csv or .xlsx.")
    @Nullable
    Path output;

    @Option(
            names = "--start",
            paramLabel = "SOLUTION",
            description = "Price the plan in this file, start from it, and list the changes.")
    @Nullable
    Path start;

    @Option(names = "--what-if", description = "Show the least that opening or closing each site would cost.")
    boolean whatIf;

    @Option(names = "--progress", description = "Print a line for each better plan or bound on standard error.")
    boolean progress;

    @Override
    public Exit run(CommandContext context) {
        Options options = effort.applyTo(Options.defaults());
        CommandContext.checkOutput(output, input.file);
        Optional<Reporter> reporter =
                report.checked(input.file, output, start).map(file -> new Reporter(file, input.file));
        Problem<?> problem = input.read(context);
        if (output != null) {
            context.files().checkOutput(problem, output);
        }
        Result<?> result = solve(
                context,
                problem,
                reporter.map(writer -> writer.watching(options)).orElse(options));
        explain(context.terminal(), result.outcome());
        if (result.outcome().failures().stream()
                .anyMatch(failure -> failure.cause().orElse(null) instanceof OutOfMemoryError)) {
            context.terminal().message(HeapNeed.message(context.inputs()));
        }
        // The plan comes first, in case nobody is reading standard output or the process is about to be killed.
        Deliveries.attemptAll(
                () -> save(context, result),
                () -> print(context, result),
                () -> reporter.ifPresent(writer -> writer.solved(result)));
        return Exit.of(result.outcome().status());
    }

    private <L extends Plan> Result<L> solve(CommandContext context, Problem<L> problem, Options given) {
        L plan = start == null
                ? null
                : context.files()
                        .readStart(problem, context.reading(start), Objects.requireNonNullElse(input.format, "json"));
        Headstart headstart = Headstart.load();
        Sense sense = problem.type().sense();
        Options options = given.cancelWhen(context.stopSignal());
        if (progress) {
            options = options.listener(
                    given.listener().andThen(state -> context.terminal().message(Summary.progress(state, sense))));
        }
        try (LiveProgress line =
                LiveProgress.start(context.terminal(), sense, "no plan yet").remarking("Ctrl-C saves it")) {
            Result<L> result = plan == null
                    ? Result.of(problem, headstart.solve(problem, line.watching(options)))
                    : Result.of(problem, headstart.solve(problem, plan, line.watching(options)))
                            .startedFrom(plan);
            return whatIf ? result.withWhatIf() : result;
        }
    }

    private static void explain(Terminal terminal, Outcome<?> outcome) {
        terminal.warn(outcome.failures());
        outcome.message().ifPresent(terminal::message);
        outcome.start()
                .filter(given -> terminal.wantsJson() && !given.isFeasible())
                .ifPresent(given -> {
                    terminal.message("The start plan breaks rules, so the search did not start from it:");
                    Terminal.excerpt(given.violations()).forEach(terminal::message);
                });
    }

    private void save(CommandContext context, Result<?> result) {
        if (output == null) {
            if (context.stopSignal().getAsBoolean()
                    && result.outcome().solution().isPresent()) {
                Rescue.save(context, result);
            }
        } else if (start != null && result.outcome().solution().isEmpty() && CommandContext.isSameFile(output, start)) {
            context.terminal().message("There is no plan to replace the start, so " + output + " is left as it was.");
        } else {
            context.files().write(result, output);
        }
    }

    private static void print(CommandContext context, Result<?> result) {
        context.terminal().result(out -> context.files().write(result, out), () -> Summary.of(context.files(), result));
    }
}

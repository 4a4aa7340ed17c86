package dev.headstart.cli;

import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Status;
import dev.headstart.files.AtomicFile;
import dev.headstart.files.JsonLines;
import dev.headstart.files.Tally;
import dev.headstart.files.spi.JsonOutput;
import dev.headstart.problem.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Solves one problem a line on all cores. */
@Command(
        name = "batch",
        description = "Solve one JSON problem a line on all cores, and write one result a line, in order."
                + " The time limit and the gap apply to each problem.")
final class BatchCommand implements Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "PROBLEMS",
            description = "The problems, as JSON Lines; - for standard input.")
    Path input = Path.of("-");

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Write the results to this file, atomically. By default they go to standard output.")
    @Nullable
    Path output;

    @Mixin
    Effort effort = new Effort();

    @Override
    public Exit run(CommandContext context) {
        Terminal terminal = context.terminal();
        if (output == null && terminal.wantsJson()) {
            throw new InvalidInputException("With --json, standard output is the summary, so batch needs --output.");
        }
        CommandContext.checkOutput(output, input);
        long start = System.nanoTime();
        Tally tally = solve(context);
        double seconds = (System.nanoTime() - start) / 1e9;
        tally.firstErrors().forEach(terminal::message);
        if (!tally.isComplete()) {
            terminal.message("Stopped early: the results end after " + tally.total() + " of the problems.");
        }
        if (output == null) {
            terminal.message(sentence(tally, seconds));
        } else {
            terminal.result(out -> write(tally, seconds, out), () -> List.of(sentence(tally, seconds)));
        }
        return Exit.DONE;
    }

    private Tally solve(CommandContext context) {
        Headstart headstart = Headstart.load();
        effort.requireKnownAlgorithm(headstart);
        BooleanSupplier isStopped = context.stopSignal();
        Options options = effort.applyTo(Options.defaults()).cancelWhen(isStopped);
        JsonLines lines = JsonLines.of(headstart, context.files());
        AtomicReference<@Nullable Tally> tally = new AtomicReference<>();
        try (InputStream problems = new StoppableInput(context.open(input), isStopped)) {
            Consumer<Writer> solving = results -> tally.set(lines.solve(problems, results, options));
            if (output == null) {
                context.terminal().lines(solving);
            } else {
                AtomicFile.write(output, solving);
            }
        } catch (IOException failure) {
            throw new InvalidInputException("Cannot read " + input + ": " + failure.getMessage() + ".", failure);
        }
        return Objects.requireNonNull(tally.get());
    }

    private static void write(Tally tally, double seconds, JsonOutput out) {
        out.startObject().put("problems", tally.total());
        for (Status status : Status.values()) {
            out.put(word(status), tally.count(status));
        }
        out.put("errors", tally.errors())
                .put("interrupted", !tally.isComplete())
                .put("seconds", seconds)
                .end();
    }

    private static String sentence(Tally tally, double seconds) {
        StringBuilder counts = new StringBuilder();
        for (Status status : Status.values()) {
            if (tally.count(status) > 0) {
                counts.append(tally.count(status))
                        .append(' ')
                        .append(word(status))
                        .append(", ");
            }
        }
        return String.format(
                Locale.ROOT,
                "%d %s in %.2f s: %s%d failed.",
                tally.total(),
                tally.total() == 1 ? "problem" : "problems",
                seconds,
                counts,
                tally.errors());
    }

    private static String word(Status status) {
        return status.name().toLowerCase(Locale.ROOT);
    }
}

package dev.headstart.files;

import dev.headstart.BatchResult;
import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.files.spi.JsonOutput;
import dev.headstart.files.spi.Result;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import jakarta.json.spi.JsonProvider;
import jakarta.json.stream.JsonGenerator;
import jakarta.json.stream.JsonGeneratorFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Solves a stream with one JSON problem on each line, and writes one result on each line, in the same order. Immutable
 * and thread-safe.
 *
 * <p>A result is what a solution file holds, or {@code {"status":"error","message":"…","line":7}}. Blank lines are
 * skipped. Threads, memory and cancellation are as in {@link Headstart#solveAll}.
 */
public final class JsonLines {
    private final JsonGeneratorFactory generators = JsonProvider.provider().createGeneratorFactory(Map.of());
    private final Headstart headstart;
    private final ProblemFiles files;

    private JsonLines(Headstart headstart, ProblemFiles files) {
        this.headstart = headstart;
        this.files = files;
    }

    /** Solves with these algorithms, and reads and writes with these mappings. */
    public static JsonLines of(Headstart headstart, ProblemFiles files) {
        return new JsonLines(headstart, files);
    }

    /**
     * Solves every line. Both streams stay open, and each result is flushed. If the input itself is damaged, the lines
     * before the damage get their results, and an error line follows them.
     *
     * @throws UncheckedIOException if the results cannot be written
     */
    public Tally solve(InputStream problems, Writer results, Options options) {
        Tally tally = new Tally();
        int longest = (int) Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 16);
        LineWindow lines = new LineWindow(new Lines(problems, longest), longest);
        do {
            boolean isComplete = headstart.<Lines.Line, Plan>solveAll(() -> lines, this::read, options, result -> {
                writeLine(results, render(result, tally));
                lines.release(result.input());
            });
            if (!isComplete) {
                return tally.stopped();
            }
        } while (lines.hasNext());
        return tally;
    }

    @SuppressWarnings("unchecked") // The plan's type varies by line, and each problem meets only its own outcome.
    private Problem<Plan> read(Lines.Line line) {
        return (Problem<Plan>) files.read(line.open().json());
    }

    private String render(BatchResult<Lines.Line, Plan> result, Tally tally) {
        Throwable failure = result.failure().orElse(null);
        if (failure == null) {
            Outcome<Plan> outcome = result.outcome().orElseThrow();
            try {
                String json =
                        compact(out -> files.write(Result.of(result.problem().orElseThrow(), outcome), out));
                tally.add(outcome.status());
                return json;
            } catch (RuntimeException | OutOfMemoryError unwritable) {
                failure = unwritable;
            }
        }
        long line = result.input().number();
        String message = "Line " + line + ": " + explain(failure);
        tally.addError(message);
        return compact(out -> out.startObject()
                .put("status", "error")
                .put("message", message)
                .put("line", line)
                .end());
    }

    private static String explain(Throwable failure) {
        if (failure instanceof InvalidInputException) {
            // Each line is parsed as a document of its own.
            return String.valueOf(failure.getMessage())
                    .replace(" at line 1, column", " at column")
                    .replace(", at line 1.", ".")
                    .replace(", line 1)", ")");
        }
        return failure instanceof OutOfMemoryError
                ? "The problem needs more memory than the heap limit allows. Raise it, or use fewer threads."
                : "Unexpected failure: " + failure;
    }

    private String compact(Consumer<JsonOutput> document) {
        StringWriter text = new StringWriter();
        JsonGenerator generator = generators.createGenerator(text);
        document.accept(JsonOutput.to(generator));
        generator.close();
        return text.toString();
    }

    private static void writeLine(Writer results, String json) {
        try {
            results.append(json).append('\n').flush();
        } catch (IOException failure) {
            throw new UncheckedIOException("Cannot write the results: " + AtomicFile.reason(failure) + ".", failure);
        }
    }
}

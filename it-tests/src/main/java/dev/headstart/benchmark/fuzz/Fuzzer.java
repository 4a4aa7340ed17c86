package dev.headstart.benchmark.fuzz;

import static dev.headstart.benchmark.fuzz.Trial.attempt;
import static dev.headstart.benchmark.fuzz.Trial.require;

import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.files.Audit;
import dev.headstart.files.JsonLines;
import dev.headstart.files.ProblemFiles;
import dev.headstart.files.Tally;
import dev.headstart.files.spi.TextFile;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import jakarta.json.JsonValue;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.zip.GZIPOutputStream;

/** Makes trials of damaged problems in JSON and in the text formats, each from a seed. */
public final class Fuzzer {
    private final Headstart headstart = Headstart.load();
    private final ProblemFiles files = ProblemFiles.load();
    private final JsonLines lines = JsonLines.of(headstart, files);
    private final List<String> problems;
    private final Options options;

    /** Starts from these problems in JSON, and gives each solve this long. */
    public Fuzzer(List<String> problems, Duration limit) {
        options = Options.defaults().threads(1).timeLimit(limit);
        this.problems = List.copyOf(problems);
    }

    /** A damaged problem is refused clearly, or else it survives saving, and gets an outcome that verifies. */
    public Trial problem(long seed) {
        Damage damage = new Damage(new SplittableRandom(seed));
        String sound = damage.pick(problems);
        String text = seed % 8 == 0
                ? damage.toText(sound)
                : damage.toJson(Damage.parse(sound).asJsonObject(), "").toString();
        return new Trial(
                text, () -> read(text, "json").map(this::solveAndVerify).isPresent());
    }

    /** A damaged file in a text format is read or refused clearly, both with its format named and without. */
    public Trial text(long seed, Map<String, String> texts) {
        Damage damage = new Damage(new SplittableRandom(seed));
        Map.Entry<String, String> sound = damage.pick(new ArrayList<>(texts.entrySet()));
        String text = damage.toText(sound.getValue());
        return new Trial(
                sound.getKey() + ": " + text,
                () -> read(text, seed % 4 == 0 ? "" : sound.getKey()).isPresent());
    }

    /** A damaged batch, at times gzipped or in UTF-16, gives one line of JSON for each result, and clear errors. */
    public Trial batch(long seed) {
        Damage damage = new Damage(new SplittableRandom(seed));
        String text = damage.toText(Damage.parse(damage.pick(problems)) + "\n\n" + Damage.parse(damage.pick(problems)));
        byte[] bytes =
                switch ((int) (seed % 4)) {
                    case 0 -> damage.toBytes(zipped(text));
                    case 1 -> damage.toBytes(text.getBytes(StandardCharsets.UTF_16));
                    default -> text.getBytes(StandardCharsets.UTF_8);
                };
        return new Trial(text, () -> {
            StringWriter results = new StringWriter();
            Tally tally = lines.solve(new ByteArrayInputStream(bytes), results, options.timeLimit(Duration.ZERO));
            List<JsonValue> written =
                    results.toString().lines().map(Damage::parse).toList();
            require(written.size() == tally.total(), "A result is not one line.");
            tally.firstErrors().forEach(Trial::requireClear);
            return tally.errors() == 0;
        });
    }

    private static byte[] zipped(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream zip = new GZIPOutputStream(bytes)) {
            zip.write(text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }

    private Optional<Problem<?>> read(String text, String format) {
        TextFile file = TextFile.of("input", text);
        return attempt(() -> format.isEmpty() ? files.read(file) : files.read(file, format));
    }

    private <L extends Plan> Outcome<L> solveAndVerify(Problem<L> problem) {
        String saved = files.toJson(problem);
        Problem<?> again = files.fromJson(saved);
        require(files.toJson(again).equals(saved), "Saving changed the problem.");
        Outcome<L> outcome = headstart.solve(problem, options);
        if (!outcome.failures().isEmpty()) {
            throw new IllegalStateException(
                    outcome.failures().get(0).toString(),
                    outcome.failures().get(0).cause().orElse(null));
        }
        Audit audit = files.verifyJson(again, files.toJson(problem, outcome));
        require(audit.isValid(), "Our own outcome does not verify: " + audit.objections());
        return outcome;
    }
}

package dev.headstart.files;

import dev.headstart.Claim;
import dev.headstart.Outcome;
import dev.headstart.files.internal.formats.FormatRequest;
import dev.headstart.files.internal.spreadsheet.Tables;
import dev.headstart.files.spi.JsonMapping;
import dev.headstart.files.spi.JsonOutput;
import dev.headstart.files.spi.Members;
import dev.headstart.files.spi.Presentation;
import dev.headstart.files.spi.Result;
import dev.headstart.files.spi.TextFile;
import dev.headstart.files.spi.TextFormat;
import dev.headstart.files.spi.Value;
import dev.headstart.files.table.Sheet;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import jakarta.json.JsonException;
import jakarta.json.spi.JsonProvider;
import jakarta.json.stream.JsonGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Reads and writes problems and solutions of every type that has a {@link JsonMapping}. Immutable and thread-safe.
 *
 * <p>Input may be gzipped. What cannot be read is an {@link InvalidInputException} that names the file and the place.
 * Files are written atomically; a failure to write is an {@link UncheckedIOException}.
 */
public final class ProblemFiles {
    private final ClassLoader loader;
    private final Map<String, JsonMapping<?, ?>> mappings;
    private final Map<String, Presentation<?, ?>> presentations;
    private final Consumer<String> notes;

    private ProblemFiles(
            ClassLoader loader,
            Map<String, JsonMapping<?, ?>> mappings,
            Map<String, Presentation<?, ?>> presentations,
            Consumer<String> notes) {
        this.loader = loader;
        this.mappings = mappings;
        this.presentations = presentations;
        this.notes = notes;
    }

    /** Finds the services through the thread's context class loader, or through this class's own if that sees none. */
    public static ProblemFiles load() {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        ProblemFiles found = context == null ? null : load(context);
        return found == null || found.mappings.isEmpty() ? load(ProblemFiles.class.getClassLoader()) : found;
    }

    /** Finds the services through a class loader. */
    public static ProblemFiles load(ClassLoader loader) {
        List<JsonMapping<?, ?>> mappings = new ArrayList<>();
        for (JsonMapping<?, ?> mapping : ServiceLoader.load(JsonMapping.class, loader)) {
            mappings.add(mapping);
        }
        List<Presentation<?, ?>> presentations = new ArrayList<>();
        for (Presentation<?, ?> presentation : ServiceLoader.load(Presentation.class, loader)) {
            presentations.add(presentation);
        }
        return new ProblemFiles(
                loader,
                Services.index(mappings, mapping -> mapping.problemType().id(), "JSON mappings"),
                Services.index(presentations, shown -> shown.problemType().id(), "presentations"),
                note -> {});
    }

    /** The same, telling a listener how each foreign file was understood, and what in it was not used. */
    public ProblemFiles withNotes(Consumer<String> listener) {
        return new ProblemFiles(loader, mappings, presentations, listener);
    }

    /** The formats other than our JSON, by name. */
    public List<TextFormat> formats() {
        return List.copyOf(new Formats(loader, this::read).byName().values());
    }

    /** Reads a problem in any format that its content gives away, or from a folder of CSV files or a workbook. */
    public Problem<?> read(Path file) {
        return FileKind.of(file).holdsProblem() ? tables().read(file, null) : open(file, this::read);
    }

    /** Reads a problem in a format such as {@code json}, {@code holmberg} or {@code orlib-cap:capacity=8000}. */
    public Problem<?> read(Path file, String format) {
        return FormatRequest.names(format, Tables.FORMAT)
                ? tables().read(file, format)
                : open(file, text -> read(text, format));
    }

    /** As {@link #read(Path)}, from a string or a stream. */
    public Problem<?> read(TextFile file) {
        return new Formats(loader, this::read).detectAndRead(file, notes);
    }

    /** As {@link #read(Path, String)}, from a string or a stream. */
    public Problem<?> read(TextFile file, String format) {
        return new Formats(loader, this::read).read(file, format, notes);
    }

    /** Reads a problem from parsed JSON. */
    public Problem<?> read(Value json) {
        Members problem = json.openObject();
        if (problem.has("status") && problem.has("certificate")) {
            throw json.error("is a solution, but a problem is needed here.");
        }
        Binding.checkFormat(problem.get("format"));
        String type = problem.get("type").choice(mappings.keySet().toArray(String[]::new));
        return mapping(type).readProblem(json.without("format", "type", "$schema"));
    }

    /** Reads a problem from the text of its JSON. */
    public Problem<?> fromJson(String json) {
        return read(parse(json));
    }

    /** Reads a saved solution, unchecked. */
    public <L extends Plan> Claim<L> readClaim(Problem<L> problem, Path file) {
        return open(file, text -> readClaim(problem, text.json()));
    }

    /** Reads a solution from parsed JSON, unchecked. */
    public <L extends Plan> Claim<L> readClaim(Problem<L> problem, Value json) {
        return bind(problem).readClaim(json);
    }

    /** Reads a solution from the text of its JSON, unchecked. */
    public <L extends Plan> Claim<L> claimFromJson(Problem<L> problem, String json) {
        return readClaim(problem, parse(json));
    }

    /** Reads the {@code plan} member of a file, and nothing else; or the plan in a {@code .csv} or {@code .xlsx}. */
    public <L extends Plan> L readStart(Problem<L> problem, Path file) {
        return readStart(problem, file, Tables.FORMAT);
    }

    /** As {@link #readStart(Problem, Path)}, where a format such as {@code tables:decimal=comma} applies to tables. */
    public <L extends Plan> L readStart(Problem<L> problem, Path file, String format) {
        if (isTables(file)) {
            return tables().readPlan(problem, file, FormatRequest.names(format, Tables.FORMAT) ? format : null);
        }
        return open(file, text -> bind(problem).readStart(text.json()));
    }

    /** Checks everything in a solution file from scratch. Throws only if the file is not a JSON object. */
    public <L extends Plan> Audit verify(Problem<L> problem, Path file) {
        if (isTables(file)) {
            throw new InvalidInputException(file + ": A plan in a table has no witness to verify. Maybe save the"
                    + " solution as JSON; or have this plan checked and priced by solve --start.");
        }
        return open(file, text -> new Audit(problem, bind(problem), text.json()));
    }

    /** As {@link #verify(Problem, Path)}, from parsed JSON. */
    public <L extends Plan> Audit verify(Problem<L> problem, Value json) {
        return new Audit(problem, bind(problem), json);
    }

    /** As {@link #verify(Problem, Path)}, from the text of the JSON. */
    public <L extends Plan> Audit verifyJson(Problem<L> problem, String json) {
        return new Audit(problem, bind(problem), parse(json));
    }

    /** Writes a problem: as tables to an {@code .xlsx} file or into a folder that exists, and otherwise as JSON. */
    public void write(Problem<?> problem, Path file) {
        if (isTables(file)) {
            tables().write(problem, file);
        } else {
            AtomicFile.write(file, writer -> print(writer, out -> write(problem, out)));
        }
    }

    /** Writes a problem as one value of a larger document. */
    public void write(Problem<?> problem, JsonOutput out) {
        bind(problem).writeProblem(out);
    }

    /** Writes an outcome, solved or not, with its witness. */
    public <L extends Plan> void write(Problem<L> problem, Outcome<L> outcome, Path file) {
        write(Result.of(problem, outcome), file);
    }

    /** Writes a result: as tables, with no witness, to a {@code .csv} or {@code .xlsx} file, and otherwise as JSON. */
    public void write(Result<?> result, Path file) {
        if (isTables(file)) {
            tables().write(result, file);
        } else {
            AtomicFile.write(file, writer -> print(writer, out -> write(result, out)));
        }
    }

    /** Refuses a file whose name asks for tables, if the problem's type has none. Worth calling before a long solve. */
    public void checkOutput(Problem<?> problem, Path file) {
        if (isTables(file)) {
            tables().mapping(problem.type().id());
            TableFiles.checkWritable(file);
        }
    }

    /** Filled-in example tables for a problem type, to be saved by {@link TableFiles#write}. */
    public List<Sheet> template(String type) {
        return tables().mapping(type).template();
    }

    /** Writes a result as one value of a larger document. */
    public <L extends Plan> void write(Result<L> result, JsonOutput out) {
        bind(result.problem()).writeSolution(result, out);
    }

    /** The JSON of a problem. */
    public String toJson(Problem<?> problem) {
        StringWriter text = new StringWriter();
        print(text, out -> write(problem, out));
        return text.toString();
    }

    /** The JSON of an outcome. */
    public <L extends Plan> String toJson(Problem<L> problem, Outcome<L> outcome) {
        StringWriter text = new StringWriter();
        print(text, out -> write(Result.of(problem, outcome), out));
        return text.toString();
    }

    /** Writes one JSON document in the layout of our files, and leaves the writer open. */
    public static void print(Writer writer, Consumer<JsonOutput> document) {
        try {
            // Not closed on a failure: the generator would then complain of the unfinished document instead.
            JsonGenerator generator = JsonProvider.provider().createGenerator(new Layout(writer));
            document.accept(JsonOutput.to(generator));
            generator.close();
        } catch (JsonException failure) {
            throw failure.getCause() instanceof IOException cause ? new UncheckedIOException(cause) : failure;
        }
    }

    /** A problem's type and size, in a phrase. */
    public String describe(Problem<?> problem) {
        return bind(problem).describe();
    }

    /** A few lines on a result's plan, for a person. They hold the user's ids as they are. */
    public <L extends Plan> List<String> summary(Result<L> result) {
        return bind(result.problem()).summary(result);
    }

    private TableBinding tables() {
        return new TableBinding(loader, notes);
    }

    private static boolean isTables(Path path) {
        return FileKind.of(path) != FileKind.TEXT;
    }

    private <L extends Plan> Binding<L> bind(Problem<L> problem) {
        String type = problem.type().id();
        return new Binding<>(problem, mapping(type), presentations.get(type));
    }

    private JsonMapping<?, ?> mapping(String type) {
        JsonMapping<?, ?> mapping = mappings.get(type);
        if (mapping == null) {
            throw new InvalidInputException("The problem type " + type + " has no JSON mapping on the class path.");
        }
        return mapping;
    }

    private static Value parse(String json) {
        return TextFile.of("", json).json();
    }

    private static <T> T open(Path file, Function<TextFile, T> reader) {
        try (InputStream stream = Files.newInputStream(file)) {
            return reader.apply(TextFile.of(String.valueOf(file.getFileName()), stream));
        } catch (IOException failure) {
            throw cannotRead(file, failure);
        } catch (UncheckedIOException failure) {
            throw cannotRead(file, Objects.requireNonNull(failure.getCause()));
        } catch (InvalidInputException wrong) {
            throw new InvalidInputException(file + ": " + wrong.getMessage(), wrong);
        }
    }

    private static InvalidInputException cannotRead(Path file, IOException failure) {
        return new InvalidInputException("Cannot read " + file + ": " + AtomicFile.reason(failure) + ".", failure);
    }
}

package dev.headstart.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import dev.headstart.Claim;
import dev.headstart.Headstart;
import dev.headstart.Verification;
import dev.headstart.benchmark.fuzz.Corpus;
import dev.headstart.erp.Settings;
import dev.headstart.files.Audit;
import dev.headstart.files.ProblemFiles;
import dev.headstart.files.spi.JsonMapping;
import dev.headstart.files.spi.JsonOutput;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Witness;
import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files of format 1 must open, whole, for good. If this fails, fix the reader: files are added, but never edited. */
class SavedFilesTest {
    private static final Path ROOT = Path.of(System.getProperty("headstart.root"));
    private static final Path FOLDER = ROOT.resolve(Corpus.SAVED);
    private static final Percentage ROUNDING = Percentage.withPercentage(1e-7);
    private static final ProblemFiles FILES = ProblemFiles.load();

    static Stream<String> names() throws IOException {
        return named(".problem.json");
    }

    static Stream<String> tables() throws IOException {
        return named(".tables");
    }

    private static Stream<String> named(String ending) throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files
                    .map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(ending))
                    .map(name -> name.replace(ending, ""))
                    .sorted()
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void aProblemLosesNothing(String name) throws IOException {
        assertThat(parse(FILES.toJson(problem(name)))).isEqualTo(parse(FOLDER.resolve(name + ".problem.json")));
    }

    @ParameterizedTest
    @MethodSource("names")
    void aSolutionStillProvesWhatItStates(String name) throws IOException {
        Path file = FOLDER.resolve(name + ".solution.json");
        JsonObject stated = parse(file).getJsonObject("certificate");

        Audit audit = FILES.verify(problem(name), file);

        assertThat(audit.objections()).isEmpty();
        Verification found = audit.verification().orElseThrow();
        assertThat(found.infeasibility().isPresent())
                .isEqualTo(parse(file).getString("status").equals("infeasible"));
        Map.of("cost", found.cost(), "bound", found.bound()).forEach((member, figure) -> {
            assertThat(figure.isPresent()).isEqualTo(stated.containsKey(member));
            figure.ifPresent(value ->
                    assertThat(value).isCloseTo(stated.getJsonNumber(member).doubleValue(), ROUNDING));
        });
    }

    @ParameterizedTest
    @MethodSource("names")
    void planAndWitnessAreStillWrittenAsTheyWere(String name) throws IOException {
        assertRewritten(problem(name), FOLDER.resolve(name + ".solution.json"));
    }

    @SuppressWarnings("unchecked")
    private static <L extends Plan> void assertRewritten(Problem<L> problem, Path file) throws IOException {
        JsonMapping<Problem<L>, L> mapping = ServiceLoader.load(JsonMapping.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(each -> each.problemType() == problem.type())
                .findFirst()
                .orElseThrow();
        Claim<L> claim = FILES.readClaim(problem, file);
        Witness witness = claim.witness().orElseThrow();

        assertThat(written(out -> mapping.writeWitness(problem, witness, out.put("kind", witness.kind()))))
                .isEqualTo(parse(file).getValue("/certificate/witness"));
        assertThat(claim.plan()
                        .map(plan -> written(out -> mapping.writePlan(problem, plan, out)))
                        .orElse(null))
                .isEqualTo(parse(file).get("plan"));
    }

    private static JsonObject written(Consumer<JsonOutput> members) {
        StringWriter text = new StringWriter();
        ProblemFiles.print(text, out -> {
            members.accept(out.startObject());
            out.end();
        });
        return parse(text.toString());
    }

    @ParameterizedTest
    @MethodSource("tables")
    void tablesStillHoldTheirProblemAndItsPlan(String name) {
        List<String> notes = new ArrayList<>();

        Problem<?> problem = FILES.withNotes(notes::add).read(FOLDER.resolve(name + ".tables"));

        assertThat(notes).noneMatch(note -> note.contains("not used"));
        assertThat(FILES.toJson(problem)).isEqualTo(FILES.toJson(problem(name)));
        assertThat(cost(problem, name + ".plan.csv")).isCloseTo(cost(problem, name + ".solution.json"), ROUNDING);
    }

    private static <L extends Plan> double cost(Problem<L> problem, String plan) {
        return problem.type()
                .checkerFor(problem)
                .evaluate(FILES.readStart(problem, FOLDER.resolve(plan)))
                .cost();
    }

    @Test
    void erpSettingsAreStillRead() {
        assertThat(Settings.read(FOLDER.resolve("erp/settings.json")).files())
                .extracting(file -> file.getFileName().toString())
                .containsExactly("settings.json", "erp.key", "forecast.csv");
    }

    /** A new member or kind of witness goes into the schema, and then needs a new file here. */
    @ParameterizedTest
    @ValueSource(strings = {"problem", "solution"})
    void theFilesFitTheSchemaAndUseAllOfIt(String kind) throws IOException {
        Path file = ROOT.resolve("docs/schema/" + kind + ".schema.json");
        var schema =
                JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012).getSchema(Files.readString(file));
        SchemaUse use = new SchemaUse(parse(file));

        for (String name : names().toList()) {
            String json = Files.readString(FOLDER.resolve(name + "." + kind + ".json"));
            assertThat(schema.validate(json, InputFormat.JSON)).as(name).isEmpty();
            use.add(parse(json));
        }

        // An editor's hint and two defaults are never written.
        assertThat(use.unused())
                .filteredOn(place ->
                        !place.endsWith("/$schema") && !place.endsWith("=\"free\"") && !place.endsWith("=\"km\""))
                .isEmpty();
    }

    @Test
    void everyKindOfWitnessThatIsReadHasAFile() throws IOException {
        Map<String, Set<String>> saved = new TreeMap<>();
        for (String name : names().toList()) {
            JsonObject solution = parse(FOLDER.resolve(name + ".solution.json"));
            saved.computeIfAbsent(solution.getString("type"), type -> new TreeSet<>())
                    .add(solution.getValue("/certificate/witness/kind").toString());
        }
        for (ProblemType<?, ?> type : Headstart.load().problemTypes()) {
            String refusal = FILES.verifyJson(
                            problem(type.id()),
                            "{\"certificate\": {\"witness\": {\"kind\": \"" + "?".repeat(40) + "\"}}}")
                    .objections()
                    .get(0);
            assertThat(refusal.split("It must be |\\.$")[1].split(", | or "))
                    .containsExactlyInAnyOrderElementsOf(saved.get(type.id()));
        }
    }

    private static Problem<?> problem(String name) {
        return FILES.read(FOLDER.resolve(name + ".problem.json"));
    }

    private static JsonObject parse(Path file) throws IOException {
        return parse(Files.readString(file));
    }

    private static JsonObject parse(String json) {
        return Json.createReader(new StringReader(json)).readObject();
    }
}

package dev.headstart.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.benchmark.fuzz.Corpus;
import dev.headstart.benchmark.fuzz.Fuzzer;
import dev.headstart.files.ProblemFiles;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the JSON Schemas to the readers and writers. */
class SchemaTest {
    private static final Path DOCS = Path.of(System.getProperty("headstart.root"), "docs");
    private static final ProblemFiles FILES = ProblemFiles.load();

    private static JsonSchema problems;
    private static JsonSchema solutions;
    private static List<String> examples;

    @BeforeAll
    static void load() throws IOException {
        JsonSchemaFactory factory = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012);
        problems = factory.getSchema(Files.readString(DOCS.resolve("schema/problem.schema.json")));
        solutions = factory.getSchema(Files.readString(DOCS.resolve("schema/solution.schema.json")));
        examples = Corpus.problems(DOCS);
    }

    @Test
    void theExamplesFitAsTypedAndAsWrittenAndSoDoTheirSolutions() {
        assertThat(examples.stream().map(json -> FILES.fromJson(json).type()).distinct())
                .hasSize(9);
        for (String json : examples) {
            Problem<?> problem = FILES.fromJson(json);
            assertFits(problems, json);
            assertFits(problems, FILES.toJson(problem));
            assertFits(solutions, solve(problem));
        }
    }

    @Test
    void aProofOfInfeasibilityFits() {
        String solution = solve(FILES.fromJson("""
                {"$schema": "problem.schema.json", "format": 1, "type": "bin-packing",
                 "bins": [{"id": "van", "capacity": 1}], "items": [{"id": "piano", "size": 2}]}"""));
        assertThat(solution).contains("infeasible");
        assertFits(solutions, solution);
        assertThat(solutions.validate(solution.replace("\"infeasible\"", "\"optimal\""), InputFormat.JSON))
                .isNotEmpty();
    }

    @Test
    void theSchemaRefusesNothingThatTheReaderTakesAndMuchOfWhatItRefuses() {
        Fuzzer fuzzer = new Fuzzer(examples, Duration.ofMillis(1));
        int refusedByBoth = 0;
        for (long seed = 1; seed < 3_000; seed += 2) {
            String json = fuzzer.problem(seed).input();
            if (isReadable(json)) {
                assertFits(problems, json);
            } else if (!problems.validate(json, InputFormat.JSON).isEmpty()) {
                refusedByBoth++;
            }
        }
        assertThat(refusedByBoth).isGreaterThan(300);
    }

    private static boolean isReadable(String json) {
        try {
            return FILES.fromJson(json) != null;
        } catch (InvalidInputException refusal) {
            return false;
        }
    }

    private static <L extends Plan> String solve(Problem<L> problem) {
        return FILES.toJson(
                problem, Headstart.load().solve(problem, Options.defaults().timeLimit(Duration.ofMillis(50))));
    }

    private static void assertFits(JsonSchema schema, String json) {
        assertThat(schema.validate(json, InputFormat.JSON)).as(json).isEmpty();
    }
}

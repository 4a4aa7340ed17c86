package dev.headstart.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.Claim;
import dev.headstart.Headstart;
import dev.headstart.Verification;
import dev.headstart.files.Audit;
import dev.headstart.files.ProblemFiles;
import dev.headstart.problem.Problem;
import dev.headstart.problem.ProblemType;
import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Files of format 1 must open, whole, for good. If this fails, fix the reader: the files are never edited. */
class SavedFilesTest {
    private static final Path FOLDER =
            Path.of(System.getProperty("headstart.root"), "it-tests/src/test/resources/formats/1");
    private static final Percentage ROUNDING = Percentage.withPercentage(1e-7);
    private static final ProblemFiles FILES = ProblemFiles.load();

    static Stream<String> types() {
        return Headstart.load().problemTypes().stream().map(ProblemType::id);
    }

    @ParameterizedTest
    @MethodSource("types")
    void aProblemLosesNothing(String type) throws IOException {
        Path file = FOLDER.resolve(type + ".problem.json");

        assertThat(parse(FILES.toJson(FILES.read(file)))).isEqualTo(parse(Files.readString(file)));
    }

    @ParameterizedTest
    @MethodSource("types")
    void aSolutionStillProvesWhatItStates(String type) throws IOException {
        Problem<?> problem = FILES.read(FOLDER.resolve(type + ".problem.json"));
        Path file = FOLDER.resolve(type + ".solution.json");
        JsonObject stated = parse(Files.readString(file)).getJsonObject("certificate");

        Audit audit = FILES.verify(problem, file);

        assertThat(audit.objections()).isEmpty();
        assertThat(audit.claim(problem).flatMap(Claim::witness)).isPresent();
        Verification found = audit.verification().orElseThrow();
        assertThat(found.cost().orElseThrow())
                .isCloseTo(stated.getJsonNumber("cost").doubleValue(), ROUNDING);
        assertThat(found.bound().orElseThrow())
                .isCloseTo(stated.getJsonNumber("bound").doubleValue(), ROUNDING);
    }

    private static JsonObject parse(String json) {
        return Json.createReader(new StringReader(json)).readObject();
    }
}

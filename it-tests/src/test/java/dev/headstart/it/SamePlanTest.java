package dev.headstart.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.benchmark.fuzz.Corpus;
import dev.headstart.files.ProblemFiles;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import jakarta.json.spi.JsonProvider;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What must not change the outcome of a default run, tried on the manual's problems of every type. */
class SamePlanTest {
    private static final JsonProvider JSON = JsonProvider.provider();
    private static final ProblemFiles FILES = ProblemFiles.load();

    @TestFactory
    Stream<DynamicTest> threadsLocaleAndTimeZone() throws IOException {
        return forEachProblem(json -> {
            JsonObject plain = solve(FILES.fromJson(json), 1);
            Locale locale = Locale.getDefault();
            TimeZone zone = TimeZone.getDefault();
            try {
                Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
                TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
                assertThat(solve(FILES.fromJson(json), 5)).isEqualTo(plain);
            } finally {
                Locale.setDefault(locale);
                TimeZone.setDefault(zone);
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> theUnitOfMoney() throws IOException {
        return forEachProblem(json -> {
            String problem = FILES.toJson(FILES.fromJson(json));
            if (parse(Figures.MONEY.changed(problem, BigDecimal.TEN::multiply)).equals(parse(problem))) {
                assertThat(json).as("a problem without money").containsPattern("circle-packing|bin-packing");
                return;
            }
            JsonObject plain = solve(FILES.fromJson(json), 1);
            for (String factor : List.of("1e-9", "1e12")) {
                String converted = Figures.MONEY.changed(problem, new BigDecimal(factor)::multiply);
                JsonObject other = solve(FILES.fromJson(converted), 1);
                assertThat(figure(other, "cost") / Double.parseDouble(factor))
                        .as("the cost at %s", factor)
                        .isCloseTo(figure(plain, "cost"), withinPercentage(1e-4));
                assertThat(figure(other, "gap"))
                        .as("the gap at %s", factor)
                        .isLessThan(1.1 * figure(plain, "gap") + 1e-5);
            }
        });
    }

    private static Stream<DynamicTest> forEachProblem(Consumer<String> test) throws IOException {
        return Corpus.problems(Path.of(System.getProperty("headstart.root"), "docs")).stream()
                .map(json -> dynamicTest(FILES.describe(FILES.fromJson(json)), () -> test.accept(json)));
    }

    private static double figure(JsonObject solution, String name) {
        return solution.getJsonObject("certificate").getJsonNumber(name).doubleValue();
    }

    private static <L extends Plan> JsonObject solve(Problem<L> problem, int threads) {
        Outcome<L> outcome = Headstart.load().solve(problem, Options.defaults().threads(threads));
        assertThat(outcome.failures()).isEmpty();
        JsonObject solution = parse(FILES.toJson(problem, outcome)).asJsonObject();
        return JSON.createObjectBuilder(solution).remove("seconds").build();
    }

    private static JsonValue parse(String json) {
        return JSON.createReader(new StringReader(json)).readValue();
    }
}

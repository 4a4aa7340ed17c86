package dev.headstart.it.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.Assessment;
import dev.headstart.Headstart;
import dev.headstart.benchmark.catalogue.Entry;
import dev.headstart.spi.Algorithm;
import dev.headstart.spi.Promise;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CataloguePagesTest {
    private static final Path ROOT = Path.of(System.getProperty("headstart.root"));
    private static final Headstart HEADSTART = Headstart.load();
    private static final List<String> IDS =
            HEADSTART.algorithms().stream().map(Algorithm::id).toList();

    private static List<String> found(String page, String pattern) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(ROOT.resolve("docs").resolve(page)))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void thePageListsEveryAlgorithmAsItsEntrySays() throws IOException {
        assertThat(Entry.all().stream().map(Entry::id))
                .as("the catalogue benchmark's entries.csv")
                .containsExactlyInAnyOrderElementsOf(IDS);
        assertThat(found("algorithms.md", "(?m)^\\| `([^`]+)`"))
                .as("the page, from: it-tests/benchmark catalogue > docs/algorithms.md")
                .containsExactlyInAnyOrderElementsOf(IDS);
        String page = Files.readString(ROOT.resolve("docs/algorithms.md"));
        for (Entry entry : Entry.all()) {
            assertThat(page.lines().filter(line -> line.startsWith("| `" + entry.id() + "`")))
                    .singleElement()
                    .asString()
                    .contains("| " + entry.needs() + " | " + entry.guarantee(), entry.source());
        }
    }

    @Test
    void anEntryGivesTheFactorThatItsAlgorithmPromises() {
        for (Entry entry : Entry.all()) {
            Assessment assessment = HEADSTART.assess(entry.scenario().instance(0)).stream()
                    .filter(each -> each.algorithm().id().equals(entry.id()))
                    .findAny()
                    .orElseThrow();
            Promise promise = assessment.promise();

            assertThat(assessment.applicability().obstacle()).as(entry.id()).isEmpty();
            assertThat(promise.obstacle().isPresent())
                    .as("%s: %s", entry.id(), promise.obstacle())
                    .isEqualTo(entry.guarantee().isEmpty());
            // A guarantee that opens with a plain number is not a formula.
            Matcher number = Pattern.compile("^([0-9.]+)([,;:]|$| for| where)").matcher(entry.guarantee());
            if (number.find()) {
                assertThat(promise.factor()).as(entry.id()).isEqualTo(Double.parseDouble(number.group(1)));
            }
        }
    }

    @Test
    void theCorrectionsNameTestsAndAlgorithmsThatExist() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String module : List.of("plugin-api", "plugin-impl", "it-tests")) {
            try (Stream<Path> files = Files.walk(ROOT.resolve(module).resolve("src/test/java"))) {
                sources.addAll(files.toList());
            }
        }
        List<String> tests = found("corrections.md", "`(\\w+Test\\.\\w+)`");

        assertThat(tests).hasSizeGreaterThan(10);
        for (String test : tests) {
            String[] parts = test.split("\\.");
            assertThat(sources)
                    .as(test)
                    .filteredOn(file -> file.endsWith(parts[0] + ".java"))
                    .anySatisfy(
                            file -> assertThat(file).content().containsPattern("@Test\\s+void " + parts[1] + "\\("));
        }
        assertThat(found("corrections.md", "`([a-z]+(?:-[a-z]+)+)`"))
                .isNotEmpty()
                .isSubsetOf(IDS);
    }
}

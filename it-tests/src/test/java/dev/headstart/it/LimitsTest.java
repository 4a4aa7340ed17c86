package dev.headstart.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.files.ProblemFiles;
import dev.headstart.files.spi.TextFile;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Problem;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Input past a limit is refused by name, even where it never ends. */
class LimitsTest {
    private final ProblemFiles files = ProblemFiles.load();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"format": 1, "type": "  | a | limit of 1000000 characters
            {"format": 1             | 1 | limit of 1000000 characters
            {"format": 1, "sites":   | [ | limit of 200 levels
            {"serviceCosts": [[      | 1, | "serviceCosts" at line 1 is longer than the limit of 8000000 numbers
            {"whatIf": [             | {"site":"A"}, | "whatIf" at line 1 is longer than the limit of 200000 entries
            """)
    void endlessJson(String start, String repeated, String limit) {
        InputStream endless = new InputStream() {
            private int place;

            @Override
            public int read() {
                return repeated.charAt(place++ % repeated.length());
            }
        };
        InputStream text =
                new SequenceInputStream(new ByteArrayInputStream(start.getBytes(StandardCharsets.UTF_8)), endless);
        assertThatThrownBy(() -> files.read(TextFile.of("endless.json", text)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(limit);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            joint-replenishment     | "periods": 2000000000, "items": []                                        | 10000
            production-distribution | "periods": 2000000000, "warehouses": [], "retailers": []                  | 10000
            circle-packing          | "strip": {"width": 9}, "circles": [{"id":"a","radius":1,"count":2000000000}] | 1000000
            """)
    void hugeCounts(String type, String members, String limit) {
        assertThatThrownBy(() -> files.fromJson("{\"format\": 1, \"type\": \"" + type + "\", " + members + "}"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("past the limit of " + limit);
    }

    @Test
    void aFileThatInflatesWithoutEnd() throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (OutputStream zip = new GZIPOutputStream(zipped)) {
            zip.write(" ".repeat(32 << 20).getBytes(StandardCharsets.UTF_8));
        }
        TextFile file = TextFile.of("blank.gz", new ByteArrayInputStream(zipped.toByteArray()));

        assertThatThrownBy(() -> files.read(file, "json")).hasMessageContaining("limit of 200 times its size");
    }

    @Test
    void aLongRowIsRefusedButNotManyShortOnes(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("bins.csv"), "bin,capacity\nvan,9\n" + (" ".repeat(9_999) + "\n").repeat(300));
        Files.writeString(folder.resolve("items.csv"), "item,size\n\"" + "a".repeat(2_100_000));

        assertThatThrownBy(() -> files.read(folder))
                .hasMessageContainingAll("items.csv, row 2", "limit of 2000000 characters");
    }

    @Test
    void tooManyRowsOfPeriods() {
        String header = "setup_cost,inventory_cost,demand\n";

        assertThat(files.describe(files.read(TextFile.of("", header + "1,1,1\n".repeat(10_000)))))
                .contains("10000 periods");
        assertThatThrownBy(() -> files.read(TextFile.of("", header + "1,1,1\n".repeat(10_001))))
                .hasMessageContaining("limit of 10000 periods");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "whatIf": [%1$s, %1$s]               | {"site": "A", "ifOpen": 0, "ifClosed": 0} | repeats the site "A"
            "changes": {"moves": [%1$s, %1$s]}   | {"customer": "c"}                         | repeats the customer "c"
            """)
    void verifyChecksNoPartTwice(String member, String entry, String objection) {
        Problem<?> network = files.fromJson("""
                {"format": 1, "type": "facility-location", "serviceCosts": [[4]],
                 "sites": [{"id": "A", "openingCost": 10}], "customers": [{"id": "c"}]}""");
        String solution = """
                {"plan": {"open": ["A"], "assignments": [{"customer": "c", "site": "A"}]},
                 "certificate": {"cost": 14}, %s}""".formatted(member.formatted(entry));

        assertThat(files.verifyJson(network, solution).objections()).anyMatch(found -> found.contains(objection));
    }

    @Test
    void aTreeOfTollsThatItsFileLeavesOut() {
        Problem<?> network = files.fromJson("""
                {"format": 1, "type": "multilevel-location", "distance": {"metric": "euclidean"},
                 "levels": [{"id": "depots", "sites": [%s]}], "customers": [%s]}""".formatted(places(", \"openingCost\": 1"), places("")));
        String nodes = String.join(",", Collections.nCopies(203, "{}"));

        assertThat(files.verifyJson(
                                network,
                                "{\"certificate\": {\"witness\": {\"kind\": \"tree\", \"nodes\": [" + nodes + "]}}}")
                        .objections())
                .singleElement()
                .asString()
                .contains("past the limit of 16000000");
    }

    private static String places(String more) {
        return IntStream.range(0, 400)
                .mapToObj(place -> "{\"id\": \"p" + place + "\", \"x\": 0, \"y\": 0" + more + "}")
                .collect(Collectors.joining(","));
    }
}

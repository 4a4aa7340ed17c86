package dev.headstart.it;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.files.ProblemFiles;
import dev.headstart.files.spi.TextFile;
import dev.headstart.problem.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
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
            """)
    void endlessJson(String start, char repeated, String limit) {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return repeated;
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
}

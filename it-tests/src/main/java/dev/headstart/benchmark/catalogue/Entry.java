package dev.headstart.benchmark.catalogue;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.apache.commons.csv.CSVFormat;

/**
 * What the page says about an algorithm, from {@code entries.csv}.
 *
 * @param id the algorithm's id
 * @param scenario the instances that it is measured on
 * @param needs its preconditions, and after "factor:" those of its guarantee alone
 * @param guarantee its factor; empty if it has none
 * @param source authors and year; empty for a common method
 */
public record Entry(String id, Scenario scenario, String needs, String guarantee, String source) {
    /** All entries, in the order of the page. */
    public static List<Entry> all() {
        CSVFormat format =
                CSVFormat.DEFAULT.builder().setDelimiter('|').setHeader().get();
        InputStream stream = Objects.requireNonNull(Entry.class.getResourceAsStream("entries.csv"));
        try (Reader reader = new InputStreamReader(stream, StandardCharsets.UTF_8)) {
            return format.parse(reader).stream()
                    .map(row -> new Entry(
                            row.get("id"),
                            Scenario.valueOf(row.get("scenario")),
                            row.get("needs"),
                            row.get("guarantee"),
                            row.get("source")))
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

package dev.headstart.files.tables;

import dev.headstart.files.ProblemFiles;
import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonReaderFactory;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The manual's sample tables, and copies of them with some tables replaced. */
final class Samples {
    static final Path ROOT = Path.of(System.getProperty("headstart.root"), "docs/examples/tables");
    static final ProblemFiles FILES = ProblemFiles.load();

    private static final JsonReaderFactory READERS = Json.createReaderFactory(Map.of());

    private Samples() {}

    static List<Path> list(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The cells of a sample table, none of which has a comma or a quote. */
    static List<List<String>> cells(Path file) throws IOException {
        return Files.readString(file)
                .replace("\ufeff", "")
                .lines()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
    }

    /** Copies a sample. Each change is a table's name and its rows, all parted by " / "; a name alone deletes it. */
    static Path changed(Path folder, String sample, String changes) throws IOException {
        for (Path file : list(ROOT.resolve(sample))) {
            Files.copy(file, folder.resolve(file.getFileName()));
        }
        for (String change : changes.split(" & ")) {
            String[] parts = change.strip().split(" / ", 2);
            Path file = folder.resolve(parts[0] + ".csv");
            if (parts.length == 1) {
                Files.delete(file);
            } else {
                Files.writeString(file, parts[1].replace(" / ", "\n"));
            }
        }
        return folder;
    }

    static JsonObject read(Path path) {
        return read(path, "tables");
    }

    static JsonObject read(Path path, String format) {
        return READERS.createReader(new StringReader(FILES.toJson(FILES.read(path, format))))
                .readObject();
    }
}

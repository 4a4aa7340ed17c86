package dev.headstart.benchmark.startup;

import dev.headstart.files.ProblemFiles;
import jakarta.json.Json;
import jakarta.json.JsonReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Reads one file, in a JVM of its own. */
public final class ColdRead {
    enum Way {
        HEADSTART("Headstart, to a validated problem", "192m"),
        TREE("Parsson's `JsonReader`, to a tree", "1g");

        final String label;
        final String heap;

        Way(String label, String heap) {
            this.label = label;
            this.heap = heap;
        }
    }

    private ColdRead() {}

    /** Takes the way and the file, and prints the seconds. */
    public static void main(String[] arguments) throws IOException {
        Path file = Path.of(arguments[1]);
        long start = System.nanoTime();
        if (Way.valueOf(arguments[0]) == Way.HEADSTART) {
            ProblemFiles.load().read(file);
        } else {
            Map<String, Integer> limits = Map.of("org.eclipse.parsson.maxParsingLimit", Integer.MAX_VALUE);
            try (Reader text = Files.newBufferedReader(file);
                    JsonReader json = Json.createReaderFactory(limits).createReader(text)) {
                json.read();
            }
        }
        System.out.println((System.nanoTime() - start) / 1e9);
    }
}

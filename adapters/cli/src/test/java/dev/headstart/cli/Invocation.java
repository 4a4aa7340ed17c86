package dev.headstart.cli;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import jakarta.json.stream.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/** One finished run of the command. */
record Invocation(int status, String out, String err) {
    /** Its optimum opens A and B, at 100 + 90 + 3 + 4 + 5 = 202. */
    static final String NETWORK = """
            {"format": 1, "type": "facility-location", "distance": {"metric": "euclidean"},
             "sites": [{"id": "A", "openingCost": 100, "x": 0, "y": 0}, {"id": "B", "openingCost": 90, "x": 1000, "y": 0},
                       {"id": "C", "openingCost": 5000, "x": 500, "y": 0}],
             "customers": [{"id": "c1", "demand": 3, "x": 1, "y": 0}, {"id": "c2", "demand": 2, "x": 0, "y": 2},
                           {"id": "c3", "x": 1003, "y": 4}]}""";

    static Invocation of(Object... arguments) {
        return withInput("", arguments);
    }

    static Invocation withInput(String input, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
        int status = Main.run(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out, err, words);
        return new Invocation(status, out.toString(), err.toString());
    }

    /** A process whose output goes to files in a folder. */
    record Launched(Process process, Path out, Path err) {
        static Launched start(ProcessBuilder builder, Path folder) throws IOException {
            Path out = Files.createTempFile(folder, "out", ".txt");
            Path err = Files.createTempFile(folder, "err", ".txt");
            return new Launched(
                    builder.redirectOutput(out.toFile())
                            .redirectError(err.toFile())
                            .start(),
                    out,
                    err);
        }

        Invocation finish() throws IOException, InterruptedException {
            if (!process.waitFor(2, TimeUnit.MINUTES)) {
                process.destroyForcibly();
                throw new AssertionError("The process did not end.");
            }
            return new Invocation(process.exitValue(), Files.readString(out), Files.readString(err));
        }
    }

    /** Standard output, which must be exactly one JSON document. */
    JsonValue document() {
        try (JsonParser parser = Json.createParser(new StringReader(out))) {
            parser.next();
            JsonValue value = parser.getValue();
            if (parser.hasNext()) {
                throw new AssertionError("More than one document: " + out);
            }
            return value;
        }
    }

    JsonObject json() {
        return document().asJsonObject();
    }

    double number(String pointer) {
        return Double.parseDouble(json().getValue(pointer).toString());
    }
}

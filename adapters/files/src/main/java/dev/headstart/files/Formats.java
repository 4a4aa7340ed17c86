package dev.headstart.files;

import dev.headstart.files.internal.formats.FormatRequest;
import dev.headstart.files.spi.Phrases;
import dev.headstart.files.spi.Reading;
import dev.headstart.files.spi.TextFile;
import dev.headstart.files.spi.TextFormat;
import dev.headstart.files.spi.Value;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.function.Function;

/** Picks the format of a file, by its name or by the file's content, and reads the file with it. */
final class Formats {
    private static final String JSON = "json";

    private final ClassLoader loader;
    private final Function<Value, Problem<?>> ownJson;

    Formats(ClassLoader loader, Function<Value, Problem<?>> ownJson) {
        this.loader = loader;
        this.ownJson = ownJson;
    }

    /** Loaded on demand, as most input is JSON. */
    Map<String, TextFormat> byName() {
        List<TextFormat> formats = new ArrayList<>(List.of(new TablesFormat()));
        ServiceLoader.load(TextFormat.class, loader).forEach(formats::add);
        return Services.index(formats, TextFormat::name, "formats");
    }

    /** Reads by a request of the form {@code name:key=value,key=value}. */
    Problem<?> read(TextFile file, String request, Consumer<String> notes) {
        if (request.equals(JSON)) {
            return ownJson.apply(file.json());
        }
        int colon = request.indexOf(':');
        String name = colon < 0 ? request : request.substring(0, colon);
        Map<String, TextFormat> formats = byName();
        TextFormat format = formats.get(name);
        if (format == null) {
            List<String> names = new ArrayList<>(formats.keySet());
            names.add(JSON);
            throw new InvalidInputException(
                    "The format " + Phrases.quote(request) + " is unknown. " + Phrases.suggestion(name, names));
        }
        return format.read(file, FormatRequest.reading(format.name(), format.parameters(), request, notes));
    }

    Problem<?> detectAndRead(TextFile file, Consumer<String> notes) {
        String head = file.head().stripLeading();
        if (head.isEmpty() && !file.tokens().hasNext()) {
            throw new InvalidInputException("The file is empty.");
        }
        boolean isObject = head.startsWith("{");
        if (isObject && head.contains("\"format\"") && head.contains("\"type\"")) {
            return ownJson.apply(file.json());
        }
        List<TextFormat> certain = new ArrayList<>();
        List<TextFormat> possible = new ArrayList<>();
        for (TextFormat format : byName().values()) {
            TextFormat.Match match = match(format, file);
            if (match != TextFormat.Match.NO) {
                (match == TextFormat.Match.CERTAIN ? certain : possible).add(format);
            }
        }
        if (certain.size() == 1) {
            TextFormat format = certain.get(0);
            notes.accept("Detected the format " + format.name() + ".");
            return format.read(file, Reading.of(format.name(), Map.of(), notes));
        }
        if (isObject || head.startsWith("[") || file.name().endsWith(".json")) {
            return ownJson.apply(file.json());
        }
        if (certain.isEmpty() && file.name().matches("(?is).*\\.[ct]sv")) {
            throw new InvalidInputException("One table is not a whole problem. Maybe name the folder that holds all"
                    + " of its tables; headstart template writes an example.");
        }
        List<TextFormat> candidates = certain.isEmpty() ? possible : certain;
        throw new InvalidInputException(
                candidates.isEmpty()
                        ? "The format cannot be detected. Name it with --format: " + JSON + ", "
                                + String.join(", ", byName().keySet()) + "."
                        : "The format cannot be told for sure from the content. Name it with --format: it could be "
                                + String.join(
                                        " or ",
                                        candidates.stream()
                                                .map(TextFormat::name)
                                                .toList())
                                + ".");
    }

    private static TextFormat.Match match(TextFormat format, TextFile file) {
        try {
            return format.detect(file);
        } catch (InvalidInputException foreign) {
            return TextFormat.Match.NO;
        }
    }
}

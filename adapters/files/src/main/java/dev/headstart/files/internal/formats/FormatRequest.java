package dev.headstart.files.internal.formats;

import dev.headstart.files.spi.Phrases;
import dev.headstart.files.spi.Reading;
import dev.headstart.problem.InvalidInputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Takes apart a request for a format, such as {@code tables:decimal=comma}. */
public final class FormatRequest {
    private FormatRequest() {}

    /** Whether it asks for the format with this name. */
    public static boolean names(String request, String name) {
        return request.equals(name) || request.startsWith(name + ":");
    }

    /** Its parameters, which must be among those that the format knows. */
    public static Reading reading(String name, List<String> known, String request, Consumer<String> notes) {
        int colon = request.indexOf(':');
        return Reading.of(name, colon < 0 ? Map.of() : parameters(name, known, request.substring(colon + 1)), notes);
    }

    private static Map<String, String> parameters(String name, List<String> known, String list) {
        Map<String, String> parameters = new HashMap<>();
        for (String pair : list.split(",", -1)) {
            String[] parts = pair.split("=", 2);
            String key = parts[0].strip();
            if (!known.contains(key)) {
                throw new InvalidInputException("The format " + name + " has no parameter " + Phrases.quote(key) + ". "
                        + Phrases.suggestion(key, known));
            }
            if (parts.length < 2 || parameters.put(key, parts[1].strip()) != null) {
                throw new InvalidInputException(
                        "Give the parameter " + key + " once, with a value: " + name + ":" + key + "=VALUE.");
            }
        }
        return parameters;
    }
}

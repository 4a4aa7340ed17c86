package dev.headstart.files.jsonb;

import dev.headstart.files.ProblemFiles;
import dev.headstart.files.spi.JsonOutput;
import dev.headstart.files.spi.Value;
import dev.headstart.problem.Problem;
import jakarta.json.bind.JsonbConfig;
import jakarta.json.bind.serializer.DeserializationContext;
import jakarta.json.bind.serializer.JsonbDeserializer;
import jakarta.json.bind.serializer.JsonbSerializer;
import jakarta.json.bind.serializer.SerializationContext;
import jakarta.json.stream.JsonGenerator;
import jakarta.json.stream.JsonParser;
import java.lang.reflect.Type;

/**
 * Teaches Jakarta JSON Binding our JSON. Declare a problem as its own class or as {@code Problem<?>}, and a solution as
 * a {@link SavedSolution}.
 */
@SuppressWarnings("rawtypes") // JSON Binding matches a raw type to all its subtypes, and a wildcard only to itself
public final class HeadstartJsonb {
    private HeadstartJsonb() {}

    /** Adds the serializers and deserializers to a configuration, and returns it. */
    public static JsonbConfig configure(JsonbConfig config) {
        return configure(config, ProblemFiles.load());
    }

    /** The same, with the problem types that these files know. */
    public static JsonbConfig configure(JsonbConfig config, ProblemFiles files) {
        return config.withSerializers(new ProblemJson(files), new SavedJson(files))
                .withDeserializers(new ProblemJson(files), new AnyProblemJson(files), new SavedJson(files));
    }

    private static Value read(JsonParser parser) {
        JsonParser.Event first;
        try {
            first = parser.currentEvent();
        } catch (UnsupportedOperationException unknown) {
            // Yasson's parser does not tell, but has just entered the object.
            first = JsonParser.Event.START_OBJECT;
        }
        return Value.read(parser, first);
    }

    private record ProblemJson(ProblemFiles files) implements JsonbSerializer<Problem>, JsonbDeserializer<Problem> {
        @Override
        public void serialize(Problem problem, JsonGenerator generator, SerializationContext context) {
            files.write((Problem<?>) problem, JsonOutput.to(generator));
        }

        @Override
        public Problem deserialize(JsonParser parser, DeserializationContext context, Type type) {
            return files.read(read(parser));
        }
    }

    private record AnyProblemJson(ProblemFiles files) implements JsonbDeserializer<Problem<?>> {
        @Override
        public Problem<?> deserialize(JsonParser parser, DeserializationContext context, Type type) {
            return files.read(read(parser));
        }
    }

    private record SavedJson(ProblemFiles files)
            implements JsonbSerializer<SavedSolution>, JsonbDeserializer<SavedSolution> {
        @Override
        public void serialize(SavedSolution saved, JsonGenerator generator, SerializationContext context) {
            JsonOutput.to(generator).add(saved.json());
        }

        @Override
        public SavedSolution deserialize(JsonParser parser, DeserializationContext context, Type type) {
            return new SavedSolution(files, read(parser));
        }
    }
}

package dev.headstart.it;

import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Finds the members and words of one of our JSON Schemas that no document has used yet. */
final class SchemaUse {
    private final JsonObject root;
    private final Set<String> unused = new TreeSet<>();

    SchemaUse(JsonObject root) {
        this.root = root;
        collect(root, "");
    }

    private void collect(JsonValue schema, String place) {
        if (schema instanceof JsonObject object) {
            object.forEach((name, member) -> {
                if (place.endsWith("/properties")) {
                    unused.add(place + "/" + name);
                }
                if (name.equals("enum")) {
                    member.asJsonArray().stream()
                            .filter(JsonString.class::isInstance)
                            .forEach(word -> unused.add(place + "=" + word));
                } else if (!name.equals("if")) {
                    collect(member, place + "/" + name);
                }
            });
        } else if (schema instanceof JsonArray array) {
            IntStream.range(0, array.size()).forEach(index -> collect(array.get(index), place + "/" + index));
        }
    }

    /** Their places in the schema. */
    Set<String> unused() {
        return unused;
    }

    void add(JsonValue document) {
        visit("", document);
    }

    private void visit(String place, JsonValue value) {
        JsonObject schema = root.getValue(place).asJsonObject();
        if (!couldBe(schema, value)) {
            return;
        }
        unused.removeAll(List.of(place, place + "=" + value));
        if (schema.containsKey("$ref")) {
            visit(schema.getString("$ref").substring(1), value);
        }
        if (schema.containsKey("if") && couldBe(schema.getJsonObject("if"), value)) {
            visit(place + "/then", value);
        }
        for (String list : List.of("allOf", "anyOf")) {
            for (int index = 0;
                    schema.containsKey(list)
                            && index < schema.getJsonArray(list).size();
                    index++) {
                visit(place + "/" + list + "/" + index, value);
            }
        }
        if (value instanceof JsonArray array && schema.containsKey("items")) {
            array.forEach(element -> visit(place + "/items", element));
        } else if (value instanceof JsonObject object) {
            properties(schema).keySet().stream()
                    .filter(object::containsKey)
                    .forEach(name -> visit(place + "/properties/" + name, object.get(name)));
        }
    }

    /** Enough of validation to tell the alternatives of a schema apart. */
    private static boolean couldBe(JsonObject schema, JsonValue value) {
        if (value instanceof JsonObject object) {
            return schema.getOrDefault("required", JsonValue.EMPTY_JSON_ARRAY).asJsonArray().stream()
                            .allMatch(name -> object.containsKey(((JsonString) name).getString()))
                    && properties(schema).entrySet().stream()
                            .allMatch(member -> !object.containsKey(member.getKey())
                                    || couldBe(member.getValue().asJsonObject(), object.get(member.getKey())));
        }
        return schema.getOrDefault("const", value).equals(value)
                && (!schema.containsKey("enum") || schema.getJsonArray("enum").contains(value));
    }

    private static JsonObject properties(JsonObject schema) {
        return schema.getOrDefault("properties", JsonValue.EMPTY_JSON_OBJECT).asJsonObject();
    }
}

package dev.headstart.benchmark.fuzz;

import jakarta.json.JsonArray;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import jakarta.json.JsonString;
import jakarta.json.JsonStructure;
import jakarta.json.JsonValue;
import jakarta.json.spi.JsonProvider;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Random changes to a file. */
final class Damage {
    private static final JsonProvider JSON = JsonProvider.provider();
    private static final Pattern WORD = Pattern.compile("[^\\s,:]+");
    private static final List<String> NUMBERS = List.of(
            ("0 0 1 1 -1 2 3 0.5 0.000001 1e-9 1e-300 4.9e-324 1000 100000 999999999999 1e12 1e15 1e99 1e300 -1e300 "
                            + "2000000000 2147483647 2147483648 -2147483648 9223372036854775807 1.7976931348623157e308")
                    .split(" ", -1));
    private static final List<String> FACTORS =
            List.of("1e-9", "0.001", "0.5", "0.999999", "1.000001", "2", "1e3", "1e9");
    private static final List<String> ODDITIES =
            List.of("null", "true", "\"\"", "\"x\"", "[]", "{}", "[[]]", "[null]", "[{}]", "0", "[1,2]");

    private static final Pattern CELL = Pattern.compile("[^,\\r\\n]+");
    private static final Pattern XML_VALUE = Pattern.compile("(?<==\")[^\"]*(?=\")|(?<=>)[^<]+(?=<)|<[^>]*>");

    /** What spreadsheets hold besides plain numbers. */
    private static final List<String> CELLS = List.of(
            ("|-|#N/A|Total|yes|1.234|\"1,234\"|(1)|12%|5 kg|€ 3|1e400|P0|P10001|Week 53|Dec|2027-W54|2027-W09|31/02/2027|03/04/2027"
                            + "|0001-01-01|2199-12-31|20270331|46000|Mar 2027|0 days|2 weeks|999999999 months|* note|\"|A1|XFD1048576|s|b|e|inlineStr|str|d|_x0000_")
                    .split("\\|", -1));

    private final SplittableRandom random;

    Damage(SplittableRandom random) {
        this.random = random;
    }

    static JsonValue parse(String json) {
        try (JsonReader reader = JSON.createReader(new StringReader(json))) {
            return reader.readValue();
        }
    }

    /** One to three changes at or below a JSON pointer. The result is JSON still. */
    JsonObject toJson(JsonObject document, String below) {
        JsonObject changed = document;
        for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
            List<String> places = new ArrayList<>();
            collect(changed, "", places);
            places.removeIf(place -> !place.startsWith(below) || place.equals("/type") || place.equals("/format"));
            if (!places.isEmpty()) {
                changed = change(changed, pick(places), places);
            }
        }
        return changed;
    }

    private JsonObject change(JsonObject document, String place, List<String> places) {
        JsonValue old = document.getValue(place);
        int kind = random.nextInt(20);
        if (kind == 0) {
            return JSON.createPointer(place).remove(document);
        } else if (kind == 1) {
            return JSON.createPointer(place).add(document, old);
        } else if (kind == 2) {
            return JSON.createPointer(place).replace(document, parse(pick(ODDITIES)));
        } else if (kind < 5 || old instanceof JsonString) {
            JsonValue like = document.getValue(pick(places.stream()
                    .filter(other -> document.getValue(other).getValueType() == old.getValueType())
                    .toList()));
            return JSON.createPointer(place).replace(document, like);
        } else if (kind < 12 && old instanceof JsonNumber) {
            return JSON.createPointer(place).replace(document, parse(pick(NUMBERS)));
        } else if (kind < 9) {
            return JSON.createPointer(place).remove(document);
        }
        return JSON.createPointer(place).replace(document, scaled(old, new BigDecimal(pick(FACTORS))));
    }

    private static JsonValue scaled(JsonValue value, BigDecimal factor) {
        if (value instanceof JsonNumber number) {
            return JSON.createValue(number.bigDecimalValue().multiply(factor));
        } else if (value instanceof JsonStructure structure) {
            List<String> places = new ArrayList<>();
            collect(structure, "", places);
            JsonStructure changed = structure;
            for (String place : places) {
                if (structure.getValue(place) instanceof JsonNumber number) {
                    changed = JSON.createPointer(place).replace(changed, scaled(number, factor));
                }
            }
            return changed;
        }
        return value;
    }

    private static void collect(JsonValue value, String place, List<String> places) {
        if (!place.isEmpty()) {
            places.add(place);
        }
        if (value instanceof JsonObject object) {
            object.forEach((name, member) ->
                    collect(member, place + "/" + name.replace("~", "~0").replace("/", "~1"), places));
        } else if (value instanceof JsonArray array) {
            for (int index = 0; index < array.size(); index++) {
                collect(array.get(index), place + "/" + index, places);
            }
        }
    }

    /** A change to the characters, most often near the start, where formats state their sizes. */
    String toText(String text) {
        int reach = Math.min(text.length(), random.nextBoolean() ? 120 : text.length());
        int place = random.nextInt(reach);
        int end = Math.min(text.length(), place + 1 + random.nextInt(30));
        MatchResult word = WORD.matcher(text)
                .region(place, text.length())
                .results()
                .findFirst()
                .orElse(null);
        int kind = random.nextInt(8);
        if (kind < 4 && word != null) {
            return text.substring(0, word.start()) + pick(kind == 0 ? ODDITIES : NUMBERS) + text.substring(word.end());
        }
        return text.substring(0, place)
                + switch (kind) {
                    case 4 -> "";
                    case 5 -> text.substring(end);
                    case 6 -> text.substring(place, end) + text.substring(place);
                    default -> (char) random.nextInt(random.nextBoolean() ? 128 : 0xffff) + text.substring(place + 1);
                };
    }

    /** A change to cells, rows or characters of a CSV file. */
    String toTable(String text) {
        int kind = random.nextInt(8);
        if (kind > 1) {
            return swap(kind == 2 ? swap(text, CELL) : text, CELL);
        }
        List<String> rows = new ArrayList<>(text.lines().toList());
        String row = random.nextBoolean() ? pick(rows) : rows.remove(random.nextInt(rows.size()));
        if (random.nextBoolean()) {
            rows.add(random.nextInt(rows.size() + 1), row);
        }
        return kind == 0 ? toText(text) : String.join("\n", rows);
    }

    /** A change to a tag, an attribute or a text. */
    String toXml(String text) {
        return swap(text, XML_VALUE);
    }

    /** Replaces one match by another, by an odd number or by an odd cell. */
    private String swap(String text, Pattern pattern) {
        List<MatchResult> matches = pattern.matcher(text).results().toList();
        MatchResult old = pick(matches);
        String other = pick(List.of(pick(matches).group(), pick(NUMBERS), pick(CELLS)));
        return text.substring(0, old.start()) + other + text.substring(old.end());
    }

    /** One other byte, or an early end. */
    byte[] toBytes(byte[] bytes) {
        byte[] changed = Arrays.copyOf(bytes, random.nextInt(4) == 0 ? random.nextInt(bytes.length + 1) : bytes.length);
        if (changed.length > 0) {
            changed[random.nextInt(changed.length)] = (byte) random.nextInt(256);
        }
        return changed;
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}

package dev.headstart.files.spi;

import dev.headstart.files.internal.limits.ArrayLimits;
import dev.headstart.problem.InvalidInputException;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParser.Event;
import jakarta.json.stream.JsonParsingException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Turns a parser's events into nodes, packing arrays of numbers as they stream past. */
final class NodeParser {
    private static final int DEEPEST = 200;

    private final JsonParser parser;
    private final Map<String, String> names = new HashMap<>();

    /** The innermost member around the value that is being read. */
    private String member = "";

    NodeParser(JsonParser parser) {
        this.parser = parser;
    }

    Node read(Event event, int depth) {
        if (depth > DEEPEST) {
            throw new InvalidInputException(
                    "The JSON is nested past the limit of " + DEEPEST + " levels at line " + line() + ".");
        }
        return switch (event) {
            case START_OBJECT -> object(depth);
            case START_ARRAY -> array(depth);
            case VALUE_STRING -> new Node.Text(parser.getString());
            case VALUE_NUMBER -> number(parser.getString());
            case VALUE_TRUE -> new Node.Literal("true");
            case VALUE_FALSE -> new Node.Literal("false");
            case VALUE_NULL -> Node.NULL;
            case KEY_NAME, END_OBJECT, END_ARRAY -> throw new IllegalStateException("No value starts at " + event);
        };
    }

    private static Node number(String text) {
        BigDecimal value = Decimals.parse(text).orElse(null);
        return value == null ? new Node.OutOfRange(text) : new Node.Decimal(value);
    }

    private long line() {
        return parser.getLocation().getLineNumber();
    }

    private Node object(int depth) {
        long line = line();
        Map<String, Node> members = new LinkedHashMap<>(8);
        List<String> repeated = List.of();
        String outer = member;
        while (parser.next() != Event.END_OBJECT) {
            String typed = parser.getString();
            String known = names.putIfAbsent(typed, typed);
            String name = known == null ? typed : known;
            member = name;
            try {
                if (members.putIfAbsent(name, read(parser.next(), depth + 1)) != null) {
                    repeated = List.of(name);
                }
            } catch (JsonParsingException complaint) {
                throw BrokenJson.within(complaint, "." + name, members.get("id"));
            }
        }
        member = outer;
        return new Node.Struct(members, repeated, line);
    }

    private Node array(int depth) {
        PackedNumbers numbers = new PackedNumbers();
        List<Node> elements = new ArrayList<>();
        try {
            return array(depth, numbers, elements);
        } catch (JsonParsingException complaint) {
            throw BrokenJson.within(complaint, "[" + Math.max(numbers.size(), elements.size()) + "]", null);
        }
    }

    /** Fills the numbers, and from the first entry that is not one, the elements. */
    private Node array(int depth, PackedNumbers numbers, List<Node> elements) {
        long line = line();
        Event event = parser.next();
        while (pack(event, numbers)) {
            checkLength(numbers.size(), ArrayLimits.NUMBERS, "numbers", line);
            event = parser.next();
        }
        if (event == Event.END_ARRAY) {
            numbers.trim();
            return new Node.Numbers(numbers, line);
        }
        for (int index = 0; index < numbers.size(); index++) {
            BigDecimal value = numbers.decimal(index);
            elements.add(value == null ? Node.NULL : new Node.Decimal(value));
        }
        for (; event != Event.END_ARRAY; event = parser.next()) {
            elements.add(read(event, depth + 1));
            if (depth == 1 && member.equals(ArrayLimits.WHAT_IF)) {
                checkLength(elements.size(), ArrayLimits.WHAT_IF_ENTRIES, "entries", line);
            }
        }
        return new Node.Array(elements, line);
    }

    private void checkLength(int length, int limit, String entries, long line) {
        if (length > limit) {
            throw new InvalidInputException("The array " + (member.isEmpty() ? "" : "in " + Phrases.quote(member) + " ")
                    + "at line " + line + " is longer than the limit of " + limit + " " + entries + ".");
        }
    }

    private boolean pack(Event event, PackedNumbers numbers) {
        if (event == Event.VALUE_NULL) {
            numbers.addNull();
            return true;
        }
        if (event != Event.VALUE_NUMBER) {
            return false;
        }
        String text = parser.getString();
        return numbers.addPlain(text) || (number(text) instanceof Node.Decimal decimal && numbers.add(decimal.value()));
    }
}

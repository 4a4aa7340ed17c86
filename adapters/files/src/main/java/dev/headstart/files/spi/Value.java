package dev.headstart.files.spi;

import dev.headstart.problem.InvalidInputException;
import jakarta.json.stream.JsonParser;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A piece of a JSON document, read strictly. Each accessor either gives the kind of value that it names, or throws an
 * {@link InvalidInputException} that names the member, the nearest {@code id} around it, its path and its line.
 */
public final class Value {
    private final Node node;
    private final @Nullable Value parent;
    private final @Nullable String name;
    private final int index;

    private Value(Node node, @Nullable Value parent, @Nullable String name, int index) {
        this.node = node;
        this.parent = parent;
        this.name = name;
        this.index = index;
    }

    /** Reads the value that starts with the event that the parser has just given. */
    public static Value read(JsonParser parser, JsonParser.Event first) {
        return new Value(new NodeParser(parser).read(first, 0), null, null, -1);
    }

    /** Whether this is {@code null}. */
    public boolean isNull() {
        return node.equals(Node.NULL);
    }

    /** Whether this is a number. */
    public boolean isNumber() {
        return node instanceof Node.Decimal || node instanceof Node.OutOfRange;
    }

    /** Whether this is a string. */
    public boolean isText() {
        return node instanceof Node.Text;
    }

    /** Whether this is an array. */
    public boolean isArray() {
        return node instanceof Node.Array || node instanceof Node.Numbers;
    }

    /** Whether this is an object. */
    public boolean isObject() {
        return node instanceof Node.Struct;
    }

    /** A string. */
    public String text() {
        if (node instanceof Node.Text text) {
            return text.text();
        }
        throw mustBe("a string in quotes");
    }

    /** A string that is one of these words. */
    public String choice(String... words) {
        String word = text();
        if (!List.of(words).contains(word)) {
            throw error(
                    "is " + Phrases.quote(word) + ", which is unknown. " + Phrases.suggestion(word, List.of(words)));
        }
        return word;
    }

    /** True or false. */
    public boolean bool() {
        if (node instanceof Node.Literal literal && !isNull()) {
            return literal.word().equals("true");
        }
        throw mustBe("true or false");
    }

    /** A number, exactly as it was typed. */
    public BigDecimal decimal() {
        if (node instanceof Node.Decimal decimal) {
            return decimal.value();
        }
        throw mustBe(
                isNumber()
                        ? "a finite number within the limits of 1e-400 and 1e308 in size, and of 1,100 characters"
                        : "a number");
    }

    /** A number, as the nearest double. It is finite. */
    public double number() {
        return Decimals.toDouble(decimal());
    }

    /** A whole number that fits an int. 3.0 is one. */
    public int integer() {
        return (int) whole(Integer.MAX_VALUE);
    }

    /** A whole number that fits a long. */
    public long longInteger() {
        return whole(Long.MAX_VALUE);
    }

    private long whole(long limit) {
        BigDecimal value = decimal();
        if (value.abs().compareTo(BigDecimal.valueOf(limit)) > 0) {
            throw error("is " + shown() + ", past the limit of " + limit + ".");
        }
        if (value.scale() > 0 && value.stripTrailingZeros().scale() > 0) {
            throw mustBe("a whole number");
        }
        return value.longValue();
    }

    /** The elements of an array. They are made on demand, so walking a large array holds no memory. */
    public List<Value> elements() {
        if (!isArray()) {
            throw mustBe("an array");
        }
        return new AbstractList<>() {
            @Override
            public Value get(int position) {
                return new Value(element(position), Value.this, null, position);
            }

            @Override
            public int size() {
                return node instanceof Node.Numbers packed
                        ? packed.numbers().size()
                        : ((Node.Array) node).elements().size();
            }
        };
    }

    private Node element(int position) {
        if (node instanceof Node.Numbers packed) {
            BigDecimal value = packed.numbers().decimal(position);
            return value == null ? Node.NULL : new Node.Decimal(value);
        }
        return ((Node.Array) node).elements().get(position);
    }

    /** An array of numbers. */
    public double[] numbers() {
        return numbers(false, 0);
    }

    /** An array of numbers in which {@code null} stands for the given value. */
    public double[] numbersOr(double forNull) {
        return numbers(true, forNull);
    }

    private double[] numbers(boolean allowsNull, double forNull) {
        List<Value> elements = elements();
        double[] values = new double[elements.size()];
        for (int position = 0; position < values.length; position++) {
            if (node instanceof Node.Numbers packed && !packed.numbers().isNull(position)) {
                values[position] = packed.numbers().number(position);
            } else {
                Value element = elements.get(position);
                values[position] = allowsNull && element.isNull() ? forNull : element.number();
            }
        }
        return values;
    }

    /** An array of exact numbers. */
    public List<BigDecimal> decimals() {
        return elements().stream().map(Value::decimal).toList();
    }

    /** An array of whole numbers. */
    public int[] integers() {
        return elements().stream().mapToInt(Value::integer).toArray();
    }

    /** An object that may have these members and no others. */
    public Members object(String... known) {
        List<String> allowed = List.of(known);
        for (String member : struct().members().keySet()) {
            if (!allowed.contains(member)) {
                throw error(
                        "has the unknown member " + Phrases.quote(member) + ". " + Phrases.suggestion(member, allowed));
            }
        }
        return new Members(this);
    }

    /** An object whose other members are read elsewhere. Prefer {@link #object}, which catches typing slips. */
    public Members openObject() {
        struct();
        return new Members(this);
    }

    /** An object whose member names are data, such as ids, in the order of the file. */
    public Map<String, Value> entries() {
        Map<String, Value> entries = new LinkedHashMap<>();
        struct().members().forEach((member, child) -> entries.put(member, new Value(child, this, member, -1)));
        return entries;
    }

    /** This object without these members. */
    public Value without(String... members) {
        Node.Struct struct = struct();
        Map<String, Node> rest = new LinkedHashMap<>(struct.members());
        List.of(members).forEach(rest::remove);
        return new Value(new Node.Struct(rest, List.of(), struct.line()), parent, name, index);
    }

    @Nullable
    Value member(String member) {
        Node child = struct().members().get(member);
        return child == null ? null : new Value(child, this, member, -1);
    }

    private Node.Struct struct() {
        if (!(node instanceof Node.Struct struct)) {
            throw mustBe("an object");
        }
        if (!struct.repeated().isEmpty()) {
            throw error("has the member " + Phrases.quote(struct.repeated().get(0)) + " more than once. Keep one.");
        }
        return struct;
    }

    /**
     * An error about this value.
     *
     * @param predicate the rest of a sentence whose subject names the value: {@code "must not be empty."}
     */
    public InvalidInputException error(String predicate) {
        if (parent == null) {
            return new InvalidInputException("The document " + predicate);
        }
        String id = ownerId();
        String subject = name != null ? "The member " + Phrases.quote(name) : "The entry";
        String owner = id == null ? "" : (name == null && id() != null ? " " : " of ") + Phrases.quote(id);
        return new InvalidInputException(subject + owner + " " + place() + " " + predicate);
    }

    /** Runs a step that builds something from this value, and adds the value's place to the step's own error. */
    public <T> T locate(Supplier<T> step) {
        try {
            return step.get();
        } catch (InvalidInputException wrong) {
            String message = String.valueOf(wrong.getMessage());
            if (parent == null || message.contains("(at " + path())) {
                throw wrong;
            }
            throw new InvalidInputException(message + " " + place(), wrong);
        }
    }

    private InvalidInputException mustBe(String expected) {
        return error("is " + shown() + ", but must be " + expected + ".");
    }

    private String shown() {
        if (node instanceof Node.Text text) {
            return "the string " + Phrases.quote(text.text());
        } else if (node instanceof Node.Decimal decimal) {
            return decimal.value().toString();
        } else if (node instanceof Node.OutOfRange number) {
            return number.text().length() > 40 ? number.text().substring(0, 40) + "..." : number.text();
        } else if (node instanceof Node.Literal literal) {
            return literal.word();
        }
        return isArray() ? "an array" : "an object";
    }

    private @Nullable String id() {
        return node instanceof Node.Struct struct && struct.members().get("id") instanceof Node.Text id
                ? id.text()
                : null;
    }

    private @Nullable String ownerId() {
        String id = id();
        return id != null || parent == null ? id : parent.ownerId();
    }

    private String place() {
        long line = line();
        return "(at " + path() + (line > 0 ? ", line " + line : "") + ")";
    }

    private String path() {
        if (parent == null) {
            return "";
        }
        String above = parent.path();
        return name == null ? above + "[" + index + "]" : above.isEmpty() ? name : above + "." + name;
    }

    /** The line on which this object or array starts, or the nearest one around it. The document's would mislead. */
    private long line() {
        if (parent == null) {
            return 0;
        } else if (node instanceof Node.Struct struct) {
            return struct.line();
        } else if (node instanceof Node.Array array) {
            return array.line();
        }
        return node instanceof Node.Numbers numbers ? numbers.line() : parent.line();
    }
}

package dev.headstart.files.spi;

import jakarta.json.stream.JsonGenerator;
import java.math.BigDecimal;
import java.util.function.Consumer;

/**
 * Writes JSON as a stream. {@code put} adds a member to the open object, and {@code add} an element to the open array.
 * Numbers read back exactly; one that is not finite becomes {@code null}.
 */
public final class JsonOutput {
    private static final double LARGEST_WHOLE = 1e15;

    private final JsonGenerator generator;

    private JsonOutput(JsonGenerator generator) {
        this.generator = generator;
    }

    /** Writes to a generator. */
    public static JsonOutput to(JsonGenerator generator) {
        return new JsonOutput(generator);
    }

    /** Names the member whose value is added next. */
    public JsonOutput key(String name) {
        generator.writeKey(name);
        return this;
    }

    /** Adds a string. */
    public JsonOutput add(String text) {
        generator.write(text);
        return this;
    }

    /** Adds a whole number. */
    public JsonOutput add(long number) {
        generator.write(number);
        return this;
    }

    /** Adds a number. */
    public JsonOutput add(double number) {
        if (!Double.isFinite(number)) {
            return addNull();
        } else if (Math.abs(number) >= LARGEST_WHOLE) {
            generator.write(number);
            return this;
        }
        return number == Math.rint(number)
                ? add((long) number)
                : add(BigDecimal.valueOf(number).stripTrailingZeros());
    }

    /** Adds an exact number. */
    public JsonOutput add(BigDecimal number) {
        generator.write(number.scale() < 0 && number.scale() > -20 ? number.setScale(0) : number);
        return this;
    }

    /** Adds true or false. */
    public JsonOutput add(boolean truth) {
        generator.write(truth);
        return this;
    }

    /** Adds an array of numbers. */
    public JsonOutput add(double[] numbers) {
        startArray();
        for (double number : numbers) {
            add(number);
        }
        return end();
    }

    /** Adds an array of whole numbers. */
    public JsonOutput add(int[] numbers) {
        startArray();
        for (int number : numbers) {
            add(number);
        }
        return end();
    }

    /** Adds a copy of a value that was read. */
    public JsonOutput add(Value value) {
        if (value.isObject()) {
            startObject();
            value.entries().forEach((name, member) -> key(name).add(member));
            return end();
        } else if (value.isArray()) {
            startArray();
            value.elements().forEach(this::add);
            return end();
        } else if (value.isNull()) {
            return addNull();
        }
        return value.isText() ? add(value.text()) : value.isNumber() ? add(value.decimal()) : add(value.bool());
    }

    /** Adds {@code null}. */
    public JsonOutput addNull() {
        generator.writeNull();
        return this;
    }

    /** Adds a member that is a string. */
    public JsonOutput put(String name, String text) {
        return key(name).add(text);
    }

    /** Adds a member that is a whole number. */
    public JsonOutput put(String name, long number) {
        return key(name).add(number);
    }

    /** Adds a member that is a number. */
    public JsonOutput put(String name, double number) {
        return key(name).add(number);
    }

    /** Adds a member that is an exact number. */
    public JsonOutput put(String name, BigDecimal number) {
        return key(name).add(number);
    }

    /** Adds a member that is true or false. */
    public JsonOutput put(String name, boolean truth) {
        return key(name).add(truth);
    }

    /** Adds a member that is an array of numbers. */
    public JsonOutput put(String name, double[] numbers) {
        return key(name).add(numbers);
    }

    /** Adds a member that is an array of whole numbers. */
    public JsonOutput put(String name, int[] numbers) {
        return key(name).add(numbers);
    }

    /** Adds a member that is an array, with an action that adds each element: {@code array("open", ids, out::add)}. */
    public <T> JsonOutput array(String name, Iterable<T> elements, Consumer<? super T> addElement) {
        startArray(name);
        elements.forEach(addElement);
        return end();
    }

    /** Adds a member that is an array of objects, with an action that puts the members of each. */
    public <T> JsonOutput objects(String name, Iterable<T> elements, Consumer<? super T> putMembers) {
        return array(name, elements, element -> {
            startObject();
            putMembers.accept(element);
            end();
        });
    }

    /** Opens an object as an element. */
    public JsonOutput startObject() {
        generator.writeStartObject();
        return this;
    }

    /** Opens an object as a member. */
    public JsonOutput startObject(String name) {
        return key(name).startObject();
    }

    /** Opens an array as an element. */
    public JsonOutput startArray() {
        generator.writeStartArray();
        return this;
    }

    /** Opens an array as a member. */
    public JsonOutput startArray(String name) {
        return key(name).startArray();
    }

    /** Closes the open object or array. */
    public JsonOutput end() {
        generator.writeEnd();
        return this;
    }
}

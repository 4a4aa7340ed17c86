package dev.headstart.erp.spi;

import jakarta.json.JsonArray;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A piece of an ERP's JSON answer. ERPs write an empty field as {@code null}, as {@code false} or not at all, and all
 * three read as empty here. A value of the wrong kind is an {@link ErpException} that names the field.
 */
public final class Reply {
    private final JsonValue value;
    private final String field;

    Reply(JsonValue value, String field) {
        this.value = value;
        this.field = field;
    }

    /** A member of an object; empty if there is none. */
    public Reply get(String name) {
        return new Reply(
                value instanceof JsonObject object ? object.getOrDefault(name, JsonValue.NULL) : JsonValue.NULL, name);
    }

    /** An element of an array; empty if there is none. */
    public Reply get(int index) {
        return new Reply(
                value instanceof JsonArray array && index < array.size() ? array.get(index) : JsonValue.NULL, field);
    }

    /** The names of an object's members. */
    public Set<String> names() {
        return value instanceof JsonObject object ? object.keySet() : Set.of();
    }

    /** The elements of an array. Anything else is an error, so that a strange answer never reads as "no rows". */
    public List<Reply> list() {
        if (value instanceof JsonArray array) {
            return array.stream().map(element -> new Reply(element, field)).toList();
        }
        throw wrong("a list");
    }

    /** Whether this is an array. */
    public boolean isList() {
        return value instanceof JsonArray;
    }

    /** Whether this is missing, null, false or a string without characters. */
    public boolean isEmpty() {
        return value.equals(JsonValue.NULL)
                || value.equals(JsonValue.FALSE)
                || (value instanceof JsonString text && text.getString().isEmpty());
    }

    /** Whether this is true, or a number other than 0. */
    public boolean isTrue() {
        return value.equals(JsonValue.TRUE) || (value instanceof JsonNumber && number().signum() != 0);
    }

    /** A string, or the JSON of any other value; no characters if it is empty. */
    public String text() {
        return isEmpty() ? "" : value instanceof JsonString text ? text.getString() : value.toString();
    }

    /** This value, or the other if this is empty. */
    public Reply or(Reply other) {
        return isEmpty() ? other : this;
    }

    /** A number, which may be in a string; 0 if it is empty. */
    public BigDecimal number() {
        try {
            return isEmpty() ? BigDecimal.ZERO : new BigDecimal(text());
        } catch (NumberFormatException other) {
            throw wrong("a number");
        }
    }

    /** The day at the start of a string such as {@code 2027-01-04 08:00:00}; null if it is empty. */
    public @Nullable LocalDate date() {
        try {
            return isEmpty() ? null : LocalDate.parse(text().split("[ T]", 2)[0]);
        } catch (DateTimeParseException other) {
            throw wrong("a date");
        }
    }

    private ErpException wrong(String expected) {
        return new ErpException(
                "The ERP's answer has something other than " + expected + " as its " + field
                        + ". Check the system and the url in the settings.",
                false);
    }
}

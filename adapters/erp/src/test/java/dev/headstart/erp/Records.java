package dev.headstart.erp;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The tables of an HTTP double. As in a real ERP, a table or field that was not declared is an error. */
final class Records {
    /** What the ERP refuses, with its HTTP status and the name of its exception. */
    static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1;
        final int status;
        final String kind;

        Refusal(int status, String kind, String message) {
            super(message);
            this.status = status;
            this.kind = kind;
        }
    }

    private final Map<String, List<Map<String, Object>>> tables = new HashMap<>();
    private final Map<String, Map<String, Object>> defaults = new HashMap<>();

    /** Declares fields that are empty by default, and further ones as names and default values in turn. */
    void declare(String table, String fields, Object... others) {
        Map<String, Object> row = defaults.computeIfAbsent(table, name -> new HashMap<>());
        List.of(fields.split(" ")).forEach(field -> row.put(field, null));
        row.putAll(pairs(others));
        tables.putIfAbsent(table, new ArrayList<>());
    }

    List<Map<String, Object>> rows(String table) {
        fields(table);
        return tables.get(table);
    }

    Map<String, Object> fields(String table) {
        if (!defaults.containsKey(table)) {
            throw new Refusal(404, "DoesNotExistError", "No table " + table);
        }
        return defaults.get(table);
    }

    void require(String table, Object field) {
        if (!fields(table).containsKey(field)) {
            throw new Refusal(417, "DataError", "No field " + field + " in " + table);
        }
    }

    Map<String, Object> add(String table, Map<String, Object> values) {
        values.keySet().forEach(field -> require(table, field));
        Map<String, Object> row = new HashMap<>(fields(table));
        row.putAll(values);
        rows(table).add(row);
        return row;
    }

    List<Map<String, Object>> where(String table, String field, Object value) {
        return rows(table).stream()
                .filter(row -> holds(row.get(field), "=", value))
                .toList();
    }

    static Map<String, Object> pairs(Object... namesAndValues) {
        Map<String, Object> values = new HashMap<>();
        for (int index = 0; index < namesAndValues.length; index += 2) {
            values.put((String) namesAndValues[index], namesAndValues[index + 1]);
        }
        return values;
    }

    static boolean holds(Object value, Object operator, Object given) {
        return switch ((String) operator) {
            case "=" -> compare(value, given) == 0;
            case ">" -> compare(value, given) > 0;
            case ">=" -> compare(value, given) >= 0;
            case "in" -> ((List<?>) given).stream().anyMatch(each -> compare(value, each) == 0);
            case "not in" -> !holds(value, "in", given);
            default -> throw new IllegalArgumentException("operator " + operator);
        };
    }

    static int compare(Object one, Object other) {
        return one instanceof Number && other instanceof Number
                ? number(one).compareTo(number(other))
                : String.valueOf(one).compareTo(String.valueOf(other));
    }

    static BigDecimal number(Object value) {
        return new BigDecimal(value.toString());
    }

    @SuppressWarnings("unchecked")
    static <T> T cast(Object json) {
        return (T) json;
    }
}

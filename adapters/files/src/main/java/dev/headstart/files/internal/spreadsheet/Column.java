package dev.headstart.files.internal.spreadsheet;

import java.util.List;
import java.util.stream.Stream;

/**
 * A column that a reader looks for, by its name or by other names that people give it. Case, spaces, punctuation and a
 * unit in brackets do not count. Immutable; columns are compared by identity.
 */
public final class Column {
    /** What the cells hold. */
    enum Kind {
        TEXT,
        NUMBER,
        DEGREES,
        DATE
    }

    private final String name;
    private final List<String> keys;
    private final int firstResort;
    private final Kind kind;
    private final boolean isRequired;

    private Column(String name, List<String> keys, int firstResort, Kind kind, boolean isRequired) {
        this.firstResort = firstResort;
        this.name = name;
        this.keys = keys;
        this.kind = kind;
        this.isRequired = isRequired;
    }

    static Column of(Kind kind, String name, String... otherNames) {
        List<String> keys = Stream.concat(Stream.of(name), Stream.of(otherNames))
                .map(Words::key)
                .toList();
        return new Column(name, keys, keys.size(), kind, true);
    }

    /** A required column of ids or words. Where a table has several of its names, the earliest here is taken. */
    public static Column text(String name, String... otherNames) {
        return of(Kind.TEXT, name, otherNames);
    }

    /** A required column of numbers. */
    public static Column number(String name, String... otherNames) {
        return of(Kind.NUMBER, name, otherNames);
    }

    /** A required column of latitudes or longitudes. */
    public static Column degrees(String name, String... otherNames) {
        return of(Kind.DEGREES, name, otherNames);
    }

    /** A required column of dates or periods. */
    public static Column date(String name, String... otherNames) {
        return of(Kind.DATE, name, otherNames);
    }

    /** The same, but a table may lack it. Its cells are then empty. */
    public Column optional() {
        return isRequired ? new Column(name, keys, firstResort, kind, false) : this;
    }

    /** The same, with names that count only where the table has none of the others. */
    public Column orElse(String... lastResorts) {
        List<String> all = Stream.concat(keys.stream(), Stream.of(lastResorts).map(Words::key))
                .toList();
        return new Column(name, all, firstResort, kind, isRequired);
    }

    /** Whether a heading leaves it open that another, which was taken, is this column. Both are given as keys. */
    boolean isRival(String key, String taken) {
        boolean isSure = kind == Kind.TEXT || (rank(taken) == 0 && !taken.equals("date"));
        return rank(key) >= 0 && (key.equals(taken) || (rank(key) < firstResort && !isSure));
    }

    /** Its first name. */
    public String name() {
        return name;
    }

    /** The place of a heading's key among the names, or -1. */
    int rank(String key) {
        return keys.indexOf(key);
    }

    /** Whether a heading's key starts with one of the names. */
    boolean begins(String key) {
        return keys.stream().anyMatch(key::startsWith);
    }

    String key() {
        return keys.get(0);
    }

    Kind kind() {
        return kind;
    }

    boolean isRequired() {
        return isRequired;
    }
}

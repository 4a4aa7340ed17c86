package dev.headstart.files.internal.spreadsheet;

import dev.headstart.files.spi.Phrases;
import dev.headstart.problem.InvalidInputException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A row taken as the header, with the columns that it names. */
final class Header {
    private final Source source;
    private final Line line;
    private final List<Column> wanted;
    private final List<String> keys;
    private final Map<Column, Integer> positions = new HashMap<>();
    private final @Nullable Column[] columns;
    private final BitSet grid = new BitSet();

    Header(Source source, Line line, List<Column> wanted) {
        this.source = source;
        this.line = line;
        this.wanted = wanted;
        keys = keys(line, wanted);
        columns = new Column[line.width()];
        for (Column column : wanted) {
            int best = -1;
            for (int position = 0; position < columns.length; position++) {
                int rank = column.rank(keys.get(position));
                if (rank >= 0 && columns[position] == null && (best < 0 || rank < column.rank(keys.get(best)))) {
                    best = position;
                }
            }
            if (best >= 0) {
                put(column, best);
            }
        }
    }

    /** "Demand kg" stands for the demand, unless another heading names that outright. */
    private static List<String> keys(Line line, List<Column> wanted) {
        List<String> keys = IntStream.range(0, line.width())
                .mapToObj(position -> Words.key(line.at(position)))
                .toList();
        List<Column> unnamed = wanted.stream()
                .filter(column ->
                        column.kind() == Column.Kind.NUMBER && keys.stream().allMatch(key -> column.rank(key) < 0))
                .toList();
        List<String> meant = new ArrayList<>(keys);
        for (int position = 0; position < keys.size() && !unnamed.isEmpty(); position++) {
            String key = keys.get(position);
            if (unnamed.stream().anyMatch(column -> column.begins(key))
                    && wanted.stream().allMatch(column -> column.rank(key) < 0)) {
                String stem = Words.stem(line.at(position));
                meant.set(position, unnamed.stream().anyMatch(column -> column.rank(stem) >= 0) ? stem : key);
            }
        }
        return meant;
    }

    /** Says that a position is a column of a grid. Its heading is an id or a date, and has no unit. */
    void putInGrid(int position) {
        put(Column.number(line.at(position)), position);
        grid.set(position);
    }

    /** The unit in a heading, or nothing. */
    String unit(int position) {
        return position < 0 || grid.get(position) ? "" : Words.unit(line.at(position));
    }

    /** Says that a column is at a position, whatever its heading. */
    void put(Column column, int position) {
        positions.put(column, position);
        columns[position] = column;
    }

    Source source() {
        return source;
    }

    Line line() {
        return line;
    }

    /** The column's position, or -1. */
    int position(Column column) {
        Integer position = positions.get(column);
        return position == null ? -1 : position;
    }

    int found() {
        return positions.size();
    }

    List<Column> missing() {
        return wanted.stream()
                .filter(column -> column.isRequired() && position(column) < 0)
                .toList();
    }

    boolean isTaken(int position) {
        return position < columns.length && columns[position] != null;
    }

    /** Whether the cells at a position say anything of a habit: ids such as 1.10 do not. */
    boolean mayShow(Habit habit, int position) {
        return habit == Habit.DATES
                ? holds(Column.Kind.DATE, position)
                : holds(Column.Kind.NUMBER, position) || holds(Column.Kind.DEGREES, position);
    }

    boolean holds(Column.Kind kind, int position) {
        Column column = position < columns.length ? columns[position] : null;
        return column != null && column.kind() == kind;
    }

    /** The positions of the columns of text that every row must fill. */
    int[] idPositions() {
        return IntStream.range(0, columns.length)
                .filter(position -> {
                    Column column = columns[position];
                    return column != null && column.kind() == Column.Kind.TEXT && column.isRequired();
                })
                .toArray();
    }

    /** The positions with a heading that no column has taken. */
    List<Integer> spare() {
        List<Integer> spare = new ArrayList<>();
        for (int position = line.nextFilled(0); position >= 0; position = line.nextFilled(position + 1)) {
            if (columns[position] == null) {
                spare.add(position);
            }
        }
        return spare;
    }

    /** Refuses a spare heading that may be meant for a column: to ignore it could drop a rule without a word. */
    void checkSpare() {
        for (int position : spare()) {
            String key = keys.get(position);
            for (Column column : wanted) {
                int taken = position(column);
                if (taken >= 0 && column.isRival(key, keys.get(taken))) {
                    throw error(
                            position,
                            "and " + Phrases.quote(line.at(taken)) + " in column " + Line.letters(taken)
                                    + " could both be the " + column.name() + ". Maybe rename the one that is not.");
                } else if (taken < 0 && mayMean(position, column)) {
                    throw error(
                            position,
                            "is close to " + Phrases.quote(column.name())
                                    + ". Maybe rename it to that; or, to have it ignored, start it with \"note\".");
                }
            }
        }
    }

    private boolean mayMean(int position, Column column) {
        String key = keys.get(position);
        boolean hasMore = column.kind() == Column.Kind.NUMBER
                && column.key().length() >= 5
                && (key.startsWith(column.key()) || Words.qualifies(line.at(position), column.name()));
        return hasMore || Words.isSlip(key, column.key());
    }

    private InvalidInputException error(int position, String predicate) {
        return new InvalidInputException(source.place() + ", row " + line.number() + ", column "
                + Line.letters(position) + ": The heading " + Phrases.quote(line.at(position)) + " " + predicate);
    }

    /** The error for a row that is the best header there is, but lacks a column. */
    InvalidInputException incomplete(String otherwise) {
        List<String> headings = IntStream.range(0, line.width())
                .mapToObj(line::at)
                .filter(heading -> !heading.isEmpty())
                .map(Phrases::quote)
                .toList();
        List<String> names =
                missing().stream().map(column -> Phrases.quote(column.name())).toList();
        return new InvalidInputException(source.place() + ", row " + line.number() + ": There is no column "
                + String.join(" and no column ", names) + ". The row that looks most like a header has "
                + Phrases.list(headings) + ". Maybe rename or add a column" + otherwise + ".");
    }
}

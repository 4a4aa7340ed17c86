package dev.headstart.files.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table to be written. No text in it ever becomes a formula. Not thread-safe. */
public final class Sheet {
    private final String name;
    private final List<String> headings;
    private final List<List<@Nullable Object>> rows = new ArrayList<>();

    private Sheet(String name, List<String> headings) {
        this.name = name;
        this.headings = headings;
    }

    /** An empty table, whose name must suit a file and a worksheet: up to 31 letters, digits, spaces and hyphens. */
    public static Sheet named(String name, List<String> headings) {
        if (!name.matches("[\\p{L}\\p{N}][\\p{L}\\p{N} _-]{0,30}")) {
            throw new IllegalArgumentException("\"" + name + "\" cannot name a file and a worksheet.");
        }
        return new Sheet(name, List.copyOf(headings));
    }

    /** As {@link #named(String, List)}. */
    public static Sheet named(String name, String... headings) {
        return named(name, List.of(headings));
    }

    /** Adds a row. Numbers and dates keep their type, null and empty optionals are empty cells; the rest is text. */
    public Sheet row(@Nullable Object... cells) {
        if (cells.length != headings.size()) {
            throw new IllegalArgumentException(
                    "A row of " + name + " has " + cells.length + " cells for " + headings.size() + " headings.");
        }
        List<@Nullable Object> row = new ArrayList<>(cells.length);
        Arrays.stream(cells).forEach(cell -> row.add(plain(cell)));
        rows.add(Collections.unmodifiableList(row));
        return this;
    }

    private static @Nullable Object plain(@Nullable Object cell) {
        if (cell instanceof Optional<?> maybe) {
            return plain(maybe.orElse(null));
        } else if (cell instanceof OptionalInt maybe) {
            return maybe.isPresent() ? plain(maybe.getAsInt()) : null;
        } else if (cell instanceof OptionalDouble maybe) {
            return maybe.isPresent() ? plain(maybe.getAsDouble()) : null;
        } else if (cell instanceof Number number && Double.isFinite(number.doubleValue())) {
            return new BigDecimal(number.toString()).stripTrailingZeros();
        } else if (cell instanceof Boolean truth) {
            return truth ? "yes" : "no";
        }
        return cell == null || cell instanceof LocalDate ? cell : cell.toString();
    }

    /** The same table without the columns in which no row has anything. A table without rows keeps them all. */
    public Sheet withoutEmptyColumns() {
        int[] kept = IntStream.range(0, headings.size())
                .filter(column -> rows.isEmpty() || rows.stream().anyMatch(row -> row.get(column) != null))
                .toArray();
        Sheet narrow =
                new Sheet(name, Arrays.stream(kept).mapToObj(headings::get).toList());
        rows.forEach(row -> narrow.row(Arrays.stream(kept).mapToObj(row::get).toArray()));
        return narrow;
    }

    /** The name of its file or worksheet. */
    public String name() {
        return name;
    }

    /** Whether it has no rows. */
    public boolean isEmpty() {
        return rows.isEmpty();
    }

    /** The headings of its columns. */
    public List<String> headings() {
        return headings;
    }

    /** Its rows. A cell is a {@link String}, a {@link BigDecimal}, a {@link LocalDate} or null. */
    public List<List<@Nullable Object>> rows() {
        return Collections.unmodifiableList(rows);
    }
}

package dev.headstart.files.internal.tables;

import dev.headstart.files.internal.spreadsheet.Cell;
import dev.headstart.files.internal.spreadsheet.Column;
import dev.headstart.files.internal.spreadsheet.Row;
import dev.headstart.files.table.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a table that has a row for each thing, with how each is read and written.
 *
 * @param <T> the things
 */
public final class Fields<T> {
    private record Field<T>(
            Column column, boolean mayBeEmpty, BiFunction<T, Cell, T> read, Function<T, @Nullable Object> write) {}

    private final Column id;
    private final Function<T, String> idOf;
    private final List<Field<T>> fields;

    private Fields(Column id, Function<T, String> idOf, List<Field<T>> fields) {
        this.id = id;
        this.idOf = idOf;
        this.fields = fields;
    }

    /** A table of ids alone. */
    public static <T> Fields<T> of(Column id, Function<T, String> idOf) {
        return new Fields<>(id, idOf, List.of());
    }

    /** With a column that every row must fill, if the table has it. */
    public Fields<T> filled(Column column, BiFunction<T, Cell, T> read, Function<T, @Nullable Object> write) {
        return with(new Field<>(column, false, read, write));
    }

    /** With an optional column in which an empty cell means "none". */
    public Fields<T> sparse(Column column, BiFunction<T, Cell, T> read, Function<T, @Nullable Object> write) {
        return with(new Field<>(column.optional(), true, read, write));
    }

    private Fields<T> with(Field<T> field) {
        return new Fields<>(
                id, idOf, Stream.concat(fields.stream(), Stream.of(field)).toList());
    }

    /** The column of ids. */
    public Column id() {
        return id;
    }

    /** The ids' column and all others, then any more. */
    public List<Column> columns(Column... more) {
        return Stream.of(Stream.of(id), fields.stream().map(Field::column), Stream.of(more))
                .flatMap(columns -> columns)
                .toList();
    }

    /** Gives a thing the values in its row. */
    public T read(Row row, T named) {
        T thing = named;
        for (Field<T> field : fields) {
            T before = thing;
            thing = (field.mayBeEmpty() ? row.find(field.column()) : row.stated(field.column()))
                    .map(cell -> cell.to(same -> field.read().apply(before, same)))
                    .orElse(before);
        }
        return thing;
    }

    /** The things as a table. */
    public Sheet write(String name, List<T> things) {
        return write(name, things, List.of(), thing -> List.of());
    }

    /** The things as a table, with more columns at the end. */
    public Sheet write(String name, List<T> things, List<String> headings, Function<T, List<?>> more) {
        Sheet sheet = Sheet.named(
                name,
                Stream.concat(columns().stream().map(Column::name), headings.stream())
                        .toList());
        for (T thing : things) {
            List<@Nullable Object> cells = new ArrayList<>();
            cells.add(idOf.apply(thing));
            fields.forEach(field -> cells.add(field.write().apply(thing)));
            cells.addAll(more.apply(thing));
            sheet.row(cells.toArray());
        }
        return sheet;
    }
}

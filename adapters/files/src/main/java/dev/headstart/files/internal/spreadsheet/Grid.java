package dev.headstart.files.internal.spreadsheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * What a reader looks for in a table that gives one value for each pair, such as a quantity for an item and a date. The
 * table may have a line for each pair, or be a grid with either of the two across the top. Immutable.
 */
public final class Grid {
    final Column down;
    final Column across;
    final Column value;
    final Predicate<String> isDown;
    final Predicate<String> isAcross;
    final List<Column> details;

    private Grid(
            Column down,
            Column across,
            Column value,
            Predicate<String> isDown,
            Predicate<String> isAcross,
            List<Column> details) {
        this.down = down;
        this.across = across;
        this.value = value;
        this.isDown = isDown;
        this.isAcross = isAcross;
        this.details = details;
    }

    /** Values by an id and by a date or a period's number. */
    public static Grid overTime(Column id, Column value) {
        Column when = Column.date(
                        "date",
                        "due date",
                        "delivery date",
                        "due",
                        "ship date",
                        "required date",
                        "requested date",
                        "requested delivery date",
                        "promised date",
                        "need date",
                        "need by date",
                        "shipping date",
                        "shipment date",
                        "deliv date",
                        "datum")
                .orElse("period", "week", "calendar week", "delivery week", "month", "day", "order date");
        Predicate<String> isTime = text -> Cell.period(text).isPresent()
                || Dates.of(text).isDate()
                || Dates.month(text).isPresent();
        return new Grid(id, when, value, text -> false, isTime, List.of());
    }

    /** Values by two ids, where the predicate knows the second kind. */
    public static Grid of(Column down, Column across, Predicate<String> isAcross, Column value) {
        return new Grid(down, across, value, text -> false, isAcross, List.of());
    }

    /** The same, also read with the first ids across the top, which the predicate knows. */
    public Grid orTurned(Predicate<String> isId) {
        return new Grid(down, across, value, isId, isAcross, details);
    }

    /** The same, with one more column that describes each row, such as a warehouse. */
    public Grid with(Column detail) {
        List<Column> more = new ArrayList<>(details);
        more.add(detail);
        return new Grid(down, across, value, isDown, isAcross, List.copyOf(more));
    }

    boolean isOverTime() {
        return across.kind() == Column.Kind.DATE;
    }

    List<Column> columns(Column... first) {
        List<Column> columns = new ArrayList<>(List.of(first));
        columns.addAll(details);
        return columns;
    }
}

package dev.headstart.files.internal.spreadsheet;

import dev.headstart.problem.InvalidInputException;
import java.util.Optional;

/** One row of data. */
public final class Row {
    private final Table table;
    private final Line line;

    Row(Table table, Line line) {
        this.table = table;
        this.line = line;
    }

    /** The cell in a column; an empty one if the table lacks the column. */
    public Cell get(Column column) {
        return new Cell(table, line, table.header().position(column), column.name());
    }

    /** The cell in a column, unless it is empty: for values whose absence means "none". */
    public Optional<Cell> find(Column column) {
        return Optional.of(get(column)).filter(cell -> !cell.isEmpty());
    }

    /** The cell, even an empty one, if the table has the column: for values that a gap must not give a default. */
    public Optional<Cell> stated(Column column) {
        return table.has(column) ? Optional.of(get(column)) : Optional.empty();
    }

    /** The row's number in a spreadsheet, from 1. */
    public long number() {
        return line.number();
    }

    /** An error about this row. */
    public InvalidInputException error(String sentence) {
        return new Located(place(), sentence);
    }

    Cell at(int position) {
        return new Cell(table, line, position);
    }

    String place() {
        return table.place() + ", row " + line.number();
    }
}

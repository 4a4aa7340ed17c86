package dev.headstart.files.internal.spreadsheet;

import java.util.Arrays;
import java.util.BitSet;

/** One raw row. Its cells are trimmed; a workbook's numbers are marked, and its dates are in ISO 8601. */
final class Line {
    private static final BitSet NONE = new BitSet(0);

    private final long number;
    private final String[] cells;
    private final BitSet numeric;

    Line(long number, String[] cells) {
        this(number, cells, NONE);
    }

    Line(long number, String[] cells, BitSet numeric) {
        this.number = number;
        this.cells = cells;
        this.numeric = numeric;
    }

    /** The row's number in a spreadsheet, from 1. */
    long number() {
        return number;
    }

    int width() {
        return cells.length;
    }

    String at(int column) {
        return column >= 0 && column < cells.length ? cells[column] : "";
    }

    boolean isNumeric(int column) {
        return column >= 0 && numeric.get(column);
    }

    /** The first column from this one on that holds anything, or -1. */
    int nextFilled(int from) {
        for (int column = from; column < cells.length; column++) {
            if (!cells[column].isEmpty()) {
                return column;
            }
        }
        return -1;
    }

    boolean repeats(Line other) {
        return Arrays.equals(cells, other.cells);
    }

    /** A column's letters in a spreadsheet: A, B, ..., AA. */
    static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}

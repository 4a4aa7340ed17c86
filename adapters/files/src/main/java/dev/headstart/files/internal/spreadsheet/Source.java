package dev.headstart.files.internal.spreadsheet;

import java.util.List;
import java.util.function.Predicate;

/** The raw rows of a CSV file or of a worksheet, which can be read any number of times. */
interface Source {
    /** The file's name without its extension, or the sheet's. */
    String name();

    /** The file, and the sheet in it, as a message names them. */
    String place();

    /** The character between fields, or 0 where the cells are apart by nature. */
    char separator();

    /** The ways in which it could be split into cells. */
    default List<Source> readings() {
        return List.of(this);
    }

    /** Visits the rows that are not blank, for as long as the visitor says true. */
    void scan(Predicate<Line> visitor);
}

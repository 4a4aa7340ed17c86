package dev.headstart.files.internal.spreadsheet;

import org.jspecify.annotations.Nullable;

/** A choice between two spellings, which some cells give away and others depend on. */
enum Habit {
    DECIMAL("decimal", "point", "comma"),
    DATES("dates", "day-first", "month-first");

    private final String parameter;
    private final String first;
    private final String second;

    Habit(String parameter, String first, String second) {
        this.parameter = parameter;
        this.first = first;
        this.second = second;
    }

    /** The parameter of the format by which the user states it. */
    String parameter() {
        return parameter;
    }

    String word(boolean isFirst) {
        return isFirst ? first : second;
    }

    /** Whether a cell can only be in the first spelling or only in the second; null if it does not tell. */
    @Nullable
    Boolean shownBy(String cell) {
        if (cell.isEmpty() || Numeral.isDigits(cell)) {
            return null;
        } else if (this == DECIMAL) {
            Numeral numeral = Numeral.of(cell);
            return only(numeral.withPoint(), numeral.withComma());
        } else if (!Character.isDigit(cell.charAt(0))) {
            return null;
        }
        Dates dates = Dates.of(cell);
        return only(dates.dayFirst(), dates.monthFirst());
    }

    private static @Nullable Boolean only(@Nullable Object first, @Nullable Object second) {
        return (first == null) == (second == null) ? null : Boolean.valueOf(first != null);
    }
}

package dev.headstart.files.internal.tables;

import dev.headstart.files.internal.spreadsheet.Cell;
import java.time.LocalDate;
import java.time.Month;
import java.time.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Months that demand names without a year, such as Nov, Dec, Jan. Only their order says which comes first. */
final class NamedMonths {
    private final List<Month> months = new ArrayList<>();
    private final Optional<LocalDate> start;
    private final Optional<Period> length;

    NamedMonths(Optional<LocalDate> start, Optional<Period> length) {
        this.start = start;
        this.length = length;
    }

    /** Takes in a cell that names a month, and gives its period. */
    int add(Cell cell, Month month) {
        if (!months.contains(month)) {
            Month next = months.isEmpty()
                    ? start.map(LocalDate::getMonth).orElse(month)
                    : months.get(months.size() - 1).plus(1);
            if (month != next) {
                throw cell.error("has no year, and is not the month "
                        + (months.isEmpty() ? "of the start date" : "after the one before")
                        + ". Maybe write months like 2027-03.");
            } else if (!length.orElse(Period.ofMonths(1)).equals(Period.ofMonths(1))) {
                throw cell.error("is a month, but a period is not. Maybe change the setting \"period length\".");
            }
            months.add(month);
        }
        return months.indexOf(month) + 1;
    }

    /** The period of a month that demand has named. */
    Optional<Integer> periodOf(Cell cell) {
        return months.isEmpty()
                ? Optional.empty()
                : cell.month().filter(months::contains).map(month -> months.indexOf(month) + 1);
    }

    boolean isEmpty() {
        return months.isEmpty();
    }
}

package dev.headstart.files;

import dev.headstart.files.internal.spreadsheet.Cell;
import dev.headstart.files.internal.spreadsheet.Column;
import dev.headstart.files.internal.spreadsheet.Grid;
import dev.headstart.files.internal.spreadsheet.Pairs;
import dev.headstart.files.internal.spreadsheet.Tables;
import dev.headstart.problem.Quantities;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * Quantities of items by date, from a CSV or XLSX file: as lines, or as a grid of items and dates, and in either shape
 * perhaps with a warehouse. In a workbook of several sheets, it is the one named forecast or demand. Immutable.
 */
public final class DemandTable {
    private static final Column ITEM =
            Column.text("item", "item code", "sku", "product code", "code", "product", "article", "id");
    private static final Column WAREHOUSE = Column.text("warehouse").optional();
    private static final Column QUANTITY = Column.number("quantity", "qty", "forecast", "demand");

    /** One quantity. */
    public static final class Entry {
        private final String item;
        private final Optional<String> warehouse;
        private final LocalDate date;
        private final long quantity;

        private Entry(String item, Optional<String> warehouse, LocalDate date, long quantity) {
            this.item = item;
            this.warehouse = warehouse;
            this.date = date;
            this.quantity = quantity;
        }

        /** The item's id. */
        public String item() {
            return item;
        }

        /** The warehouse's name, if the row has one. */
        public Optional<String> warehouse() {
            return warehouse;
        }

        /** The date of its line or column. */
        public LocalDate date() {
            return date;
        }

        /** The quantity, which is not negative. */
        public BigDecimal quantity() {
            return Quantities.toDecimal(quantity);
        }
    }

    private final List<Entry> entries = new ArrayList<>();
    private final NavigableSet<LocalDate> dates = new TreeSet<>();

    private DemandTable(Tables tables) {
        Pairs pairs = tables.get(
                List.of("forecast", "demand"), Grid.overTime(ITEM, QUANTITY).with(WAREHOUSE));
        pairs.forEach((row, item, when, quantity) -> {
            dates.add(when.date());
            if (!(pairs.isGrid() && quantity.isBlankOrDash())) {
                long scaled = quantity.to(cell -> Quantities.scale(cell.decimal(), "The quantity"));
                entries.add(new Entry(item.text(), row.find(WAREHOUSE).map(Cell::text), when.date(), scaled));
            }
        });
    }

    /** Reads a file. The listener hears what was assumed, and what was not used. */
    public static DemandTable read(Path file, Consumer<String> notes) {
        return read(file, Tables.FORMAT, notes);
    }

    /** The same, with a format such as {@code tables:decimal=comma} that settles what the table leaves open. */
    public static DemandTable read(Path file, String format, Consumer<String> notes) {
        try (Tables tables = Tables.open(file, format, notes)) {
            return new DemandTable(tables);
        }
    }

    /** The quantities in the order of the file. An empty cell of a grid gives none. */
    public List<Entry> entries() {
        return Collections.unmodifiableList(entries);
    }

    /** All dates, those of a grid's empty columns too. */
    public NavigableSet<LocalDate> dates() {
        return Collections.unmodifiableNavigableSet(dates);
    }
}

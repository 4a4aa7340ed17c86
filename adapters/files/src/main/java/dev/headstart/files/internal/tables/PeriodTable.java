package dev.headstart.files.internal.tables;

import dev.headstart.files.internal.spreadsheet.Column;
import dev.headstart.files.internal.spreadsheet.Table;
import dev.headstart.files.internal.spreadsheet.Tables;
import dev.headstart.replenishment.PeriodCosts;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The table with a row for each period, for the settings that change over time. */
public final class PeriodTable {
    private final Optional<Table> table;
    private final Settings settings;
    private final Timeline timeline;

    /** Finds the table, if there is one, with any of these optional columns. */
    public PeriodTable(Tables tables, Settings settings, Timeline timeline, Column... columns) {
        table = tables.find(
                List.of("periods", "calendar"),
                Stream.concat(Stream.of(Timeline.WHEN), Stream.of(columns)).toList());
        this.settings = settings;
        this.timeline = timeline;
    }

    /** The column's figure for every period, if the table has that column. */
    public Optional<List<BigDecimal>> figures(Column column) {
        return table.filter(found -> found.has(column)).map(found -> {
            if (settings.find(column).isPresent()) {
                throw settings.get(column, "").error("is given period by period too. Maybe empty this cell.");
            }
            BigDecimal[] figures = new BigDecimal[timeline.periods()];
            found.forEach(row -> Series.put(figures, timeline.within(row.get(Timeline.WHEN)), row.get(column)));
            return Series.complete(figures, found, column.name());
        });
    }

    /** A cost from this table, or else from the setting of the same name. */
    public PeriodCosts costs(Column column) {
        String what = "The " + column.name();
        return figures(column)
                .map(figures -> PeriodCosts.of(Series.costs(figures), what))
                .orElseGet(() -> settings.get(column, "; it may be 0").to(cell -> PeriodCosts.of(cell.number(), what)));
    }

    /** The periods that do not say no in a column, if the table has it. */
    public Optional<int[]> allowed(Column column) {
        return table.filter(found -> found.has(column)).map(found -> {
            BitSet seen = new BitSet();
            BitSet allowed = new BitSet();
            found.forEach(row -> {
                int period = timeline.within(row.get(Timeline.WHEN));
                seen.set(period);
                allowed.set(period, row.get(column).bool());
            });
            if (seen.cardinality() < timeline.periods()) {
                throw found.error("There is no row for period " + seen.nextClearBit(1) + ". Maybe add it.");
            }
            return allowed.stream().toArray();
        });
    }
}

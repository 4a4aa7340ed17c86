package dev.headstart.files.internal.tables;

import dev.headstart.files.internal.spreadsheet.Cell;
import dev.headstart.files.internal.spreadsheet.Column;
import dev.headstart.files.internal.spreadsheet.Grid;
import dev.headstart.files.internal.spreadsheet.Pairs;
import dev.headstart.files.internal.spreadsheet.Row;
import dev.headstart.files.internal.spreadsheet.Table;
import dev.headstart.files.internal.spreadsheet.Tables;
import dev.headstart.files.spi.Phrases;
import dev.headstart.files.table.Sheet;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Quantities;
import dev.headstart.replenishment.PeriodCosts;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Figures by id and period, from a grid or from lines. */
public final class Series {
    /** The names of the table of demand. */
    public static final List<String> DEMAND = List.of("demand", "demands", "order lines", "sales orders", "forecast");

    /** A column that must not be overlooked: months of two years would be added up. */
    private static final Column YEAR = Column.text("year").optional();

    /** Another: boxes would be added to pieces. */
    private static final Column UNIT =
            Column.text("unit", "uom", "unit of measure").optional();

    private final Pairs pairs;
    private final Ids ids;
    private final Timeline timeline;
    private final long[][] units;
    private final BitSet covered = new BitSet();
    private final Map<Integer, String> unitOfId = new HashMap<>();
    private @Nullable Cell lowest;
    private int lowestPeriod = Integer.MAX_VALUE;
    private String year = "";
    private long overdue;
    private long beyond;
    private boolean isRepeated;

    private Series(Pairs pairs, Ids ids, Timeline timeline) {
        this.pairs = pairs;
        this.ids = ids;
        this.timeline = timeline;
        units = new long[ids.size()][];
    }

    /** What a table of demand looks like. */
    public static Grid demandGrid(Column id, Ids ids) {
        Column quantity = Column.number(
                        "quantity",
                        "demand",
                        "qty",
                        "forecast",
                        "order quantity",
                        "order qty",
                        "qty ordered",
                        "quantity ordered",
                        "ordered")
                .orElse("units");
        return Grid.overTime(id, quantity).with(YEAR).with(UNIT).orTurned(ids::knows);
    }

    /** The ids' own table as a grid of demand, unless demand has a table. The first column is that of the ids. */
    public static Optional<Pairs> inline(Tables tables, List<String> names, List<Column> columns, String otherwise) {
        if (tables.has(DEMAND)) {
            return Optional.empty();
        }
        Grid grid = demandGrid(columns.get(0), new Ids(""));
        for (Column column : columns.subList(1, columns.size())) {
            grid = grid.with(column);
        }
        try {
            return Optional.of(tables.get(names, grid));
        } catch (InvalidInputException noGrid) {
            throw tables.error("There is no table \"demand\", and " + Phrases.quote(names.get(0)) + " is no grid of"
                    + " demand. Maybe add that table" + otherwise + ". (" + noGrid.getMessage() + ")");
        }
    }

    /** Adds up demand. Memory grows with ids and periods, and not with lines. */
    public static Series demand(Pairs pairs, Ids ids, Timeline timeline) {
        Series series = new Series(pairs, ids, timeline);
        pairs.forEach(series::add);
        series.finish();
        return series;
    }

    private void add(Row row, Cell id, Cell when, Cell quantity) {
        int index = ids.index(id);
        int period = timeline.periodOf(when);
        checkYear(row, when);
        if (covered.isEmpty() && !pairs.isGrid()) {
            checkHeading(quantity);
        }
        row.find(UNIT).ifPresent(unit -> checkUnit(index, unit));
        if (period < lowestPeriod && when.period().isPresent()) {
            lowestPeriod = period;
            lowest = when;
        }
        if (period == 0 && pairs.isGrid()) {
            throw when.error("is before the start date. Maybe delete what is past, or start earlier.");
        }
        covered.set(period);
        if (units[index] == null) {
            units[index] = new long[timeline.periods()];
        }
        long scaled = pairs.isGrid() && quantity.isBlankOrDash() ? 0 : quantity.to(Series::scale);
        if (period > timeline.periods()) {
            beyond += scaled > 0 ? 1 : 0;
            return;
        }
        overdue += period == 0 ? 1 : 0;
        int slot = Math.max(period, 1) - 1;
        isRepeated |= scaled > 0 && units[index][slot] > 0;
        units[index][slot] += scaled;
        if (units[index][slot] > Quantities.LIMIT) {
            throw quantity.error(
                    "takes the period's demand past the limit of " + Quantities.format(Quantities.LIMIT) + ".");
        }
    }

    private static long scale(Cell quantity) {
        BigDecimal value = quantity.decimal();
        if (value.signum() < 0) {
            throw quantity.error("is negative. Maybe take returns off the demand, or list them as receipts.");
        }
        return Quantities.scale(value, "The quantity");
    }

    private void checkHeading(Cell quantity) {
        if (quantity.unitOfTime().isPresent()) {
            timeline.checkUnit(quantity);
        } else {
            quantity.checkQuantity();
        }
    }

    private void checkUnit(int index, Cell unit) {
        String first = unitOfId.computeIfAbsent(index, same -> unit.text());
        if (!first.equalsIgnoreCase(unit.text())) {
            throw unit.error("is a second unit for " + Phrases.quote(ids.names().get(index)) + ", after "
                    + Phrases.quote(first) + ". Units are not converted. Maybe give all its lines in one.");
        }
    }

    private void checkYear(Row row, Cell when) {
        Cell stated = row.get(YEAR);
        if (!stated.isEmpty() && (when.period().isPresent() || when.month().isPresent())) {
            if (!year.isEmpty() && !year.equals(stated.text())) {
                throw stated.error("is a second year, but periods are counted on from 1. Maybe use a column of dates.");
            }
            year = stated.text();
        }
    }

    private void finish() {
        if (lowest != null) {
            timeline.checkCalendar(lowest, covered.length() - 1);
        }
        Table table = pairs.table();
        List<String> bare = IntStream.rangeClosed(1, timeline.periods())
                .filter(period -> !covered.get(period))
                .mapToObj(String::valueOf)
                .toList();
        if (covered.isEmpty()) {
            throw table.empty();
        } else if (pairs.isGrid() && (!covered.get(1) || 2 * bare.size() > timeline.periods())) {
            throw table.error("The grid has nothing for the periods " + Phrases.list(bare) + ". Maybe add them with 0,"
                    + " or change the settings periods, start date and period length.");
        } else if (!bare.isEmpty()) {
            table.note("Periods that it does not mention have no demand: " + Phrases.list(bare) + ".");
        }
        List<String> idle = IntStream.range(0, units.length)
                .filter(index -> units[index] == null)
                .mapToObj(ids.names()::get)
                .toList();
        if (!idle.isEmpty()) {
            table.note("Ids that it does not mention have no demand: " + Phrases.list(idle) + ".");
        }
        if (overdue > 0) {
            table.note("Counted in period 1, as due before the start date: " + Phrases.count(overdue, "line") + ".");
        }
        if (beyond > 0) {
            table.note("Left out, as due after the last period: " + Phrases.count(beyond, "figure") + ".");
        }
        if (isRepeated && pairs.isGrid()) {
            table.note("Several cells are for the same id and period. They were added up.");
        }
    }

    /** The demand of the id at a position in each period, if the table mentions it. */
    public Optional<List<BigDecimal>> of(int index) {
        return Optional.ofNullable(units[index])
                .map(row -> Arrays.stream(row).mapToObj(Quantities::toDecimal).toList());
    }

    /** What a table of one figure that varies over time looks like. */
    public static Grid figureGrid(Column id, Ids ids, String figure) {
        return Grid.overTime(id, Column.number(figure, "value", "cost", "quantity"))
                .orTurned(ids::knows);
    }

    /** A figure for every period, by the position of each id that the table mentions. */
    public static Map<Integer, List<BigDecimal>> figures(Optional<Pairs> table, Ids ids, Timeline timeline) {
        Map<Integer, BigDecimal[]> rows = new TreeMap<>();
        table.ifPresent(pairs -> pairs.forEach((row, id, when, value) -> {
            BigDecimal[] figures = rows.computeIfAbsent(ids.index(id), index -> new BigDecimal[timeline.periods()]);
            put(figures, timeline.within(when), value);
        }));
        Map<Integer, List<BigDecimal>> complete = new HashMap<>();
        rows.forEach((index, figures) -> complete.put(
                index,
                complete(
                        figures,
                        table.orElseThrow().table(),
                        "figure for " + Phrases.quote(ids.names().get(index)))));
        return complete;
    }

    /** Sets a period's figure, once. */
    public static void put(BigDecimal[] figures, int period, Cell value) {
        if (figures[period - 1] != null) {
            throw value.error("is a second figure for period " + period + ". Maybe delete one of them.");
        }
        figures[period - 1] = value.decimal();
    }

    /** The figures, if every period has one. */
    public static List<BigDecimal> complete(BigDecimal[] figures, Table table, String what) {
        int gap = Arrays.asList(figures).indexOf(null);
        if (gap >= 0) {
            throw table.error("There is no " + what + " in period " + (gap + 1) + ". Maybe add it.");
        }
        return List.of(figures);
    }

    /** Figures as costs. */
    public static double[] costs(List<BigDecimal> figures) {
        return figures.stream()
                .mapToDouble(figure -> Double.parseDouble(figure.toString()))
                .toArray();
    }

    /** The one cost of all periods, or null where they are listed one by one. */
    public static @Nullable Double uniform(PeriodCosts costs) {
        return costs.isUniform() ? costs.at(0) : null;
    }

    /** An empty grid with a column of ids and these columns for the periods. */
    public static Sheet grid(String name, Column id, List<String> periods) {
        return Sheet.named(
                name, Stream.concat(Stream.of(id.name()), periods.stream()).toList());
    }

    /** Adds an id's figures to a grid, where the function counts periods from 0. */
    public static void addRow(Sheet grid, String id, int periods, IntFunction<Object> figure) {
        grid.row(Stream.concat(Stream.of(id), IntStream.range(0, periods).mapToObj(figure))
                .toArray());
    }

    /** Adds an id's costs to a grid, if they are listed period by period. */
    public static void addCosts(Sheet grid, String id, int periods, PeriodCosts costs) {
        if (!costs.isUniform()) {
            addRow(grid, id, periods, costs::at);
        }
    }
}

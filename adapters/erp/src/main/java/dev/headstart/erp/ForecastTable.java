package dev.headstart.erp;

import dev.headstart.files.internal.spreadsheet.Cell;
import dev.headstart.files.internal.spreadsheet.Column;
import dev.headstart.files.internal.spreadsheet.Grid;
import dev.headstart.files.internal.spreadsheet.Pairs;
import dev.headstart.files.internal.spreadsheet.Tables;
import dev.headstart.problem.Quantities;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Reads a forecast from lines of item, date and quantity, or from a grid of items and dates. */
final class ForecastTable {
    private static final Column ITEM =
            Column.text("item", "item code", "sku", "product code", "code", "product", "article", "id");
    private static final Column WAREHOUSE = Column.text("warehouse").optional();
    private static final Column QUANTITY = Column.number("quantity", "qty", "forecast", "demand");

    private record Line(String item, String warehouse, LocalDate date, double quantity) {}

    private ForecastTable() {}

    /** Reads a table in which each date stands for a day, week, month or quarter; by default, as the dates show. */
    static Forecast read(Path file, Optional<String> period, @Nullable String format) {
        Forecast.Builder forecast = Forecast.builder();
        List<Line> lines = new ArrayList<>();
        NavigableSet<LocalDate> dates = new TreeSet<>();
        try (Tables tables = Tables.open(file, format, forecast::note)) {
            Pairs pairs = tables.get(
                    List.of("forecast", "demand"), Grid.overTime(ITEM, QUANTITY).with(WAREHOUSE));
            pairs.forEach((row, item, when, quantity) -> {
                dates.add(when.date());
                if (!(pairs.isGrid() && quantity.isBlankOrDash())) {
                    long scaled = quantity.to(cell -> Quantities.scale(cell.decimal(), "The forecast"));
                    String warehouse = row.find(WAREHOUSE).map(Cell::text).orElse("");
                    lines.add(new Line(item.text(), warehouse, when.date(), Quantities.toDouble(scaled)));
                }
            });
            if (lines.isEmpty()) {
                throw tables.error("The forecast is empty.");
            }
            String word = period.or(() -> shownBy(dates))
                    .orElseThrow(() -> tables.error("The dates do not show how long each quantity is for. Set"
                            + " forecastPeriod to day, week, month or quarter."));
            if (period.isEmpty()) {
                forecast.note("Each quantity in the forecast is taken to be for a " + word + ".");
            }
            lines.forEach(line -> add(forecast, line, word));
        }
        return forecast.build();
    }

    /** A period on whose starts or ends all the dates lie, and of which two follow each other. */
    private static Optional<String> shownBy(NavigableSet<LocalDate> dates) {
        NavigableSet<LocalDate> nextDays =
                new TreeSet<>(dates.stream().map(date -> date.plusDays(1)).toList());
        if (startMonths(dates) || startMonths(nextDays)) {
            return Optional.of("month");
        } else if (dates.stream().map(LocalDate::getDayOfWeek).distinct().count() == 1
                && follow(dates, Period.ofWeeks(1))) {
            return Optional.of("week");
        }
        return follow(dates, Period.ofDays(1)) ? Optional.of("day") : Optional.empty();
    }

    private static boolean startMonths(NavigableSet<LocalDate> dates) {
        return dates.stream().allMatch(date -> date.getDayOfMonth() == 1) && follow(dates, Period.ofMonths(1));
    }

    private static boolean follow(NavigableSet<LocalDate> dates, Period step) {
        return dates.stream().anyMatch(date -> dates.contains(date.plus(step)));
    }

    private static void add(Forecast.Builder forecast, Line line, String period) {
        LocalDate date = line.date();
        Period length =
                switch (period) {
                    case "day" -> Period.ofDays(1);
                    case "week" -> Period.ofWeeks(1);
                    case "month" -> Period.ofMonths(1);
                    default -> Period.ofMonths(3);
                };
        LocalDate start = length.getMonths() == 0
                ? date
                : date.withDayOfMonth(1).minusMonths((date.getMonthValue() - 1) % length.getMonths());
        forecast.add(line.item(), line.warehouse(), start, length, line.quantity());
    }
}

package dev.headstart.erp;

import dev.headstart.files.DemandTable;
import dev.headstart.problem.InvalidInputException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Period;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Makes a forecast of a table, by giving each of its dates a length. */
final class ForecastTable {

    private ForecastTable() {}

    /** Reads a table in which each date stands for a day, week, month or quarter; by default, as the dates show. */
    static Forecast read(Path file, Optional<String> period, @Nullable String format) {
        Forecast.Builder forecast = Forecast.builder();
        DemandTable table = format == null
                ? DemandTable.read(file, forecast::note)
                : DemandTable.read(file, format, forecast::note);
        if (table.entries().isEmpty()) {
            throw new InvalidInputException(file + ": The forecast is empty.");
        }
        String word = period.or(() -> shownBy(table.dates()))
                .orElseThrow(
                        () -> new InvalidInputException(file + ": The dates do not show how long each quantity is for."
                                + " Set forecastPeriod to day, week, month or quarter."));
        if (period.isEmpty()) {
            forecast.note("Each quantity in the forecast is taken to be for a " + word + ".");
        }
        table.entries().forEach(line -> add(forecast, line, word));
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

    private static void add(Forecast.Builder forecast, DemandTable.Entry line, String period) {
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
        forecast.add(
                line.item(),
                line.warehouse().orElse(""),
                start,
                length,
                line.quantity().doubleValue());
    }
}

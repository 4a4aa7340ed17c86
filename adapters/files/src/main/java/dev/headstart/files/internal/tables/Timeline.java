package dev.headstart.files.internal.tables;

import dev.headstart.files.internal.spreadsheet.Cell;
import dev.headstart.files.internal.spreadsheet.Column;
import dev.headstart.files.internal.spreadsheet.Pairs;
import dev.headstart.files.internal.spreadsheet.Row;
import dev.headstart.files.spi.Phrases;
import dev.headstart.replenishment.PeriodDates;
import dev.headstart.replenishment.Periods;
import java.time.LocalDate;
import java.time.Period;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The periods of a problem in tables, and the period that a cell names by its number or by a date. */
public final class Timeline {
    /** The setting for the number of periods. */
    public static final Column PERIODS = Column.number("periods", "horizon", "number of periods");

    /** The setting for the first day. */
    public static final Column START = Column.date("start date", "start", "first day");

    /** The setting for the length of a period. */
    public static final Column LENGTH = Column.text("period length", "bucket", "period");

    /** A column of dates or periods. */
    public static final Column WHEN =
            Column.date("period", "date", "due date", "delivery date").orElse("week", "month", "day");

    /** A column of dates beside one of periods. */
    public static final Column DATE = Column.date("date").optional();

    /** How many weeks or months before the start an open line may well be due. */
    private static final int OVERDUE = 4;

    private static final Pattern SPAN =
            Pattern.compile("(?:([0-9]{1,4}) *)?(day|dai|week|month|quarter|year)(?:s|ly)?");

    private final @Nullable Period length;
    private final int periods;
    private final NamedMonths months;
    private final @Nullable PeriodDates dates;
    /** The first day of each period, and the day after the last. */
    private final long[] starts;

    private Timeline(int periods, @Nullable PeriodDates dates, @Nullable Period length, NamedMonths months) {
        this.months = months;
        this.length = dates == null ? length : dates.periodLength();
        this.periods = periods;
        this.dates = dates;
        starts = dates == null
                ? new long[0]
                : IntStream.rangeClosed(1, periods + 1)
                        .mapToLong(period -> dates.startOf(period).toEpochDay())
                        .toArray();
    }

    /** The periods of a problem that has been read. */
    public static Timeline of(int periods, Optional<PeriodDates> dates) {
        return new Timeline(periods, dates.orElse(null), null, new NamedMonths(Optional.empty(), Optional.empty()));
    }

    /** Reads the settings. What they leave out comes from the demand, at the price of reading it twice. */
    public static Timeline of(Settings settings, Optional<Pairs> demand) {
        Optional<Integer> periods =
                settings.find(PERIODS).map(cell -> cell.to(same -> Periods.requireCount(same.integer())));
        Optional<LocalDate> start = settings.find(START).map(Cell::date);
        Optional<Period> stated = settings.find(LENGTH).map(Timeline::length);
        NamedMonths months = new NamedMonths(start, stated);
        NavigableSet<LocalDate> days = new TreeSet<>();
        NavigableSet<Integer> numbers = new TreeSet<>();
        NavigableSet<String> spans = new TreeSet<>();
        if (periods.isEmpty()
                || start.isEmpty()
                || stated.isEmpty()
                || demand.filter(Pairs::isGrid).isPresent()) {
            demand.ifPresent(pairs -> pairs.forEach((row, id, when, quantity) -> when.month()
                    .ifPresentOrElse(
                            month -> numbers.add(months.add(when, month)),
                            () -> when.period()
                                    .ifPresentOrElse(
                                            number -> {
                                                numbers.add(number);
                                                when.span().ifPresent(spans::add);
                                            },
                                            () -> days.add(when.date())))));
        }
        Optional<Period> named = spans.stream().findFirst().map(span -> length(span, 1));
        Optional<Period> length = months.isEmpty() ? stated.or(() -> named) : Optional.of(Period.ofMonths(1));
        PeriodDates dates = null;
        if (start.isPresent() || !days.isEmpty()) {
            Period step = length.or(() -> demand.filter(Pairs::isGrid).flatMap(grid -> spacing(days)))
                    .orElseThrow(
                            () -> settings.missing(LENGTH, ", which turns dates into periods: day, week or month"));
            dates = PeriodDates.of(start.orElseGet(() -> firstDay(days.first(), step)), step);
        }
        int last = numbers.isEmpty() ? 0 : numbers.last();
        last = dates == null || days.isEmpty() ? last : Math.max(last, dates.periodOf(days.last(), Periods.LIMIT));
        if (periods.isEmpty() && last == 0) {
            throw settings.missing(PERIODS, ", and there is no demand to tell how many there are");
        }
        Timeline timeline =
                new Timeline(Periods.requireCount(periods.orElse(last)), dates, length.orElse(null), months);
        settings.find(PERIODS).filter(cell -> timeline.length != null).ifPresent(timeline::checkUnit);
        if (dates != null && (periods.isEmpty() || start.isEmpty() || length.isEmpty())) {
            String note = "Planning " + Phrases.count(timeline.periods, "period") + " of one "
                    + word(dates.periodLength()) + " from " + dates.startDate()
                    + ". The settings periods, start date and period length change that.";
            demand.ifPresent(pairs -> pairs.table().note(note.replaceFirst("of one ([0-9P])", "of $1")));
        }
        return timeline;
    }

    /** Months start on the first. */
    private static LocalDate firstDay(LocalDate earliest, Period step) {
        return step.withDays(0).equals(step) ? earliest.withDayOfMonth(1) : earliest;
    }

    /** The step between the columns of a grid, if it is even. */
    private static Optional<Period> spacing(NavigableSet<LocalDate> days) {
        List<LocalDate> sorted = List.copyOf(days);
        if (sorted.size() < 2) {
            return Optional.empty();
        }
        Period inDays = Period.ofDays((int) ChronoUnit.DAYS.between(sorted.get(0), sorted.get(1)));
        Period inMonths =
                Period.between(sorted.get(0).withDayOfMonth(1), sorted.get(1).withDayOfMonth(1));
        boolean atMonthEnds = sorted.stream().allMatch(day -> day.getDayOfMonth() == day.lengthOfMonth());
        List<LocalDate> marks =
                atMonthEnds ? sorted.stream().map(day -> day.withDayOfMonth(1)).toList() : sorted;
        return Stream.of(inMonths, inDays)
                .filter(step -> IntStream.range(0, marks.size())
                        .allMatch(index ->
                                marks.get(0).plus(step.multipliedBy(index)).equals(marks.get(index))))
                .findFirst();
    }

    private static Period length(Cell cell) {
        Matcher parts = SPAN.matcher(cell.text().toLowerCase(Locale.ROOT));
        try {
            if (!parts.matches()) {
                return Period.parse(cell.text());
            }
        } catch (DateTimeParseException | ArithmeticException wrong) {
            throw cell.error("is no length of a period. Maybe write day, week, month or \"2 weeks\".");
        }
        int count = parts.group(1) == null ? 1 : Integer.parseInt(parts.group(1));
        return length(parts.group(2), count);
    }

    private static Period length(String span, int count) {
        return switch (span) {
            case "week" -> Period.ofWeeks(count);
            case "month" -> Period.ofMonths(count);
            case "quarter" -> Period.ofMonths(3 * count);
            case "year" -> Period.ofYears(count);
            default -> Period.ofDays(count);
        };
    }

    /** A period's length as a setting spells it. */
    public static String word(Period length) {
        return Map.of(
                        Period.ofDays(1),
                        "day",
                        Period.ofWeeks(1),
                        "week",
                        Period.ofMonths(1),
                        "month",
                        Period.ofYears(1),
                        "year")
                .getOrDefault(length, length.toString());
    }

    /** How many periods there are. */
    public int periods() {
        return periods;
    }

    /** Their dates, if they have any. */
    public Optional<PeriodDates> dates() {
        return Optional.ofNullable(dates);
    }

    /** A heading for each period: its first day, or else its number. */
    public List<String> headings() {
        return IntStream.rangeClosed(1, periods)
                .mapToObj(period -> String.valueOf(dates == null ? period : dates.startOf(period)))
                .toList();
    }

    /** The period of a plan's row. Where it has a {@link #DATE} beside its {@link #WHEN}, the two must agree. */
    public int periodOf(Row row) {
        int period = within(row.get(WHEN));
        if (row.find(DATE).filter(date -> periodOf(date) != period).isPresent()) {
            throw row.get(DATE).error("is not in period " + period + ". Maybe correct one of the two.");
        }
        return period;
    }

    /** The period that a cell names, from 1. A date before the start is in 0, and one after the end in a later one. */
    public int periodOf(Cell when) {
        OptionalInt number = when.period();
        if (number.isPresent()) {
            if (number.getAsInt() == 0) {
                throw when.error("is no period: they count from 1.");
            }
            Optional<String> span = when.span();
            if (length != null && span.isPresent() && !length.equals(length(span.get(), 1))) {
                throw when.error("counts " + span.get() + "s, but the period length is " + word(length)
                        + ". Maybe write dates, or change the setting.");
            }
            return number.getAsInt();
        }
        Optional<Integer> named = months.periodOf(when);
        if (named.isPresent()) {
            return named.get();
        }
        long day = when.date().toEpochDay();
        if (dates == null) {
            throw when.error("is a date, but the periods have none. Maybe add the settings \"start date\" and"
                    + " \"period length\".");
        }
        int found = Arrays.binarySearch(starts, day);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** Refuses numbered weeks or months that start near the start date's own number: they may be the calendar's. */
    void checkCalendar(Cell lowest, int highest) {
        String span = lowest.span().orElse("");
        if (dates != null && (span.equals("week") || span.equals("month"))) {
            int first = dates.startDate()
                    .get(span.equals("week") ? IsoFields.WEEK_OF_WEEK_BASED_YEAR : ChronoField.MONTH_OF_YEAR);
            int number = lowest.period().orElseThrow();
            if (first > 1 && number > 1 && number >= first - OVERDUE && highest >= first) {
                throw lowest.error("could be a " + span + " of the calendar or of the plan, which starts in " + span
                        + " " + first + ". Maybe write dates, weeks like 2027-W09, or periods like P" + number + ".");
            }
        }
    }

    /** As {@link #periodOf}, for a cell that must name one of the periods. */
    public int within(Cell when) {
        int period = periodOf(when);
        if (period < 1 || period > periods) {
            throw when.error("lies outside the " + Phrases.count(periods, "period") + " that are planned.");
        }
        return period;
    }

    /** Refuses a figure that must be in periods where its heading says days, and a period is not a day. */
    public void checkUnit(Cell figure) {
        Optional<String> unit = figure.unitOfTime();
        Optional<String> period = Optional.ofNullable(length).map(Timeline::word);
        if (figure.unit().contains("%") || (unit.isPresent() && !period.equals(unit))) {
            throw figure.error("has the unit " + Phrases.quote(figure.unit()) + ", but must be counted in periods, or"
                    + " in money for each period"
                    + period.map(word -> ", and a period is one " + word).orElse("")
                    + ". Maybe convert the column, or set the \"period length\".");
        }
    }
}

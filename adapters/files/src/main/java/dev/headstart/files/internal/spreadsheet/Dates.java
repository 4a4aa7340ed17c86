package dev.headstart.files.internal.spreadsheet;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.time.temporal.IsoFields;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date as it was typed: what it is if the day comes first, and if the month does. A week or a month is its first day.
 *
 * @param dayFirst the date if the day comes before the month, where that is possible
 * @param monthFirst the date if the month comes first
 */
record Dates(@Nullable LocalDate dayFirst, @Nullable LocalDate monthFirst) {
    private static final Dates NONE = new Dates(null, null);
    private static final int LONGEST = 60;
    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
    private static final Pattern TIME = Pattern.compile(
            "(?:t|,? +)[0-9]{1,2}:[0-9]{2}(?::[0-9]{2}(?:[.,][0-9]+)?)? ?(?:[ap]m|z|utc|[+-][0-9]{2}(?::?[0-9]{2})?)?$");
    private static final Pattern WEEKDAY = Pattern.compile("^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? +");
    private static final Pattern YEAR_FIRST =
            Pattern.compile("([0-9]{4})[-/.年] ?([0-9]{1,2})(?:[-/.月] ?([0-9]{1,2})[.日]?|月)?");
    private static final Pattern COMPACT = Pattern.compile("((?:19|20)[0-9]{2})([0-9]{2})([0-9]{2})");
    private static final Pattern SERIAL = Pattern.compile("([3-6][0-9]{4})(?:[.,][0-9]+)?");
    private static final Pattern YEAR_LAST =
            Pattern.compile("([0-9]{1,2})([-/.]) ?([0-9]{1,2})\\2 ?([0-9]{4}|[0-9]{2})");
    private static final Pattern MONTH = Pattern.compile("([0-9]{1,2})[-/.]([0-9]{4})");
    private static final Pattern WEEK = Pattern.compile("([0-9]{4})[- ]?w([0-9]{1,2})");
    private static final Pattern BARE_WEEK = Pattern.compile("(20[0-9]{2})[-/.]?([0-9]{2}|(?<=[-/])[0-9])");
    private static final Pattern WEEK_FIRST = Pattern.compile("(?:week|wk|w|cw|kw) ?([0-9]{1,2})[-/ ,]+([0-9]{4})");
    private static final String DAY = "([0-9]{1,2})(?:st|nd|rd|th|er)?";
    private static final Pattern DAY_NAME =
            Pattern.compile(DAY + "[-/. ]*(?:de )?(\\p{L}+)[-/., ]*(?:de )?([0-9]{4}|[0-9]{2})");
    private static final Pattern NAME_DAY = Pattern.compile("(\\p{L}+)[-/. ]+" + DAY + "[-/, ]+([0-9]{4})");
    private static final Pattern NAME = Pattern.compile("(\\p{L}+)[-/. ]*([0-9]{4})");
    /** A spreadsheet's "Mar-26". With a space, or in the past, the number is more likely a day. */
    private static final Pattern SHORT_NAME = Pattern.compile("(\\p{L}+)\\.?[-']([2-9][0-9])");

    static LocalDate ofSerial(long days) {
        return SERIAL_ZERO.plusDays(days);
    }

    /** A cell under the heading "week", where 2027-09 is no month. */
    static Dates ofWeek(String cell) {
        Matcher parts = BARE_WEEK.matcher(cell);
        if (!parts.matches() && !is(parts, MONTH)) {
            return of(cell);
        }
        int year = parts.pattern().equals(MONTH) ? 2 : 1;
        LocalDate monday = monday(number(parts, year), number(parts, 3 - year));
        return new Dates(monday, monday);
    }

    static Dates of(String cell) {
        if (cell.length() > LONGEST) {
            return NONE;
        }
        String text = cell.toLowerCase(Locale.ROOT).replaceAll("\\h+", " ");
        text = WEEKDAY.matcher(TIME.matcher(text).replaceFirst("")).replaceFirst("");
        Matcher parts = YEAR_LAST.matcher(text);
        if (parts.matches()) {
            LocalDate dayFirst = date(parts.group(4), number(parts, 3), number(parts, 1));
            boolean isDotted = parts.group(2).equals(".");
            return new Dates(dayFirst, isDotted ? dayFirst : date(parts.group(4), number(parts, 1), number(parts, 3)));
        }
        LocalDate date = inFigures(parts);
        date = date == null ? inWords(parts) : date;
        return new Dates(date, date);
    }

    private static @Nullable LocalDate inFigures(Matcher parts) {
        if (is(parts, YEAR_FIRST) || is(parts, COMPACT)) {
            return date(parts.group(1), number(parts, 2), parts.group(3) == null ? 1 : number(parts, 3));
        } else if (is(parts, SERIAL)) {
            return ofSerial(number(parts, 1));
        } else if (is(parts, MONTH)) {
            return date(parts.group(2), number(parts, 1), 1);
        } else if (is(parts, WEEK)) {
            return monday(number(parts, 1), number(parts, 2));
        }
        return is(parts, WEEK_FIRST) ? monday(number(parts, 2), number(parts, 1)) : null;
    }

    private static @Nullable LocalDate inWords(Matcher parts) {
        if (is(parts, DAY_NAME)) {
            return date(parts.group(3), Months.number(parts.group(2)), number(parts, 1));
        } else if (is(parts, NAME_DAY)) {
            return date(parts.group(3), Months.number(parts.group(1)), number(parts, 2));
        }
        return is(parts, NAME) || is(parts, SHORT_NAME) ? date(parts.group(2), Months.number(parts.group(1)), 1) : null;
    }

    private static boolean is(Matcher parts, Pattern pattern) {
        return parts.usePattern(pattern).matches();
    }

    private static int number(Matcher parts, int group) {
        return Integer.parseInt(parts.group(group));
    }

    private static @Nullable LocalDate date(String year, int month, int day) {
        try {
            int full = Integer.parseInt(year) + (year.length() == 2 ? 2000 : 0);
            return full < 1900 || full > 2200 ? null : LocalDate.of(full, month, day);
        } catch (DateTimeException impossible) {
            return null;
        }
    }

    private static @Nullable LocalDate monday(int year, int week) {
        LocalDate monday = LocalDate.of(year, 1, 4).with(DayOfWeek.MONDAY).plusWeeks(week - 1L);
        return monday.get(IsoFields.WEEK_BASED_YEAR) == year ? monday : null;
    }

    static Optional<Month> month(String cell) {
        boolean isWord = cell.length() > 2
                && cell.length() < 11
                && Character.isLetter(cell.charAt(0))
                && cell.chars().noneMatch(Character::isDigit);
        return Optional.of(isWord ? Months.number(cell) : 0)
                .filter(number -> number > 0)
                .map(Month::of);
    }

    boolean isDate() {
        return dayFirst != null || monthFirst != null;
    }

    /** Loaded only when a month is named. */
    private static final class Months {
        private static final Map<String, Integer> NUMBERS = numbers();

        private static Map<String, Integer> numbers() {
            Map<String, Integer> numbers = new HashMap<>(Map.of("sept", 9, "mrz", 3, "mar", 3));
            for (String language : List.of("en", "de", "fr", "es", "it", "nl", "pt")) {
                for (Month month : Month.values()) {
                    for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
                        String name = month.getDisplayName(style, Locale.forLanguageTag(language));
                        numbers.putIfAbsent(Words.key(name), month.getValue());
                    }
                }
            }
            return Map.copyOf(numbers);
        }

        static int number(String name) {
            return NUMBERS.getOrDefault(Words.key(name), 0);
        }
    }
}

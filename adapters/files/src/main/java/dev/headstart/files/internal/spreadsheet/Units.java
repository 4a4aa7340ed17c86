package dev.headstart.files.internal.spreadsheet;

import java.text.Normalizer;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The units that the tables of one problem name. None is converted, so two for the same measure are refused. */
final class Units {
    /** What is measured, with its units and the spellings of each. */
    private enum Measure {
        WEIGHT("g gram grams", "kg kgs kilogram kilograms", "t ton tons tonne tonnes", "lb lbs pounds"),
        LENGTH(
                "mm",
                "cm",
                "m metre metres meter meters",
                "km kilometres kilometers",
                "miles mile mi",
                "inch inches",
                "ft feet"),
        VOLUME("ml", "l litre litres liter liters", "m3 cbm"),
        TIME(
                "day days d tag tage jours",
                "week weeks w wk wks woche wochen",
                "month months mo mth monat monate",
                "year years yr annum annual pa jahr"),
        MONEY("EUR € euro euros", "$ usd", "GBP £", "CHF");

        private final String units;

        Measure(String... units) {
            this.units = String.join(",", units);
        }
    }

    private record Unit(Measure measure, String name) {}

    private record Use(Unit unit, String place) {}

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+|\\p{Sc}");
    private static final Map<String, Unit> KNOWN = known();

    private static final String ANY = "(?:" + spellings(unit -> true) + "|m³|units|pcs|pallets|periods)";
    private static final String SPAN = "(?:" + spellings(unit -> unit.measure() == Measure.TIME) + "|period)";
    private static final String PER = "(?: ?/ ?|[ _]per[ _])";
    private static final Pattern ENDING = Pattern.compile("(?i)(?:[ _,]+(?:in[ _])?" + ANY + "(?:" + PER + "(?:unit|"
            + ANY + "))*|(?:" + PER + "unit)?" + PER + SPAN + ")$");
    private static final Pattern IN_TITLE = Pattern.compile(
            "(?i)(?:\\bin |\\()(" + spellings(unit -> unit.measure() != Measure.TIME) + ")(?:[.,;)]|$)");

    private final Map<Measure, Use> used = new EnumMap<>(Measure.class);

    private static Map<String, Unit> known() {
        Map<String, Unit> known = new HashMap<>();
        for (Measure measure : Measure.values()) {
            for (String unit : measure.units.split(",", -1)) {
                String[] spellings = unit.split(" ", -1);
                for (String spelling : spellings) {
                    known.put(spelling.toLowerCase(Locale.ROOT), new Unit(measure, spellings[0]));
                }
            }
        }
        return Map.copyOf(known);
    }

    private static String spellings(Predicate<Unit> wanted) {
        return KNOWN.entrySet().stream()
                .filter(entry -> wanted.test(entry.getValue()))
                .map(entry -> Pattern.quote(entry.getKey()))
                .collect(Collectors.joining("|"));
    }

    /** The unit that ends a heading without brackets, with what leads to it: " in kg", "_mm", " per week". */
    static String ending(String heading) {
        Matcher ending = ENDING.matcher(heading);
        return heading.length() < 100 && ending.find() ? ending.group() : "";
    }

    /** The unit that a title or a footnote gives, as "Distances in miles" does, or nothing. */
    static String stated(String sentence) {
        Matcher stated = IN_TITLE.matcher(sentence);
        return stated.find() ? stated.group(1) : "";
    }

    /** What the first unit in a text measures: weight, length, volume, time or money. */
    static Optional<String> measure(String text) {
        return in(text).map(unit -> unit.measure().name().toLowerCase(Locale.ROOT))
                .findFirst();
    }

    private static Stream<Unit> in(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace(".", "");
        return WORD.matcher(plain)
                .results()
                .map(MatchResult::group)
                .filter(KNOWN::containsKey)
                .map(KNOWN::get);
    }

    /** The span of time that a text such as "€ per wk" names: day, week, month or year. */
    static Optional<String> time(String text) {
        return in(text).filter(unit -> unit.measure() == Measure.TIME)
                .map(Unit::name)
                .findFirst();
    }

    /** Takes note of the units in a text such as "€/km". */
    void add(String text, Supplier<String> place) {
        in(text).forEach(unit -> {
            Use first = used.computeIfAbsent(unit.measure(), measure -> new Use(unit, place.get()));
            if (!first.unit().equals(unit)) {
                throw new Located(
                        place.get(),
                        "The unit is " + unit.name() + " here, but "
                                + first.unit().name() + " in " + first.place()
                                + ". Units are not converted. Maybe give both in the same unit.");
            }
        });
    }
}

package dev.headstart.planner.internal.seeding;

import dev.headstart.problem.InvalidInputException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses the phase's custom properties. The planners' own parsing knows no durations. */
public final class PhaseProperties {
    private static final Pattern DURATION = Pattern.compile("(\\d{1,9}(?:\\.\\d+)?)\\s*(ms|s|m|h)");
    private static final Pattern PERCENTAGE = Pattern.compile("(\\d+(?:\\.\\d+)?)\\s*%");
    private static final Map<String, Long> MILLIS = Map.of("ms", 1L, "s", 1_000L, "m", 60_000L, "h", 3_600_000L);

    private PhaseProperties() {}

    /** Reads or refuses a property. */
    public static Duration timeLimit(String text) {
        Matcher matcher = DURATION.matcher(text.strip());
        if (matcher.matches()) {
            BigDecimal unit = BigDecimal.valueOf(Objects.requireNonNull(MILLIS.get(matcher.group(2))));
            return Duration.ofMillis(
                    new BigDecimal(matcher.group(1)).multiply(unit).longValue());
        }
        String rule = "but must be a time with its unit, such as 500ms, 10s, 2m or PT10S";
        try {
            Duration duration = Duration.parse(text.strip());
            if (duration.isNegative()) {
                throw wrong("timeLimit", text, "but must not be negative");
            }
            return duration;
        } catch (DateTimeParseException unreadable) {
            throw wrong("timeLimit", text, rule);
        }
    }

    /** The percent sign is required, since 0.5 could mean either half or half a percent. */
    public static double gap(String property, String text) {
        Matcher matcher = PERCENTAGE.matcher(text.strip());
        if (!matcher.matches() || Double.parseDouble(matcher.group(1)) > 100) {
            throw wrong(property, text, "but must be a percentage from 0% to 100%, such as 0.5%");
        }
        return new BigDecimal(matcher.group(1)).movePointLeft(2).doubleValue();
    }

    /** Reads or refuses a property. */
    public static long seed(String text) {
        try {
            return Long.parseLong(text.strip());
        } catch (NumberFormatException unreadable) {
            throw wrong("seed", text, "but must be a whole number that fits in a long");
        }
    }

    /** Reads or refuses a property. */
    public static int threads(String text) {
        if (!text.strip().matches("0*[1-9]\\d{0,8}")) {
            throw wrong("threads", text, "but must be a whole number of at least 1");
        }
        return Integer.parseInt(text.strip());
    }

    /** The error for a property that breaks a rule. */
    static InvalidInputException wrong(String property, String text, String rule) {
        return new InvalidInputException(
                "The property " + property + " of the Headstart phase is \"" + text + "\", " + rule + ".");
    }
}

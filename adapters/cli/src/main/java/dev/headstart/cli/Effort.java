package dev.headstart.cli;

import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.files.spi.Phrases;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.spi.Algorithm;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that say how to solve. */
final class Effort {
    private static final String NUMBER = "([0-9]{1,18}(?:\\.[0-9]*)?|\\.[0-9]+)";

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            converter = TimeConverter.class,
            description = "Improve plan and bound for this long: 500ms, 10s, 2m, 1h.")
    @Nullable
    Duration timeLimit;

    @Option(
            names = "--gap",
            paramLabel = "PERCENT",
            converter = GapConverter.class,
            description = "Stop once this gap is certified, such as 0.5%%. 0%% asks for a proof of optimality.")
    @Nullable
    Double gap;

    @Option(names = "--algorithm", paramLabel = "ID", description = "Run this algorithm alone.")
    @Nullable
    String algorithm;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of all random choices; 0 by default.")
    long seed;

    @Option(names = "--threads", paramLabel = "N", description = "The most threads to use.")
    @Nullable
    Integer threads;

    Options applyTo(Options defaults) {
        Options options = defaults.seed(seed);
        options = timeLimit == null ? options : options.timeLimit(timeLimit);
        options = gap == null ? options : options.stopAtGap(gap);
        options = algorithm == null ? options : options.algorithm(algorithm);
        return threads == null ? options : options.threads(threads);
    }

    /** Refuses a misspelt algorithm before any problem is read. */
    void requireKnownAlgorithm(Headstart headstart) {
        List<String> known = headstart.algorithms().stream().map(Algorithm::id).toList();
        if (algorithm != null && !known.contains(algorithm)) {
            throw new InvalidInputException("The algorithm " + Phrases.quote(algorithm) + " is unknown. "
                    + Phrases.suggestion(algorithm, known));
        }
    }

    static final class TimeConverter implements ITypeConverter<Duration> {
        private static final BigDecimal MOST_NANOS = new BigDecimal("1e18");

        @Override
        public Duration convert(String text) {
            Matcher parts = Pattern.compile(NUMBER + " ?(ms|s|m|min|h)").matcher(text.equals("0") ? "0s" : text);
            if (!parts.matches()) {
                throw new TypeConversionException(
                        "'" + text + "' is not a time. Give a number and a unit: 500ms, 10s, 2m or 1h.");
            }
            long millis =
                    switch (parts.group(2)) {
                        case "ms" -> 1;
                        case "s" -> 1000;
                        case "h" -> 3_600_000;
                        default -> 60_000;
                    };
            BigDecimal nanos = new BigDecimal(parts.group(1)).multiply(BigDecimal.valueOf(millis * 1_000_000));
            return Duration.ofNanos(nanos.min(MOST_NANOS).longValue());
        }
    }

    static final class GapConverter implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            Matcher parts =
                    Pattern.compile("(" + NUMBER + "(?:[eE]-[0-9]{1,2})?) ?%").matcher(text.equals("0") ? "0%" : text);
            double share = parts.matches()
                    ? new BigDecimal(parts.group(1)).movePointLeft(2).doubleValue()
                    : -1;
            if (share < 0 || share > 1) {
                throw new TypeConversionException(
                        "'" + text + "' is not a gap. Give a percentage from 0% to 100% with its sign, such as 0.5%.");
            }
            return share;
        }
    }
}

package dev.headstart.files.spi;

import dev.headstart.problem.Sense;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Names and numbers as messages and summaries show them, the same in every locale. */
public final class Phrases {
    private static final int LISTED = 20;
    private static final int QUOTED = 200;
    private static final int COST_DIGITS = 10;

    private Phrases() {}

    /** A text in quotes, cut short if it is very long. */
    public static String quote(String text) {
        return '"' + (text.length() > QUOTED ? text.substring(0, QUOTED) + "..." : text) + '"';
    }

    /** A count with its noun: "1 site", "3 sites". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** The first few names, and how many more there are. */
    public static String list(List<String> names) {
        String first = names.stream().limit(LISTED).collect(Collectors.joining(", "));
        return names.size() <= LISTED ? first : first + " and " + (names.size() - LISTED) + " more";
    }

    /** A cost or quantity, to ten digits. */
    public static String number(double value) {
        return number(value, RoundingMode.HALF_EVEN);
    }

    /** The same, rounded in this direction. */
    public static String number(double value, RoundingMode mode) {
        return rounded(value, COST_DIGITS, mode);
    }

    /** A bound, to ten digits, rounded in the direction in which it stays true. */
    public static String bound(double value, Sense sense) {
        return number(value, sense == Sense.MINIMISE ? RoundingMode.FLOOR : RoundingMode.CEILING);
    }

    /** A gap as a percentage with three digits, never rounded down. */
    public static String gap(double gap) {
        if (!Double.isFinite(gap)) {
            return "unbounded";
        }
        BigDecimal percent = BigDecimal.valueOf(gap).movePointRight(2).round(new MathContext(3, RoundingMode.UP));
        return gap > 0 && gap < 1e-6
                ? "under 0.0001%"
                : percent.stripTrailingZeros().toPlainString() + "%";
    }

    private static String rounded(double value, int digits, RoundingMode mode) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        int wholeDigits = Math.min(exact.precision() - exact.scale(), 15);
        BigDecimal shown = exact.round(new MathContext(Math.max(digits, wholeDigits), mode))
                .stripTrailingZeros();
        return Math.abs(shown.scale()) > 15 ? shown.toString() : shown.toPlainString();
    }

    /** A sentence that offers the known name nearest to a mistaken one, or all of them if none is near. */
    public static String suggestion(String mistaken, Collection<String> known) {
        String nearest = "";
        int least = Integer.MAX_VALUE;
        String typed =
                mistaken.substring(0, Math.min(QUOTED, mistaken.length())).toLowerCase(Locale.ROOT);
        for (String name : known) {
            String candidate = name.toLowerCase(Locale.ROOT);
            boolean isPart = Math.min(typed.length(), candidate.length()) >= 3
                    && (candidate.contains(typed) || typed.contains(candidate));
            int edits = edits(typed, candidate);
            int distance = isPart ? Math.min(2 * edits, 5) : 2 * edits;
            if (distance < least) {
                least = distance;
                nearest = name;
            }
        }
        if (least <= Math.max(2, nearest.length()) || least == 5) {
            return "Did you mean " + quote(nearest) + "?";
        }
        return known.isEmpty() ? "None is allowed here." : "It must be " + alternatives(List.copyOf(known)) + ".";
    }

    static String alternatives(List<String> words) {
        List<String> quoted = words.stream().map(Phrases::quote).toList();
        int last = quoted.size() - 1;
        return last == 0 ? quoted.get(0) : String.join(", ", quoted.subList(0, last)) + " or " + quoted.get(last);
    }

    /** The edit distance, with a swap of two neighbours as one edit. */
    private static int edits(String from, String to) {
        int[][] table = new int[from.length() + 1][to.length() + 1];
        for (int row = 0; row <= from.length(); row++) {
            for (int column = 0; column <= to.length(); column++) {
                if (row == 0 || column == 0) {
                    table[row][column] = row + column;
                    continue;
                }
                int best = table[row - 1][column - 1] + (from.charAt(row - 1) == to.charAt(column - 1) ? 0 : 1);
                best = Math.min(best, 1 + Math.min(table[row - 1][column], table[row][column - 1]));
                boolean swapped = row > 1
                        && column > 1
                        && from.charAt(row - 1) == to.charAt(column - 2)
                        && from.charAt(row - 2) == to.charAt(column - 1);
                table[row][column] = swapped ? Math.min(best, table[row - 2][column - 2] + 1) : best;
            }
        }
        return table[from.length()][to.length()];
    }
}

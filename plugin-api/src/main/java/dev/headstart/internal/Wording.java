package dev.headstart.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Collectors;

/** Ids and numbers as messages show them, the same in every locale. */
public final class Wording {
    private static final int LISTED = 10;
    private static final MathContext SHOWN = new MathContext(10);

    private Wording() {}

    /** An id in quotes. */
    public static String quote(String id) {
        return '"' + id + '"';
    }

    /** The first few ids in quotes, and how many more there are. */
    public static String list(List<String> ids) {
        String first = ids.stream().limit(LISTED).map(Wording::quote).collect(Collectors.joining(", "));
        return ids.size() <= LISTED ? first : first + " and " + (ids.size() - LISTED) + " more";
    }

    /** A count with its noun: "1 site", "3 sites". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** A number with up to ten digits and no trailing zeros. */
    public static String number(double value) {
        return format(value, SHOWN);
    }

    /** A number with all its digits, for a message about a small difference. */
    public static String exact(double value) {
        return format(value, MathContext.UNLIMITED);
    }

    private static String format(double value, MathContext digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(digits).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 15 ? rounded.toString() : rounded.toPlainString();
    }
}

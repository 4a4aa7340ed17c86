package dev.headstart.report.internal.text;

import java.util.Locale;

/** Names, fitted to where they are shown. */
public final class Names {
    private Names() {}

    /** A name such as {@code jointOrders} or {@code bin-packing} as words: "Joint orders", "Bin packing". */
    public static String words(String name) {
        String spaced = name.replaceAll("(?<=[a-z])(?=[A-Z])|-", " ").toLowerCase(Locale.ROOT);
        return spaced.isEmpty() ? "" : spaced.substring(0, 1).toUpperCase(Locale.ROOT) + spaced.substring(1);
    }

    /** An id in at most so many characters. It loses its middle, since ids often differ only at the end. */
    public static String shortened(String id, int most) {
        if (id.codePointCount(0, id.length()) <= most) {
            return id;
        }
        int tail = (most - 1) / 3;
        return id.substring(0, id.offsetByCodePoints(0, most - 1 - tail)) + "…"
                + id.substring(id.offsetByCodePoints(id.length(), -tail));
    }
}

package dev.headstart.report.internal.text;

import java.util.Locale;

/** Names, fitted to where they are shown. */
public final class Names {
    private Names() {}

    /** A name such as {@code jointOrdering} or {@code bin-packing} as words: "Joint ordering", "Bin packing". */
    public static String words(String name) {
        return capitalised(name.replaceAll("(?<=[a-z])(?=[A-Z])|-", " ").toLowerCase(Locale.ROOT));
    }

    /** The same with a capital first letter. */
    public static String capitalised(String text) {
        return text.isEmpty() ? "" : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** An id as a label of at most so many characters; empty if too little of it would be left to know it by. */
    public static String label(String id, int most) {
        return most >= Math.min(12, id.codePointCount(0, id.length())) ? shortened(id, most) : "";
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

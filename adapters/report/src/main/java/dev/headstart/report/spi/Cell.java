package dev.headstart.report.spi;

import dev.headstart.report.internal.text.Numbers;

/** One entry of a {@link Table}. Immutable. */
public final class Cell {
    final String text;
    final boolean numeric;
    /** The length of the bar in percent; empty for none. */
    final String bar;

    /** The number, if its table may choose the decimals; otherwise NaN. */
    private final double value;

    private Cell(String text, boolean numeric, String bar) {
        this(text, numeric, bar, Double.NaN);
    }

    private Cell(String text, boolean numeric, String bar, double value) {
        this.value = value;
        this.text = text;
        this.numeric = numeric;
        this.bar = bar;
    }

    /** Words, or an id. */
    public static Cell text(String text) {
        return new Cell(text, false, "");
    }

    /** A number, with as many decimals as the others in its column where that suits them all; blank if it is NaN. */
    public static Cell number(double value) {
        return new Cell(Numbers.plain(value), true, "", value);
    }

    /** How many decimals this needs to lose nothing that a reader would miss. */
    int decimals() {
        return Numbers.decimals(value);
    }

    Cell withDecimals(int decimals) {
        return Double.isFinite(value) ? number(Numbers.fixed(value, decimals)) : this;
    }

    /** A number that is written already. */
    public static Cell number(String written) {
        return new Cell(written, true, "");
    }

    /** A part of a whole, as a percentage with a bar; blank unless the whole is positive and finite. */
    public static Cell share(double part, double whole) {
        double share = part / whole;
        if (!(whole > 0 && Double.isFinite(whole) && Double.isFinite(share))) {
            return number("");
        }
        return new Cell(Numbers.percent(share), true, Long.toString(Math.round(100 * Math.max(0, Math.min(1, share)))));
    }
}

package dev.headstart.report.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers for a reader: thousands grouped, few digits, and the same in every locale. */
public final class Numbers {
    private static final int DIGITS = 6;
    private static final int MOST_DIGITS = 15;
    private static final String[] MULTIPLES = {"", "k", "M", "bn"};

    private Numbers() {}

    /** To six digits, or to the whole number if that has more. */
    public static String plain(double value) {
        return rounded(value, DIGITS, RoundingMode.HALF_EVEN);
    }

    /** As {@link #plain}, never above the value. */
    public static String atLeast(double value) {
        return rounded(value, DIGITS, RoundingMode.FLOOR);
    }

    /** As {@link #plain}, never below the value. */
    public static String atMost(double value) {
        return rounded(value, DIGITS, RoundingMode.CEILING);
    }

    /** To three digits, or to the whole number if that has more. */
    public static String rough(double value) {
        return rounded(value, 3, RoundingMode.HALF_EVEN);
    }

    /** A quantity that someone may order, so with every digit. */
    public static String exact(double value) {
        return rounded(value, MOST_DIGITS, RoundingMode.HALF_EVEN);
    }

    /** The decimals that {@link #plain} shows, but from 100 up at most two. Very many for a very large number. */
    public static int decimals(double value) {
        if (!Double.isFinite(value)) {
            return 0;
        }
        int shown = BigDecimal.valueOf(value)
                .round(new MathContext(DIGITS))
                .stripTrailingZeros()
                .scale();
        double size = Math.abs(value);
        return size >= 1e12 ? Integer.MAX_VALUE : Math.max(0, size >= 100 ? Math.min(2, shown) : shown);
    }

    /** To so many decimals. */
    public static String fixed(double value, int decimals) {
        BigDecimal shown = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN);
        return (shown.signum() < 0 ? "−" : "") + String.format(Locale.ROOT, "%,." + decimals + "f", shown.abs());
    }

    /** A change, with its sign. */
    public static String signed(double value) {
        return (value > 0 ? "+" : "") + plain(value);
    }

    /** The difference of two numbers as they are written, so that 0.3 less 0.1 is 0.2. */
    public static double difference(double value, double less) {
        return BigDecimal.valueOf(value).subtract(BigDecimal.valueOf(less)).doubleValue();
    }

    /** For an axis or a small cell: 1.25M. */
    public static String brief(double value, int digits) {
        double size = Math.abs(value);
        int thousands = size < 1e4 || size >= 1e15 ? 0 : Math.min(3, (int) Math.log10(size) / 3);
        return rounded(value / Math.pow(1000, thousands), digits, RoundingMode.HALF_EVEN) + MULTIPLES[thousands];
    }

    /** A share with one decimal. Only none is 0% and only all is 100%. */
    public static String percent(double share) {
        if (share > 1e-12 && share < 0.0005) {
            return "<0.1%";
        }
        double shown = share >= 0.9995 && share < 1 - 1e-12 ? 0.999 : share;
        String text = String.format(Locale.ROOT, "%,.1f%%", 100 * shown);
        return text.equals("0.0%") || text.equals("100.0%") ? text.replace(".0", "") : text;
    }

    /** A count with its noun: "1 site", "1,200 sites". */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** To so many digits, or to the whole number if that has more. */
    public static String rounded(double value, int digits, RoundingMode mode) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "" : value > 0 ? "∞" : "−∞";
        }
        BigDecimal written = BigDecimal.valueOf(value);
        int whole = written.precision() - written.scale();
        boolean isExtreme = value != 0 && (whole > MOST_DIGITS || whole < -DIGITS);
        BigDecimal shown = written.round(new MathContext(isExtreme ? digits : Math.max(digits, whole), mode))
                .stripTrailingZeros();
        String text = isExtreme
                ? shown.abs().toString()
                : String.format(Locale.ROOT, "%,." + Math.max(0, shown.scale()) + "f", shown.abs());
        return shown.signum() < 0 ? "−" + text : text;
    }
}

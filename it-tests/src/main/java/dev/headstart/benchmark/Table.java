package dev.headstart.benchmark;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** A Markdown table on standard output, printed row by row so that a long run shows its results as they come. */
public final class Table {
    private Table() {}

    /** Prints a heading and the head of a table. */
    public static Table titled(String title, String... columns) {
        System.out.println();
        System.out.println("### " + title);
        System.out.println();
        Table table = new Table();
        table.row((Object[]) columns);
        System.out.println("|" + "---|".repeat(columns.length));
        return table;
    }

    /** Prints a row. */
    public void row(Object... cells) {
        System.out.println(Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |")));
    }

    /** A share as a percentage with three decimals. */
    public static String percent(double share) {
        return decimal(100 * share, 3) + "%";
    }

    /** A number with this many decimals, and no sign if it rounds to zero. */
    public static String decimal(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value).replaceFirst("^-(?=[0.]*$)", "");
    }

    /** A target with its verdict. */
    public static String target(String target, boolean met) {
        return target + (met ? ", met" : ", **missed**");
    }
}

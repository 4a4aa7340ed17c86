package dev.headstart.files.internal.spreadsheet;

import java.util.regex.Pattern;

/**
 * Keeps text in a CSV file from being run by a spreadsheet, by an apostrophe that reading takes away again. A
 * spreadsheet that expects semicolons or tabs starts a cell after each of them, so those places count too.
 */
final class Formulas {
    private static final String CELL_START = "(^|[;\\t\\r\\n])";
    private static final String FORMULA = "(?=['\"\\h\\v]*+[=+\\-@＝＋－＠])";
    private static final Pattern UNSAFE = Pattern.compile(CELL_START + FORMULA);
    private static final Pattern ESCAPED = Pattern.compile(CELL_START + "'" + FORMULA);

    private Formulas() {}

    static String escape(String text) {
        return UNSAFE.matcher(text).replaceAll("$1'");
    }

    /** Also reads {@code ="007"}, by which exports keep their leading zeros. */
    static String unescape(String cell) {
        if (cell.startsWith("=\"") && cell.indexOf('"', 2) == cell.length() - 1) {
            return cell.substring(2, cell.length() - 1);
        }
        return cell.indexOf('\'') < 0 ? cell : ESCAPED.matcher(cell).replaceAll("$1");
    }
}

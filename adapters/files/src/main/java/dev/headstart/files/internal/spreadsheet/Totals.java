package dev.headstart.files.internal.spreadsheet;

import dev.headstart.files.spi.Phrases;
import dev.headstart.problem.InvalidInputException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells a row of totals from a customer called Total, by adding up the rows above it. */
final class Totals {
    private final Header header;
    private final int[] ids;
    private final Set<Long> rows = new HashSet<>();
    /** For each column: the sum with a decimal point, and with a decimal comma. */
    private final double[] overall;

    private final double[] sinceLast;
    private int above;
    private long last;
    private @Nullable Line top;

    Totals(Header header, Remarks remarks) {
        this.header = header;
        ids = header.idPositions();
        overall = new double[2 * header.line().width()];
        sinceLast = new double[overall.length];
        header.source().scan(line -> {
            if (line.number() > header.line().number() && !remarks.contains(line)) {
                visit(line);
            }
            return true;
        });
        findTotalOnTop();
    }

    /** Whether a row is worth adding up for: it speaks of a total, or has no id. */
    static boolean mayBe(Line line, int[] idPositions) {
        for (int position : idPositions) {
            if (Words.hasTotal(line.at(position))) {
                return true;
            }
        }
        return Words.hasTotal(line.at(line.nextFilled(0)))
                || isBare(line, idPositions)
                || !label(line, idPositions).isEmpty();
    }

    private static boolean isBare(Line line, int[] idPositions) {
        return idPositions.length > 0
                && line.at(idPositions[0]).isEmpty()
                && IntStream.range(0, line.width())
                        .mapToObj(line::at)
                        .allMatch(cell -> cell.isEmpty() || Numeral.of(cell).isNumber());
    }

    /** The word by which a row calls itself a total and nothing else, or nothing. */
    private static String label(Line line, int[] idPositions) {
        String first = line.at(line.nextFilled(0));
        if (Words.isTotal(first)) {
            return first;
        }
        for (int position : idPositions) {
            if (Words.isTotal(line.at(position))) {
                return line.at(position);
            }
        }
        return "";
    }

    /** Whether a row that calls itself a total is one. The last row must not leave that in doubt. */
    boolean contains(Line line) {
        String label = label(line, ids);
        if (isBare(line, ids) && line.number() != last) {
            return false;
        } else if (!label.isEmpty()
                && !rows.contains(line.number())
                && (line.number() == last || Words.key(label).length() > 6)) {
            throw new InvalidInputException(header.source().place() + ", row " + line.number() + ": The row "
                    + Phrases.quote(label) + " looks like a total, but is not the sum of the rows above it."
                    + " Maybe delete it; or, if it is data, move it up.");
        }
        return rows.contains(line.number());
    }

    /** Some reports put the total first. */
    private void findTotalOnTop() {
        if (top != null && !label(top, ids).isEmpty()) {
            double[] values = values(top);
            double[] below = new double[values.length];
            Arrays.setAll(below, index -> overall[index] - values[index]);
            if (addsUp(values, below)) {
                rows.add(top.number());
            }
        }
    }

    private double[] values(Line line) {
        double[] values = new double[overall.length];
        for (int column = 0; column < values.length / 2; column++) {
            Numeral numeral = Numeral.of(line.at(column));
            double point = value(numeral.withPoint(), numeral.withComma());
            values[2 * column] = point;
            values[2 * column + 1] = line.isNumeric(column) ? point : value(numeral.withComma(), numeral.withPoint());
        }
        return values;
    }

    private void visit(Line line) {
        last = line.number();
        top = top == null ? line : top;
        double[] values = values(line);
        boolean isEmpty = Arrays.stream(values).allMatch(value -> value == 0);
        boolean isSum = !isEmpty && (addsUp(values, overall) || addsUp(values, sinceLast));
        // One row that equals the row above is no proof, unless it says nothing but "total".
        if (label(line, ids).isEmpty() ? isSum && above > 1 && mayBe(line, ids) : above > 0 && (isSum || isEmpty)) {
            rows.add(line.number());
            Arrays.fill(sinceLast, 0);
            return;
        }
        above++;
        for (int index = 0; index < values.length; index++) {
            overall[index] += values[index];
            sinceLast[index] += values[index];
        }
    }

    private static double value(@Nullable BigDecimal first, @Nullable BigDecimal second) {
        return first != null ? first.doubleValue() : second != null ? second.doubleValue() : 0;
    }

    /** Most numbers must be sums: a total row may also hold an average, or be rounded for show. */
    private static boolean addsUp(double[] values, double[] sums) {
        int balance = 0;
        for (int index = 0; index < values.length; index += 2) {
            if (values[index] != 0) {
                balance += isNear(values[index], sums[index]) || isNear(values[index + 1], sums[index + 1]) ? 1 : -1;
            }
        }
        return balance > 0;
    }

    private static boolean isNear(double value, double sum) {
        return Math.abs(value - sum) <= 1e-4 * Math.abs(sum);
    }
}

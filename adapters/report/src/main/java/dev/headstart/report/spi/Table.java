package dev.headstart.report.spi;

import dev.headstart.report.internal.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table under a heading. It keeps its first 500 rows and says how many there are, so add the important ones first. A
 * column that is blank throughout is left out. Not thread-safe.
 */
public final class Table {
    private static final int MOST_ROWS = 500;
    private static final int ROWS_IN_VIEW = 12;
    private static final int MOST_DECIMALS = 3;

    final String title;
    final List<String> caption = new ArrayList<>();
    private final List<String> headings;
    private final List<List<Cell>> kept = new ArrayList<>();
    private final List<List<Cell>> totals = new ArrayList<>();
    private long count;

    record Heading(String text, boolean numeric) {}

    record Row(List<Cell> cells, String style) {}

    private Table(String title, List<String> headings) {
        this.title = title;
        this.headings = headings;
    }

    /** An empty table with these columns. */
    public static Table titled(String title, String... headings) {
        return new Table(title, List.of(headings));
    }

    /** Adds a sentence on how to read it. */
    public Table caption(String sentence) {
        caption.add(sentence);
        return this;
    }

    /** Adds a row, with a cell for each column. */
    public Table row(Cell... cells) {
        return rows(List.of(List.of(cells)), Function.identity());
    }

    /** Adds a row for each element. Only those that are kept are worked out. */
    public <T> Table rows(List<T> elements, Function<? super T, List<Cell>> cells) {
        elements.stream().limit(MOST_ROWS - kept.size()).forEach(element -> kept.add(fitting(cells.apply(element))));
        count += elements.size();
        return this;
    }

    /** Adds a row at the foot, which is always shown. */
    public Table total(Cell... cells) {
        totals.add(fitting(List.of(cells)));
        return this;
    }

    /** Whether it has no rows. */
    public boolean isEmpty() {
        return count == 0;
    }

    private List<Cell> fitting(List<Cell> cells) {
        if (cells.size() != headings.size()) {
            throw new IllegalArgumentException("The table \"" + title + "\" has " + headings.size()
                    + " columns, but a row has " + cells.size() + " cells.");
        }
        return List.copyOf(cells);
    }

    private List<Integer> usedColumns() {
        return IntStream.range(0, headings.size())
                .filter(column ->
                        kept.stream().anyMatch(row -> !row.get(column).text.isEmpty()))
                .boxed()
                .toList();
    }

    List<Heading> head() {
        return usedColumns().stream()
                .map(column -> new Heading(headings.get(column), kept.get(0).get(column).numeric))
                .toList();
    }

    List<Row> body() {
        List<UnaryOperator<Cell>> formats =
                IntStream.range(0, headings.size()).mapToObj(this::format).toList();
        List<Integer> columns = usedColumns();
        UnaryOperator<List<Cell>> shown = row -> columns.stream()
                .map(column -> formats.get(column).apply(row.get(column)))
                .toList();
        List<Row> rows = new ArrayList<>();
        for (List<Cell> row : kept) {
            boolean isFolded = !more().isEmpty() && rows.size() >= ROWS_IN_VIEW;
            rows.add(new Row(shown.apply(row), isFolded ? "folded" : ""));
        }
        totals.forEach(row -> rows.add(new Row(shown.apply(row), "total")));
        return rows;
    }

    /** Lines up the decimal points of a column, unless it holds very small or very large numbers. */
    private UnaryOperator<Cell> format(int column) {
        int decimals = Stream.concat(kept.stream(), totals.stream())
                .mapToInt(row -> row.get(column).decimals())
                .max()
                .orElse(0);
        return decimals > MOST_DECIMALS ? cell -> cell : cell -> cell.withDecimals(decimals);
    }

    String more() {
        return kept.size() <= ROWS_IN_VIEW + 3 ? "" : "Show " + (kept.size() - ROWS_IN_VIEW) + " more rows";
    }

    String omission() {
        return count == kept.size()
                ? ""
                : "Only the first " + MOST_ROWS + " of " + Numbers.count(count, "row") + " are listed.";
    }
}

package dev.headstart.report;

import dev.headstart.report.spi.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Several reports on one page, after an overview of their costs and bounds. Immutable. */
public final class CombinedReport {
    private final String title;
    private final List<Report<?>> reports;
    private final List<Table> tables;

    private CombinedReport(String title, List<Report<?>> reports, List<Table> tables) {
        this.title = title;
        this.reports = reports;
        this.tables = tables;
    }

    /** These reports in this order, each under its own title. */
    public static CombinedReport of(String title, List<? extends Report<?>> reports) {
        return new CombinedReport(title, List.copyOf(reports), List.of());
    }

    /** The same with one more table after the overview. The table is read when the report is written. */
    public CombinedReport table(Table table) {
        return new CombinedReport(title, reports, Report.appended(tables, table));
    }

    /** The page. */
    public String html() {
        List<Table> front = new ArrayList<>(tables);
        front.add(
                0,
                CostTables.overview(
                        reports.stream().map(Report::title).toList(),
                        reports.stream().<Findings<?>>map(Report::findings).toList()));
        front.removeIf(Table::isEmpty);
        List<Html.Part> parts = IntStream.range(0, reports.size())
                .mapToObj(place -> reports.get(place).part(place + 1))
                .toList();
        return Html.page(title, front, parts);
    }

    /**
     * Writes the page atomically.
     *
     * @throws java.io.UncheckedIOException with a message for an end user
     */
    public void write(Path file) {
        Report.write(file, html());
    }
}

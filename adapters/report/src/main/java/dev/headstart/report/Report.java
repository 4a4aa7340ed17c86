package dev.headstart.report;

import dev.headstart.Outcome;
import dev.headstart.files.AtomicFile;
import dev.headstart.files.Audit;
import dev.headstart.files.spi.Result;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import dev.headstart.report.internal.text.Names;
import dev.headstart.report.spi.Table;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/**
 * One problem and its result as an HTML page that needs no other file, no script and no network. Immutable: each setter
 * returns a changed copy.
 *
 * <p>A type's pictures and tables come from its {@link dev.headstart.report.spi.ReportSection}, which is looked up
 * through the thread's context class loader, or through this class's own if that sees none.
 *
 * @param <L> the type of the plan
 */
public final class Report<L extends Plan> {
    private final Findings<L> findings;
    private final String title;
    private final List<History.Step> steps;
    private final List<Table> tables;

    private Report(Findings<L> findings, String title, List<History.Step> steps, List<Table> tables) {
        this.findings = findings;
        this.title = title;
        this.steps = steps;
        this.tables = tables;
    }

    private static <L extends Plan> Report<L> of(Findings<L> findings) {
        return new Report<>(findings, Names.words(findings.problem().type().id()), List.of(), List.of());
    }

    /** The report of a solve, whether or not it found a plan. */
    public static <L extends Plan> Report<L> of(Problem<L> problem, Outcome<L> outcome) {
        return of(Result.of(problem, outcome));
    }

    /** The report of a solve, with the changes from its start and the what-if figures that it asks for. */
    public static <L extends Plan> Report<L> of(Result<L> result) {
        return of(Findings.of(result));
    }

    /** The report of a check of a saved solution. One that does not hold shows only the objections. */
    public static <L extends Plan> Report<L> of(Problem<L> problem, Audit audit) {
        return of(Findings.of(problem, audit));
    }

    /** The same under this title. */
    public Report<L> title(String text) {
        return new Report<>(findings, text, steps, tables);
    }

    /** The same with a chart of what the history holds now. */
    public Report<L> history(History history) {
        return new Report<>(findings, title, history.steps(), tables);
    }

    /**
     * The same with a run of another solver, which ended with this plan. The plan is checked, and the report shows the
     * best feasible one of all. The chart over time shows these runs in place of the {@link #history}.
     */
    public Report<L> comparedWith(String name, L plan, Duration elapsed, History history) {
        return new Report<>(findings.with(name, plan, elapsed, history), title, steps, tables);
    }

    /** The same with one more table at the end. The table is read when the report is written. */
    public Report<L> table(Table table) {
        return new Report<>(findings, title, steps, appended(tables, table));
    }

    /** The page. */
    public String html() {
        return Html.page(title, List.of(), List.of(part(0)));
    }

    /**
     * Writes the page atomically.
     *
     * @throws java.io.UncheckedIOException with a message for an end user
     */
    public void write(Path file) {
        write(file, html());
    }

    static void write(Path file, String html) {
        AtomicFile.write(file, writer -> Html.copy(html, writer));
    }

    Findings<L> findings() {
        return findings;
    }

    String title() {
        return title;
    }

    Html.Part part(int number) {
        Chapter<L> chapter = new Chapter<>(findings, steps, loader());
        tables.forEach(chapter::add);
        return new Html.Part(number, title, chapter);
    }

    private static ClassLoader loader() {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        try {
            boolean seesUs = context != null && Class.forName(Report.class.getName(), false, context) == Report.class;
            return seesUs ? context : Report.class.getClassLoader();
        } catch (ClassNotFoundException unseen) {
            return Report.class.getClassLoader();
        }
    }

    static <T> List<T> appended(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }
}

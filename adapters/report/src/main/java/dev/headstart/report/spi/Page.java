package dev.headstart.report.spi;

import dev.headstart.problem.Plan;
import java.util.Optional;

/**
 * Where a {@link ReportSection} puts its parts. All text is shown as text, never as markup. Only the report implements
 * this.
 *
 * @param <L> the type of the plan
 */
public interface Page<L extends Plan> {
    /** Today's plan, if the solve started from one. It fits the problem, but may break its rules. */
    Optional<L> start();

    /** Adds a picture, after the others. */
    void add(Figure figure);

    /** Adds a table, after the others. One without rows is left out. */
    void add(Table table);
}

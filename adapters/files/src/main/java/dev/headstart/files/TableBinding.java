package dev.headstart.files;

import dev.headstart.Certificate;
import dev.headstart.Outcome;
import dev.headstart.files.internal.spreadsheet.TableMapping;
import dev.headstart.files.internal.spreadsheet.Tables;
import dev.headstart.files.spi.Phrases;
import dev.headstart.files.spi.Result;
import dev.headstart.files.table.Sheet;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes problems and plans to tables and back through their type's service. Not loaded for JSON. */
final class TableBinding {
    private final Map<String, TableMapping<?, ?>> mappings;
    private final Consumer<String> notes;

    TableBinding(ClassLoader loader, Consumer<String> notes) {
        List<TableMapping<?, ?>> found = new ArrayList<>();
        for (TableMapping<?, ?> mapping : ServiceLoader.load(TableMapping.class, loader)) {
            found.add(mapping);
        }
        mappings = Services.index(found, mapping -> mapping.problemType().id(), "table mappings");
        this.notes = notes;
    }

    Problem<?> read(Path path, @Nullable String format) {
        try (Tables tables = Tables.open(path, format, notes)) {
            List<String> types = mappings.keySet().stream()
                    .filter(type -> mapping(type).recognises(tables))
                    .toList();
            if (types.size() != 1) {
                throw tables.error(
                        types.isEmpty()
                                ? unrecognised(tables.unread())
                                : "The tables could hold " + String.join(" or ", types)
                                        + ". Maybe keep one problem in each folder or workbook.");
            }
            Problem<?> problem = tables.locate(() -> mapping(types.get(0)).readProblem(tables));
            if (!tables.unread().isEmpty()) {
                notes.accept(path + ": Tables that were not used: " + Phrases.list(tables.unread()) + ".");
            }
            return problem;
        }
    }

    private static String unrecognised(List<String> names) {
        return (names.isEmpty()
                        ? "The directory has no CSV files."
                        : "No problem has the tables " + Phrases.list(names) + ".")
                + " Files or sheets need names such as sites, items, bins or circles. Maybe start from an example:"
                + " headstart template TYPE.";
    }

    <L extends Plan> L readPlan(Problem<L> problem, Path path, @Nullable String format) {
        try (Tables tables = Tables.open(path, format, notes)) {
            return tables.locate(() -> bind(problem).readPlan(problem, tables));
        }
    }

    <L extends Plan> void write(Problem<L> problem, Path path) {
        if (FileKind.of(path) == FileKind.CSV) {
            throw new InvalidInputException(
                    "A problem is several tables, so " + path + " cannot hold it. Maybe write an .xlsx workbook.");
        }
        TableFiles.write(bind(problem).writeProblem(problem), path);
    }

    <L extends Plan> void write(Result<L> result, Path path) {
        List<Sheet> sheets = new ArrayList<>();
        result.outcome()
                .solution()
                .ifPresent(
                        solution -> sheets.addAll(bind(result.problem()).writePlan(result.problem(), solution.plan())));
        sheets.add(summary(result.problem(), result.outcome()));
        TableFiles.write(sheets, path);
    }

    private static Sheet summary(Problem<?> problem, Outcome<?> outcome) {
        Sheet sheet = Sheet.named("summary", "figure", "value")
                .row("type", problem.type().id())
                .row("status", outcome.status().name().toLowerCase(Locale.ROOT));
        outcome.message().ifPresent(message -> sheet.row("message", message));
        outcome.solution().ifPresent(solution -> {
            Certificate certificate = solution.certificate();
            sheet.row("cost", certificate.cost()).row("bound", certificate.bound());
            sheet.row("gap", Phrases.gap(certificate.gap()));
            solution.breakdown().forEach((kind, amount) -> sheet.row("breakdown: " + kind, amount));
        });
        return sheet;
    }

    TableMapping<?, ?> mapping(String type) {
        TableMapping<?, ?> mapping = mappings.get(type);
        if (mapping == null) {
            throw new InvalidInputException("There are no tables for the type " + Phrases.quote(type) + ", only for "
                    + String.join(", ", mappings.keySet()) + ". Other types are read and written as JSON.");
        }
        return mapping;
    }

    @SuppressWarnings("unchecked") // The mapping was found by the problem's own type.
    private <L extends Plan> TableMapping<Problem<L>, L> bind(Problem<L> problem) {
        return (TableMapping<Problem<L>, L>) mapping(problem.type().id());
    }
}

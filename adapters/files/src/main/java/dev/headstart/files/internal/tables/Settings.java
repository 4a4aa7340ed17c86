package dev.headstart.files.internal.tables;

import dev.headstart.files.internal.spreadsheet.Cell;
import dev.headstart.files.internal.spreadsheet.Column;
import dev.headstart.files.internal.spreadsheet.Tables;
import dev.headstart.files.spi.Phrases;
import dev.headstart.files.table.Sheet;
import dev.headstart.problem.InvalidInputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The table with a row for each figure that holds for the whole problem. */
public final class Settings {
    private static final List<String> NAMES = List.of("settings", "setting", "parameters", "options");
    private static final Column SETTING = Column.text("setting", "settings", "parameter", "key", "name", "option");
    private static final Column VALUE = Column.number("value", "values");
    private static final Column UNIT = Column.text("unit", "units", "uom").optional();
    private static final Column NOTE =
            Column.text("note", "notes", "comment", "description").optional();

    private final Tables tables;
    private final Map<Column, Cell> values = new HashMap<>();

    /** Reads the table, if there is one, and refuses a setting that is not among these. */
    public Settings(Tables tables, Column... known) {
        this.tables = tables;
        tables.find(NAMES, List.of(SETTING, VALUE, UNIT, NOTE))
                .ifPresent(table -> table.forEach(row -> {
                    Cell label = row.get(SETTING);
                    Column setting = label.among(List.of(known));
                    if (values.put(setting, row.get(VALUE).asSetting(label, row.get(UNIT))) != null) {
                        throw label.error("is set in an earlier row too. Maybe delete one of them.");
                    }
                }));
    }

    /** An empty table of settings. */
    public static Sheet sheet() {
        return Sheet.named(NAMES.get(0), SETTING.name(), VALUE.name(), NOTE.name());
    }

    /** A setting for which an empty value means "none". */
    public Optional<Cell> find(Column setting) {
        return stated(setting).filter(cell -> !cell.isEmpty());
    }

    /** A setting with a default, for which an empty value is an error. */
    public Optional<Cell> stated(Column setting) {
        return Optional.ofNullable(values.get(setting));
    }

    /** A setting that must be there. */
    public Cell get(Column setting, String why) {
        return stated(setting).orElseThrow(() -> missing(setting, why));
    }

    /** The error for a setting that is needed, where {@code why} follows "is missing". */
    public InvalidInputException missing(Column setting, String why) {
        return tables.error("The setting " + Phrases.quote(setting.name()) + " is missing" + why + ". Maybe add a row"
                + " for it to the table \"settings\", whose columns are \"setting\" and \"value\".");
    }

    /** Hands a setting's value to a builder, unless it is empty. */
    public void apply(Column setting, Function<Cell, ?> step) {
        find(setting).ifPresent(cell -> cell.to(step));
    }
}

package dev.headstart.files;

import dev.headstart.files.internal.spreadsheet.CsvWriter;
import dev.headstart.files.internal.spreadsheet.WorkbookWriter;
import dev.headstart.files.table.Sheet;
import dev.headstart.problem.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Saves tables atomically: as a workbook, one CSV file, or a folder of CSV files. */
public final class TableFiles {
    private TableFiles() {}

    /** Whether a file's name asks for tables: it ends in {@code .xlsx} or {@code .csv}. */
    public static boolean isTables(Path path) {
        FileKind kind = FileKind.of(path);
        return kind == FileKind.XLSX || kind == FileKind.CSV;
    }

    /**
     * Writes all tables to an {@code .xlsx} file, the first alone to a {@code .csv} file, or to any other path a folder
     * with a CSV file for each. Other files in that folder stay as they are.
     *
     * @throws UncheckedIOException with a message for an end user
     */
    public static void write(List<Sheet> sheets, Path path) {
        checkWritable(path);
        FileKind kind = FileKind.of(path);
        if (kind == FileKind.XLSX) {
            AtomicFile.writeAll(Map.of(path, stream -> WorkbookWriter.write(sheets, stream)));
        } else if (kind == FileKind.CSV) {
            AtomicFile.writeAll(Map.of(path, csv(sheets.get(0))));
        } else {
            try {
                Files.createDirectories(path);
            } catch (IOException failure) {
                String reason = Files.exists(path) ? "it is a file" : AtomicFile.reason(failure);
                throw new UncheckedIOException("Cannot make the folder " + path + ": " + reason + ".", failure);
            }
            Map<Path, AtomicFile.Content> files = new LinkedHashMap<>();
            sheets.forEach(sheet -> files.put(path.resolve(sheet.name() + ".csv"), csv(sheet)));
            AtomicFile.writeAll(files);
        }
    }

    static void checkWritable(Path path) {
        if (FileKind.of(path) == FileKind.OTHER_WORKBOOK) {
            throw new InvalidInputException("Of the kinds of workbook, only XLSX can be written, and not " + path
                    + ". Maybe end the name in .xlsx.");
        }
    }

    private static AtomicFile.Content csv(Sheet sheet) {
        return AtomicFile.text(writer -> CsvWriter.write(sheet, writer));
    }
}

package dev.headstart.files;

import dev.headstart.files.spi.Phrases;
import dev.headstart.files.table.Sheet;
import dev.headstart.files.table.Tables;
import dev.headstart.problem.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Opens tables, and saves them atomically: as a workbook, one CSV file, or a folder of CSV files. */
public final class TableFiles {
    private TableFiles() {}

    /** Whether a file's name asks for tables: it ends in {@code .xlsx} or {@code .csv}. */
    public static boolean isTables(Path path) {
        FileKind kind = FileKind.of(path);
        return kind == FileKind.XLSX || kind == FileKind.CSV;
    }

    /** Opens tables for reading, by a format such as {@code tables:decimal=comma}, or by none. */
    public static Tables open(Path path, @Nullable String format, Consumer<String> notes) {
        String request = format == null ? Tables.FORMAT : format;
        if (!Formats.names(request, Tables.FORMAT)) {
            throw new InvalidInputException("The format " + Phrases.quote(request) + " does not read tables. Maybe"
                    + " leave it out, or write it like tables:decimal=comma.");
        }
        return Tables.open(path, Formats.reading(new TablesFormat(), request, notes));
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
            AtomicFile.writeBytes(path, stream -> Sheet.writeWorkbook(sheets, stream));
        } else if (kind == FileKind.CSV) {
            writeCsv(sheets.get(0), path);
        } else {
            try {
                Files.createDirectories(path);
            } catch (IOException failure) {
                String reason = Files.exists(path) ? "it is a file" : AtomicFile.reason(failure);
                throw new UncheckedIOException("Cannot make the folder " + path + ": " + reason + ".", failure);
            }
            sheets.forEach(sheet -> writeCsv(sheet, path.resolve(sheet.name() + ".csv")));
        }
    }

    static void checkWritable(Path path) {
        if (FileKind.of(path) == FileKind.OTHER_WORKBOOK) {
            throw new InvalidInputException("Of the kinds of workbook, only XLSX can be written, and not " + path
                    + ". Maybe end the name in .xlsx.");
        }
    }

    private static void writeCsv(Sheet sheet, Path file) {
        AtomicFile.write(file, writer -> {
            try {
                sheet.writeCsv(writer);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
    }
}

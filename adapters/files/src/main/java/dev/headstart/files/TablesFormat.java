package dev.headstart.files;

import dev.headstart.files.internal.spreadsheet.Tables;
import dev.headstart.files.spi.Reading;
import dev.headstart.files.spi.TextFile;
import dev.headstart.files.spi.TextFormat;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Problem;
import java.util.List;

/** Gives tables their name and parameters among the formats. They are read from a path, and never from a stream. */
final class TablesFormat implements TextFormat {
    @Override
    public String name() {
        return Tables.FORMAT;
    }

    @Override
    public String description() {
        return "A folder of CSV files, or an XLSX workbook";
    }

    @Override
    public List<String> parameters() {
        return Tables.PARAMETERS;
    }

    @Override
    public Match detect(TextFile file) {
        return file.head().startsWith("PK\3\4") ? Match.CERTAIN : Match.NO;
    }

    @Override
    public Problem<?> read(TextFile file, Reading reading) {
        throw new InvalidInputException("Tables are read from a folder or from a file that ends in .xlsx, and not from"
                + " a stream or an archive. Maybe save or unpack it first.");
    }
}

package dev.headstart.files.internal.spreadsheet;

import dev.headstart.files.table.Sheet;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** Writes CSV in which no text is a formula. */
public final class CsvWriter {
    private CsvWriter() {}

    /** Writes commas, decimal points and the byte-order mark by which Excel knows UTF-8. Closes nothing. */
    public static void write(Sheet sheet, Writer writer) throws IOException {
        writer.write('\ufeff');
        CSVPrinter printer = new CSVPrinter(writer, CSVFormat.RFC4180);
        printer.printRecord(sheet.headings().stream().map(Formulas::escape));
        for (List<@Nullable Object> row : sheet.rows()) {
            for (Object cell : row) {
                printer.print(
                        cell instanceof BigDecimal number
                                ? number.toPlainString()
                                : cell instanceof String text ? Formulas.escape(text) : cell);
            }
            printer.println();
        }
        printer.flush();
    }
}

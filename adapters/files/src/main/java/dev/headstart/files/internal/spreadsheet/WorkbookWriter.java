package dev.headstart.files.internal.spreadsheet;

import dev.headstart.files.table.Sheet;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes XLSX. Text is stored as text, which no spreadsheet evaluates. */
public final class WorkbookWriter {
    private static final int LONGEST_TEXT = 32_767;
    private static final int ROWS_AT_ONCE = 4096;
    private static final int WIDEST = 60;
    /** What XML cannot hold, and what would be taken for the escape by which XLSX holds it. */
    private static final Pattern UNFIT = Pattern.compile("[\\x00-\\x08\\x0b-\\x1f]|_(?=x[0-9A-Fa-f]{4}_)");

    private WorkbookWriter() {}

    /** Writes tables as the sheets of one workbook. Closes nothing. */
    public static void write(List<Sheet> sheets, OutputStream stream) throws IOException {
        for (Sheet sheet : sheets) {
            if (sheet.rows().size() >= Worksheet.MAX_ROWS || sheet.headings().size() > Worksheet.MAX_COLS) {
                throw new IOException("the table " + sheet.name() + " is beyond a worksheet's limit of "
                        + Worksheet.MAX_ROWS + " rows and " + Worksheet.MAX_COLS + " columns; maybe write CSV");
            }
        }
        Workbook book = new Workbook(stream, "Headstart", "1.0");
        for (Sheet sheet : sheets) {
            write(sheet, book.newWorksheet(sheet.name()));
        }
        book.finish();
    }

    private static void write(Sheet sheet, Worksheet out) throws IOException {
        List<List<@Nullable Object>> rows = sheet.rows();
        out.freezePane(0, 1);
        for (int column = 0; column < sheet.headings().size(); column++) {
            int width = sheet.headings().get(column).length();
            for (List<@Nullable Object> row : rows.subList(0, Math.min(rows.size(), ROWS_AT_ONCE))) {
                width = Math.max(width, String.valueOf(row.get(column)).length());
            }
            out.width(column, Math.min(WIDEST, width + 3));
            put(out, 0, column, sheet.headings().get(column));
            out.style(0, column).bold().fillColor("E8EEF4").set();
        }
        for (int row = 1; row <= rows.size(); row++) {
            List<@Nullable Object> cells = rows.get(row - 1);
            for (int column = 0; column < cells.size(); column++) {
                put(out, row, column, cells.get(column));
            }
            if (row % ROWS_AT_ONCE == 0) {
                out.flush();
            }
        }
        out.finish();
    }

    private static void put(Worksheet out, int row, int column, @Nullable Object cell) throws IOException {
        if (cell instanceof BigDecimal number) {
            if (BigDecimal.valueOf(number.doubleValue()).compareTo(number) == 0) {
                out.value(row, column, number.scale() < 0 ? number.setScale(0) : number);
            } else {
                out.value(row, column, number.toPlainString()); // a spreadsheet would round it
            }
        } else if (cell instanceof LocalDate date) {
            out.value(row, column, date.toEpochDay() - Dates.ofSerial(0).toEpochDay());
            out.style(row, column).format("yyyy-mm-dd").set();
        } else if (cell instanceof String text) {
            if (text.length() > LONGEST_TEXT) {
                throw new IOException(
                        "a text is beyond a cell's limit of " + LONGEST_TEXT + " letters; maybe write CSV");
            }
            out.value(
                    row,
                    column,
                    UNFIT.matcher(text)
                            .replaceAll(letter -> String.format(
                                    Locale.ROOT, "_x%04X_", (int) letter.group().charAt(0))));
        }
    }
}

package dev.headstart.files.internal.spreadsheet;

import dev.headstart.files.spi.Phrases;
import dev.headstart.files.spi.Reading;
import dev.headstart.problem.InvalidInputException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** The sheets of an XLSX file, streamed. A formula counts as the value that was saved with it. */
final class Workbook implements Closeable {
    /** What stands for a formula that was saved without its value. */
    static final String UNCALCULATED = "#UNCALCULATED!";

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].");
    private static final Pattern DATE_CODES = Pattern.compile("(?i)[dy]|mmm");
    private static final Pattern ESCAPED_LETTER = Pattern.compile("_x([0-9A-Fa-f]{4})_");
    private static final Pattern CALCULATE_ON_LOAD = Pattern.compile("fullCalcOnLoad=[\"'](1|true)");
    private static final int LAST_SERIAL = 2_958_465;
    private static final int DAYS_TO_1904 = 1462;

    /** How a number is shown, as far as that changes what it means. */
    private record Look(boolean isDate, boolean isPercent, int paddedDigits) {}

    private final Path file;
    private final Reading reading;
    private final ReadableWorkbook book;
    private final boolean isUncalculated;
    private final Map<Integer, Look> looks = new HashMap<>();

    Workbook(Path file, Reading reading) {
        this.file = file;
        this.reading = reading;
        try {
            Inflation.check(file);
            try (ZipFile zip = new ZipFile(file.toFile())) {
                isUncalculated = asksForCalculation(zip);
                boolean hasStyles = zip.stream().anyMatch(part -> part.getName().matches("(?i).*styles[^/]*\\.xml"));
                book = new ReadableWorkbook(file.toFile(), new ReadingOptions(hasStyles, true));
            }
        } catch (InvalidInputException refused) {
            throw refused;
        } catch (IOException | RuntimeException failure) {
            throw damaged(file.toString(), failure);
        }
    }

    /** Scripts that write formulas cannot work them out. They save nothing or 0, and ask the spreadsheet to do it. */
    private static boolean asksForCalculation(ZipFile zip) throws IOException {
        ZipEntry part = zip.getEntry("xl/workbook.xml");
        if (part == null) {
            return false;
        }
        try (InputStream stream = zip.getInputStream(part)) {
            return CALCULATE_ON_LOAD
                    .matcher(new String(stream.readAllBytes(), StandardCharsets.ISO_8859_1))
                    .find();
        }
    }

    private static InvalidInputException damaged(String place, Exception failure) {
        return new InvalidInputException(
                place + ": This is not an XLSX workbook, or it is damaged."
                        + " Maybe open it, and save it again as \"Excel Workbook\".",
                failure);
    }

    List<Source> sheets() {
        return book.getSheets().<Source>map(Worksheet::new).toList();
    }

    @Override
    public void close() throws IOException {
        book.close();
    }

    private Line line(Row row, long number) {
        String[] cells = new String[row.getCellCount()];
        BitSet numeric = new BitSet();
        for (int column = 0; column < cells.length; column++) {
            Cell cell = row.getCell(column);
            if (cell != null && cell.getType() == CellType.FORMULA && lacksValue(cell.getRawValue())) {
                cells[column] = UNCALCULATED;
            } else if (cell != null
                    && cell.getValue() instanceof BigDecimal value
                    && Double.isFinite(value.doubleValue())) {
                Look look = look(cell);
                double days = value.doubleValue();
                boolean isDate = look.isDate() && days >= 1 && days <= LAST_SERIAL;
                cells[column] = isDate
                        ? date(days).toString()
                        : look.isPercent() ? digits(value.movePointRight(2), look) + "%" : digits(value, look);
                numeric.set(column, !isDate && !look.isPercent());
            } else {
                cells[column] = cell == null ? "" : text(cell);
            }
        }
        return new Line(number, cells, numeric);
    }

    private boolean lacksValue(@Nullable String saved) {
        return saved == null || (isUncalculated && (saved.isEmpty() || saved.equals("0")));
    }

    private LocalDate date(double days) {
        return Dates.ofSerial((long) (days + 1e-8) + (book.isDate1904() ? DAYS_TO_1904 : 0));
    }

    /** A spreadsheet holds doubles, and saves 1.1 as 1.1000000000000001. */
    private static String digits(BigDecimal value, Look look) {
        String digits = value.scale() == 0 && value.precision() < 16
                ? value.toString()
                : BigDecimal.valueOf(value.doubleValue()).stripTrailingZeros().toPlainString();
        boolean isPadded = digits.length() < look.paddedDigits() && digits.matches("[0-9]+");
        return isPadded ? "0".repeat(look.paddedDigits() - digits.length()) + digits : digits;
    }

    private static String text(Cell cell) {
        Object value = cell.getValue();
        if (value == null) {
            boolean isError = cell.getType() == CellType.ERROR
                    || (cell.getType() == CellType.FORMULA
                            && !cell.getRawValue().isEmpty());
            return isError ? "#VALUE!" : "";
        }
        String text = value.toString();
        if (text.contains("_x")) {
            text = ESCAPED_LETTER
                    .matcher(text)
                    .replaceAll(code ->
                            Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(code.group(1), 16))));
        }
        return Words.trim(text);
    }

    private Look look(Cell cell) {
        Integer id = cell.getDataFormatId();
        return looks.computeIfAbsent(id == null ? 0 : id, known -> look(known, cell.getDataFormatString()));
    }

    private static Look look(int id, @Nullable String format) {
        if (format == null) {
            return new Look(
                    (id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31) || (id >= 57 && id <= 58),
                    id == 9 || id == 10,
                    0);
        }
        String codes = LITERALS.matcher(format).replaceAll("");
        boolean isDate = DATE_CODES.matcher(codes).find();
        return new Look(
                isDate && !format.equalsIgnoreCase("standard"),
                codes.contains("%"),
                format.matches("0{2,30}") ? format.length() : 0);
    }

    private final class Worksheet implements Source {
        private final Sheet sheet;
        private boolean toldOfHidden;

        Worksheet(Sheet sheet) {
            this.sheet = sheet;
        }

        @Override
        public String name() {
            return sheet.getName();
        }

        @Override
        public String place() {
            return file + ", sheet " + Phrases.quote(name());
        }

        @Override
        public char separator() {
            return 0;
        }

        @Override
        public void scan(Predicate<Line> visitor) {
            try (Stream<Row> rows = sheet.openStream()) {
                Iterator<Row> each = rows.iterator();
                for (Line line = next(each, 0); line != null; line = next(each, line.number())) {
                    if (line.nextFilled(0) >= 0 && !visitor.test(line)) {
                        return;
                    }
                }
            } catch (IOException | ExcelReaderException failure) {
                throw damaged(place(), failure);
            }
        }

        private @Nullable Line next(Iterator<Row> rows, long previous) {
            try {
                if (!rows.hasNext()) {
                    return null;
                }
                Row row = rows.next();
                if (row.isHidden() && !toldOfHidden) {
                    toldOfHidden = true;
                    reading.note(place() + ": Row " + row.getRowNum() + " is hidden. Hidden rows are read too.");
                }
                return line(row, Math.max(row.getRowNum(), previous + 1));
            } catch (RuntimeException failure) {
                throw damaged(place() + ", row " + (previous + 1), failure);
            }
        }
    }
}

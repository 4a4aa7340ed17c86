package dev.headstart.files.internal.spreadsheet;

import dev.headstart.files.spi.Reading;
import dev.headstart.problem.InvalidInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** A text file of separated values. */
final class CsvSource implements Source {
    private static final String SEPARATORS = ",;\t|";

    private final Path file;
    private final Reading reading;
    private final char separator;
    private @Nullable Charset charset;

    CsvSource(Path file, Reading reading) {
        this(file, reading, ',', null);
    }

    private CsvSource(Path file, Reading reading, char separator, @Nullable Charset charset) {
        this.file = file;
        this.reading = reading;
        this.separator = separator;
        this.charset = charset;
    }

    @Override
    public String name() {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    @Override
    public String place() {
        return file.toString();
    }

    @Override
    public char separator() {
        return separator;
    }

    @Override
    public List<Source> readings() {
        Charset known = charset();
        return SEPARATORS
                .chars()
                .<Source>mapToObj(candidate -> new CsvSource(file, reading, (char) candidate, known))
                .toList();
    }

    private Charset charset() {
        if (charset == null) {
            try {
                charset = Encodings.of(file, reading);
            } catch (IOException failure) {
                throw Tables.cannotRead(file, failure);
            }
        }
        return charset;
    }

    @Override
    public void scan(Predicate<Line> visitor) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try (BufferedReader reader = new BufferedReader(
                new InputStreamReader(Files.newInputStream(file), charset().newDecoder()), 1 << 16)) {
            reader.mark(1);
            if (reader.read() != 0xfeff) {
                reader.reset();
            }
            ShortRows rows = new ShortRows(reader, place());
            visit(CSVParser.parse(rows, format), rows, visitor);
        } catch (IOException failure) {
            throw explain(failure, 1);
        }
    }

    private void visit(CSVParser parser, ShortRows rows, Predicate<Line> visitor) {
        Iterator<CSVRecord> records = parser.iterator();
        while (hasNext(parser, records)) {
            CSVRecord record = records.next();
            rows.nextRow();
            String[] cells = record.values();
            for (int column = 0; column < cells.length; column++) {
                cells[column] = Formulas.unescape(Words.trim(cells[column]));
            }
            Line line = new Line(record.getRecordNumber(), cells);
            boolean isFence = cells.length == 1 && cells[0].startsWith("```");
            if (line.nextFilled(0) >= 0 && !isFence && !visitor.test(line)) {
                return;
            }
        }
    }

    private boolean hasNext(CSVParser parser, Iterator<CSVRecord> records) {
        try {
            return records.hasNext();
        } catch (UncheckedIOException failure) {
            throw explain(failure.getCause(), parser.getRecordNumber() + 1);
        }
    }

    private InvalidInputException explain(@Nullable Throwable failure, long row) {
        if (failure instanceof CSVException) {
            return new InvalidInputException(
                    file + ", row " + row + ": A cell starts with a quote, but does not end with one. Maybe put the"
                            + " whole cell in quotes, and double each quote inside it.",
                    failure);
        } else if (failure instanceof CharacterCodingException) {
            return new InvalidInputException(
                    file + ": The text is not valid " + charset() + ". Maybe save it as \"CSV UTF-8\".", failure);
        }
        return Tables.cannotRead(file, failure instanceof IOException known ? known : new IOException(failure));
    }
}

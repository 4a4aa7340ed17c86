package dev.headstart.files.internal.spreadsheet;

import dev.headstart.files.spi.Phrases;
import dev.headstart.files.spi.Reading;
import dev.headstart.problem.InvalidInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table whose header has been found. Its rows are streamed, so it may be longer than memory. Not thread-safe. */
public final class Table {
    private static final int REMEMBERED = 1 << 14;

    private final Header header;
    private final Reading reading;
    private final Habits habits;
    private final Units units;
    private final Map<String, Dates> dates = new HashMap<>();
    private final Map<String, Numeral> numerals = new HashMap<>();
    private final Map<Integer, String> unitsOfHeadings = new HashMap<>();
    private final Map<Integer, Optional<String>> spans = new HashMap<>();
    private final Remarks remarks;
    private @Nullable Totals totals;
    private @Nullable Boolean isEven;
    private String currency = "";
    private boolean wasRead;
    private @Nullable Line unitRow;

    Table(Header header, Reading reading, List<Habits> all, Units units) {
        this.units = units;
        this.header = header;
        this.reading = reading;
        habits = new Habits(header.source(), header, reading, all);
        all.add(habits);
        remarks = new Remarks(header);
    }

    /** Whether the header names this column. */
    public boolean has(Column column) {
        return header.position(column) >= 0;
    }

    /**
     * Takes, as columns of numbers, all that are not taken and whose heading starts with one of these words, such as
     * "size weight" and "size volume". Each is named by the rest of its heading, in lower case.
     */
    public List<Column> numbersStartingWith(String... words) {
        List<Column> columns = new ArrayList<>();
        for (int position : header.spare()) {
            String key = Words.key(header.line().at(position).replaceAll("[()\\[\\]]", " "));
            for (String word : words) {
                if (key.startsWith(word) && !header.isTaken(position)) {
                    columns.add(Column.number(key.substring(word.length())));
                    header.put(columns.get(columns.size() - 1), position);
                }
            }
        }
        return columns;
    }

    /** Takes the column with this heading as one of numbers, if there is one that is not taken. */
    public Optional<Column> numbersNamed(String name) {
        for (int position : header.spare()) {
            String heading = header.line().at(position);
            if (Words.stem(heading).equals(name)
                    || Words.key(heading.replaceAll("[()\\[\\]]", " ")).equals(name)) {
                Column column = Column.number(name);
                header.put(column, position);
                return Optional.of(column);
            }
        }
        return Optional.empty();
    }

    /** Whether a column with this heading, in any unit, is not taken. */
    public boolean hasSpare(String name) {
        return header.spare().stream()
                .anyMatch(position -> Words.stem(header.line().at(position)).equals(name));
    }

    /** What a column measures by its heading or its unit, such as weight, volume or length. */
    public Optional<String> measure(Column column) {
        int position = header.position(column);
        String key = Words.key(header.line().at(position)).replace("payload", "weight");
        return Stream.of("weight", "volume", "length")
                .filter(key::contains)
                .findFirst()
                .or(() -> Units.measure(unit(position)));
    }

    /** This table, without a note on columns with these headings: those that we write for the eye alone. */
    public Table ignoring(String... headings) {
        for (int position : header.spare()) {
            if (List.of(headings).contains(header.line().at(position))) {
                header.put(Column.text(header.line().at(position)).optional(), position);
            }
        }
        return this;
    }

    /**
     * Visits the rows of data: not blank rows, totals, footnotes, a row of units or repeated headers. An {@link
     * InvalidInputException} from the visitor gets the row's place, unless it has one.
     */
    public void forEach(Consumer<Row> visitor) {
        if (!wasRead) {
            header.checkSpare();
            checkUnits(header.line());
            List<String> unused = header.spare().stream()
                    .map(position -> Phrases.quote(header.line().at(position)))
                    .toList();
            if (!unused.isEmpty()) {
                note("Columns that were not used: " + Phrases.list(unused) + ".");
            }
        }
        int[] ids = header.idPositions();
        header.source().scan(line -> {
            if (line.number() < header.line().number()) {
                checkRemark(line);
            } else if (line.number() > header.line().number() && isData(line, ids)) {
                Row row = new Row(this, line);
                try {
                    visitor.accept(row);
                } catch (InvalidInputException wrong) {
                    throw wrong instanceof Located ? wrong : new Located(row.place(), wrong);
                }
            }
            return true;
        });
        wasRead = true;
    }

    private boolean isData(Line line, int[] ids) {
        if (line.repeats(header.line())) {
            return false;
        } else if (remarks.contains(line)) {
            checkRemark(line);
            return skip(line, "a remark");
        }
        checkWidth(line);

        if (line.number() == header.line().number() + 1 && isUnits(line, ids)) {
            unitRow = line;
            checkUnits(line);
            return skip(line, "units");
        } else if (Totals.mayBe(line, ids)) {
            totals = totals == null ? new Totals(header, remarks) : totals;
            return !totals.contains(line) || skip(line, "a total");
        }
        return true;
    }

    /** A title or a footnote is passed over, but what it says of units must hold. */
    private void checkRemark(Line line) {
        for (int position = line.nextFilled(0); position >= 0 && !wasRead; position = line.nextFilled(position + 1)) {
            String text = line.at(position);
            new Cell(this, line, position).checkUnit(Words.speaksOfScale(text) ? "thousands" : Units.stated(text));
        }
    }

    /** The span of time that a heading such as "Week" or "Month no." names. */
    Optional<String> span(int position) {
        return spans.computeIfAbsent(position, same -> Units.time(header.line().at(position)));
    }

    private void checkUnits(Line line) {
        IntStream.range(0, line.width())
                .filter(position -> header.mayShow(Habit.DECIMAL, position))
                .forEach(position -> new Cell(this, line, position).checkUnit(unit(position)));
    }

    Units units() {
        return units;
    }

    String unit(int position) {
        String inHeading = unitsOfHeadings.computeIfAbsent(position, header::unit);
        return inHeading.isEmpty() && unitRow != null ? unitRow.at(position) : inHeading;
    }

    private boolean skip(Line line, String what) {
        if (!wasRead) {
            note("Row " + line.number() + " was left out, as it holds " + what + ".");
        }
        return false;
    }

    /** Units have no digits but in "m3", and stand beside no id. */
    private static boolean isUnits(Line line, int[] ids) {
        for (int column = 0; column < line.width(); column++) {
            if (!line.at(column).matches("[^0-9]*((m[23]|000)[^0-9]*)?")) {
                return false;
            }
        }
        return ids.length > 0 && line.at(ids[0]).matches("|-|[(\\[].*[)\\]]");
    }

    /** A separator inside a cell shifts the cells after it, and makes the row longer than the others. */
    private void checkWidth(Line line) {
        char separator = header.source().separator();
        int width = header.line().width();
        if (separator != 0
                && line.width() > width
                && (line.nextFilled(width) >= 0 || (separator == ',' && !isEven()))) {
            throw new Located(
                    place() + ", row " + line.number() + ", column " + Line.letters(width),
                    "The row has " + line.width() + " cells, but the header has " + width + ". Maybe a cell holds "
                            + (separator == '\t' ? "a tab" : "a \"" + separator + "\"")
                            + " and needs quotes, or a column needs a heading.");
        }
    }

    private boolean isEven() {
        if (isEven == null) {
            Set<Integer> widths = new HashSet<>();
            header.source().scan(line -> {
                if (line.number() > header.line().number()) {
                    widths.add(line.width());
                }
                return widths.size() < 2;
            });
            isEven = widths.size() < 2;
        }
        return isEven;
    }

    /** The error for a table that needs rows, and has none. */
    public InvalidInputException empty() {
        return error("The table is empty: it has a header, but no rows.");
    }

    /** Tells the user something about this table. */
    public void note(String sentence) {
        reading.note(place() + ": " + sentence);
    }

    /** An error about the table as a whole. */
    public InvalidInputException error(String sentence) {
        return new Located(place(), sentence);
    }

    String place() {
        return header.source().place();
    }

    Header header() {
        return header;
    }

    Habits habits() {
        return habits;
    }

    Dates dates(String text) {
        return dates.size() < REMEMBERED ? dates.computeIfAbsent(text, Dates::of) : Dates.of(text);
    }

    Numeral numeral(String text) {
        return numerals.size() < REMEMBERED ? numerals.computeIfAbsent(text, Numeral::of) : Numeral.of(text);
    }

    void checkCurrency(String sign, Cell cell) {
        if (!sign.isEmpty() && !currency.isEmpty() && !sign.equals(currency)) {
            throw cell.error("is in " + sign + ", but an earlier amount is in " + currency + ". Maybe convert it.");
        }
        if (!sign.isEmpty() && currency.isEmpty()) {
            currency = sign;
            units.add(sign, cell::place);
        }
    }
}

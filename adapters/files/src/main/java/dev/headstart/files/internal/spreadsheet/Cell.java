package dev.headstart.files.internal.spreadsheet;

import dev.headstart.files.spi.Phrases;
import dev.headstart.problem.InvalidInputException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One cell. Asking for what it does not hold, or for what it holds ambiguously, is an {@link InvalidInputException}
 * that names the file, the row, the column and the cause.
 */
public final class Cell {
    private static final Pattern FAILED = Pattern.compile(
            "#(N/A|NV|REF!|BEZUG!|VALUE!|WERT!|VALEUR!|DIV/0!|NAME\\?|NUM!|NULL!|SPILL!|CALC!|ERROR!|UNCALCULATED!|#+)");
    private static final Pattern PERIOD =
            Pattern.compile("(?i)(?:period|week|month|day|wk|cw|kw|[pwmdt])?[ _]?([0-9]{1,4})(?:\\.0+)?");
    private static final Pattern COMPASS =
            Pattern.compile("([0-9]+[.,]?[0-9]*) ?°? ?([NSEW])|(-?[0-9]+[.,]?[0-9]*) ?°");
    private static final Set<String> YES = Set.of("yes", "y", "true", "x", "1", "ja", "wahr", "oui", "vrai", "si");
    private static final Set<String> NO = Set.of("no", "n", "false", "0", "nein", "falsch", "non", "faux");

    private final Table table;
    private final Line line;
    private final int position;

    private final String name;
    private @Nullable String ownUnit;

    Cell(Table table, Line line, int position) {
        this(table, line, position, "");
    }

    /** A cell of the column with this name, which the table may lack. */
    Cell(Table table, Line line, int position, String name) {
        this.name = name;
        this.table = table;
        this.line = line;
        this.position = position;
    }

    /** Whether it holds nothing but spaces. */
    public boolean isEmpty() {
        return raw().isEmpty();
    }

    /** Whether it is empty, or the dash by which accountants show nothing. */
    public boolean isBlankOrDash() {
        return isEmpty() || (raw().length() == 1 && "-–—".contains(raw()));
    }

    /** Its text, which is not empty and is no spreadsheet's error. */
    public String text() {
        String text = raw();
        if (position < 0) {
            throw new Located(place(), "The table has no column " + Phrases.quote(name) + ". Maybe add it.");
        } else if (text.isEmpty()) {
            throw new Located(
                    place(), "The cell is empty. Maybe fill it in, with 0 if that is meant, or delete the row.");
        } else if (text.charAt(0) == '#' && FAILED.matcher(text).matches()) {
            throw text.equals(Workbook.UNCALCULATED)
                    ? new Located(
                            place(),
                            "The formula was saved without its value. Maybe open the workbook in a"
                                    + " spreadsheet program, and save it again.")
                    : error("is a spreadsheet's error. Maybe mend the formula, and save the file again.");
        }
        return text;
    }

    /** Its number, exactly as written. */
    public BigDecimal decimal() {
        return decimal(false);
    }

    private BigDecimal decimal(boolean isSmall) {
        String text = text();
        if (line.isNumeric(position)) {
            return new BigDecimal(text);
        }
        Numeral numeral = table.numeral(text);
        if (!numeral.isNumber() && !unit().isEmpty() && text.endsWith(unit())) {
            numeral = table.numeral(Words.trim(text.substring(0, text.length() - unit().length())));
        }
        table.checkCurrency(numeral.currency(), this);
        BigDecimal point = numeral.withPoint();
        BigDecimal comma = numeral.withComma();
        if (point == null || comma == null || point.compareTo(comma) == 0) {
            BigDecimal only = point == null ? comma : point;
            if (only == null) {
                if (isBlankOrDash()) {
                    throw error("could mean 0 or none. Maybe write 0, or empty the cell.");
                } else if (text.endsWith("%")) {
                    throw error("is a percentage, but a plain number is needed. Maybe work out the amount.");
                }
                boolean hasUnit = text.matches("[-+]?[0-9][0-9.,]*\\h*[\\p{L}°].*");
                throw error("is not a number." + (hasUnit ? " Maybe move the unit to the heading, in brackets." : ""));
            }
            return only;
        } else if (isSmall) {
            return point.abs().compareTo(comma.abs()) < 0 ? point : comma;
        }
        return table.habits().choose(Habit.DECIMAL, this, position, point, comma);
    }

    /** The double nearest to its number. */
    public double number() {
        return toDouble(decimal());
    }

    /** A latitude or longitude, in which no mark can stand for thousands. */
    public double degrees() {
        Matcher parts = COMPASS.matcher(text());
        if (!parts.matches()) {
            return toDouble(decimal(true));
        }
        boolean isSigned = parts.group(2) == null;
        double degrees = Double.parseDouble(parts.group(isSigned ? 3 : 1).replace(',', '.'));
        return !isSigned && "SW".contains(parts.group(2)) ? -degrees : degrees;
    }

    private static double toDouble(BigDecimal value) {
        return value.scale() == 0 && value.precision() < 16
                ? (double) value.longValue()
                : Double.parseDouble(value.toString());
    }

    /** Its whole number. */
    public int integer() {
        try {
            return decimal().intValueExact();
        } catch (ArithmeticException other) {
            throw error("is not a whole number within the limit of " + Integer.MAX_VALUE + ".");
        }
    }

    /** Its date, without the time of day. A week or a month gives its first day. */
    public LocalDate date() {
        boolean isWeek =
                !isHeading() && table.span(position).filter("week"::equals).isPresent();
        Dates dates = isWeek ? Dates.ofWeek(text()) : table.dates(text());
        LocalDate dayFirst = dates.dayFirst();
        LocalDate monthFirst = dates.monthFirst();
        if (dayFirst != null && monthFirst != null && !dayFirst.equals(monthFirst)) {
            return table.habits()
                    .choose(Habit.DATES, this, isHeading() ? Evidence.HEADINGS : position, dayFirst, monthFirst);
        }
        LocalDate only = dayFirst == null ? monthFirst : dayFirst;
        if (only == null) {
            throw error("is not a date with a year. Maybe write it like 2026-03-31.");
        }
        return only;
    }

    /** The number of the period that it names, as "3", "P3" and "Week 3" do. */
    public OptionalInt period() {
        return period(raw());
    }

    /** What the number of its {@link #period} counts, if the cell or its heading says so: day, week or month. */
    public Optional<String> span() {
        return switch (Character.toLowerCase(text().charAt(0))) {
            case 'w', 'c', 'k' -> Optional.of("week");
            case 'm' -> Optional.of("month");
            case 'd' -> Optional.of("day");
            case 'p', 't' -> Optional.empty();
            default -> isHeading() ? Optional.empty() : table.span(position);
        };
    }

    static OptionalInt period(String text) {
        if (text.length() > 12 || (text.length() > 7 && Character.isDigit(text.charAt(0)))) {
            return OptionalInt.empty();
        }
        Matcher parts = PERIOD.matcher(text);
        return parts.matches() ? OptionalInt.of(Integer.parseInt(parts.group(1))) : OptionalInt.empty();
    }

    /** Yes or no, true or false, 1 or 0. */
    public boolean bool() {
        String word = Words.key(text());
        if (!YES.contains(word) && !NO.contains(word)) {
            throw error("is neither \"yes\" nor \"no\".");
        }
        return YES.contains(word);
    }

    /** The one of these words that it holds, in any case and with any punctuation. */
    public String choice(String... words) {
        String typed = Words.key(text());
        for (String word : words) {
            if (Words.key(word).equals(typed)) {
                return word;
            }
        }
        throw error("is not known here. " + Phrases.suggestion(raw(), List.of(words)));
    }

    /** The one of these columns that it names, as a row of settings does. */
    public Column among(List<Column> columns) {
        String key = Words.key(text());
        String stem = Words.stem(text());
        return columns.stream()
                .filter(column -> column.rank(key) >= 0)
                .findFirst()
                .or(() -> columns.stream()
                        .filter(column -> column.kind() == Column.Kind.NUMBER && column.rank(stem) >= 0)
                        .findFirst())
                .orElseThrow(() -> error("is not known here. "
                        + Phrases.suggestion(
                                raw(), columns.stream().map(Column::name).toList())));
    }

    /** This cell as the value of a setting, whose unit is in its label or else in a cell of its own. */
    public Cell asSetting(Cell label, Cell unit) {
        Cell value = new Cell(table, line, position, name);
        String inLabel = Words.unit(label.raw());
        value.ownUnit = inLabel.isEmpty() ? unit.raw() : inLabel;
        (inLabel.isEmpty() ? unit : label).checkUnit(value.ownUnit);
        return value;
    }

    /** Refuses a figure that must be a quantity where its {@link #unit} is money, time or a percentage. */
    public Cell checkQuantity() {
        if (unit().contains("%")
                || unitOfTime().isPresent()
                || Units.measure(unit()).filter("money"::equals).isPresent()) {
            throw error(
                    "has the unit " + Phrases.quote(unit()) + ", but must be a quantity. Maybe convert the column.");
        }
        return this;
    }

    /** Refuses a heading whose unit is thousands or millions, or is at odds with another heading's. */
    void checkUnit(String unit) {
        table.units().add(unit, this::place);
        if (Words.isScaled(unit)) {
            throw error("says that its figures are scaled, and units are not converted. Maybe write them in full.");
        }
    }

    /** The unit of its column: what the heading has in brackets, or a row of units says. Often empty. */
    public String unit() {
        return ownUnit == null ? table.unit(position) : ownUnit;
    }

    /** The span of time in its {@link #unit}: day, week, month or year. */
    public Optional<String> unitOfTime() {
        return Units.time(unit());
    }

    /** The month that it names without a year, as "Mar" does. */
    public Optional<Month> month() {
        return Dates.month(raw());
    }

    /** Uses the cell in a step whose {@link InvalidInputException} gets the cell's place. */
    public <T> T to(Function<Cell, T> step) {
        try {
            return step.apply(this);
        } catch (InvalidInputException wrong) {
            throw wrong instanceof Located ? wrong : new Located(place(), wrong);
        }
    }

    /** An error that gives the place and the cell's text, and goes on with a predicate: "is too large." */
    public InvalidInputException error(String predicate) {
        return new Located(place(), Phrases.quote(raw()) + " " + predicate);
    }

    String raw() {
        return line.at(position);
    }

    private boolean isHeading() {
        return line.number() == table.header().line().number();
    }

    String place() {
        String heading = line.number() <= table.header().line().number()
                ? ""
                : table.header().line().at(position);
        return table.place() + ", row " + line.number() + (position < 0 ? "" : ", column " + Line.letters(position))
                + (heading.isEmpty() ? "" : " (" + heading + ")");
    }
}

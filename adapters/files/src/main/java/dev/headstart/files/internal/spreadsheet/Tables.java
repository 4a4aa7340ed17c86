package dev.headstart.files.internal.spreadsheet;

import dev.headstart.files.internal.formats.FormatRequest;
import dev.headstart.files.spi.Phrases;
import dev.headstart.files.spi.Reading;
import dev.headstart.problem.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The tables in a folder of CSV files, in an XLSX workbook or in one CSV file, open for reading. A table has the
 * name of its file or sheet. What cannot be read is an {@link InvalidInputException}. Not thread-safe.
 */
public final class Tables implements AutoCloseable {
    /** The name of the format, as in {@code --format tables:decimal=comma}. */
    public static final String FORMAT = "tables";

    /** The parameters by which a user settles what files leave open. */
    public static final List<String> PARAMETERS = List.of("decimal", "dates", "encoding");

    private static final Pattern ADDITIONS = Pattern.compile("-Table 1$|^.* - |^[0-9]{1,2}[-_. ]+");

    private final Path path;
    private final String prefix;
    private final Reading reading;
    private final List<Source> sources;
    private final @Nullable Workbook workbook;
    private final Map<Source, Top> opened = new HashMap<>();
    private final List<Habits> habits = new ArrayList<>();
    private final Units units = new Units();

    private Tables(Path path, Reading reading, List<Source> sources, @Nullable Workbook workbook) {
        this.path = path;
        this.reading = reading;
        this.sources = sources;
        this.workbook = workbook;
        prefix = sharedPrefix(sources);
    }

    /** Opens tables by a format such as {@code tables:decimal=comma}, or by none. The notes say what was assumed. */
    public static Tables open(Path path, @Nullable String format, Consumer<String> notes) {
        String request = format == null ? FORMAT : format;
        if (!FormatRequest.names(request, FORMAT)) {
            throw new InvalidInputException("The format " + Phrases.quote(request) + " does not read tables. Maybe"
                    + " leave it out, or write it like tables:decimal=comma.");
        }
        Reading reading = FormatRequest.reading(FORMAT, PARAMETERS, request, notes);
        for (Habit habit : Habit.values()) {
            reading.choice(habit.parameter(), habit.word(true), habit.word(false));
        }
        try {
            if (Files.isDirectory(path)) {
                return new Tables(path, reading, inFolder(path, reading), null);
            } else if (!isWorkbook(path)) {
                return new Tables(path, reading, List.of(new CsvSource(path, reading)), null);
            }
            Workbook workbook = new Workbook(path, reading);
            return new Tables(path, reading, workbook.sheets(), workbook);
        } catch (IOException failure) {
            throw cannotRead(path, failure);
        }
    }

    private static List<Source> inFolder(Path folder, Reading reading) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> String.valueOf(file.getFileName()).matches("(?is)[^.~].*\\.(csv|tsv|txt)"))
                    .filter(Files::isRegularFile)
                    .sorted()
                    .<Source>map(file -> new CsvSource(file, reading))
                    .toList();
        }
    }

    private static boolean isWorkbook(Path file) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new IOException("a table is read more than once, so it must be a file and not a pipe");
        }
        try (InputStream stream = Files.newInputStream(file)) {
            String start = new String(stream.readNBytes(4), StandardCharsets.ISO_8859_1);
            if (start.equals("\u00d0\u00cf\u0011\u00e0")) {
                throw new InvalidInputException(file + ": This is an XLS workbook, or one with a password. Maybe save"
                        + " it as XLSX, without a password.");
            }
            return start.equals("PK\3\4") || file.toString().matches("(?is).*\\.(xls[xmb]?|ods)");
        }
    }

    /** Whether there is a table with one of these names. */
    public boolean has(List<String> names) {
        return source(names).isPresent();
    }

    /** The table with one of these names, if there is one. */
    public Optional<Table> find(List<String> names, List<Column> columns) {
        return optional(names).map(source -> table(source, columns));
    }

    /** The table of pairs with one of these names, if there is one. */
    public Optional<Pairs> find(List<String> names, Grid grid) {
        return optional(names).map(source -> new Pairs(grid, top(source), this::table));
    }

    /** The table with one of these names; or, where there is only one table, that one. */
    public Table get(List<String> names, List<Column> columns) {
        return table(required(names), columns);
    }

    /** The table of pairs with one of these names; or, where there is only one table, that one. */
    public Pairs get(List<String> names, Grid grid) {
        return new Pairs(grid, top(required(names)), this::table);
    }

    /** The names of the tables that nobody has asked for. */
    public List<String> unread() {
        return sources.stream()
                .filter(source -> !opened.containsKey(source))
                .map(Source::name)
                .toList();
    }

    /** Says that something is measured in a unit such as "km", so that a heading with another unit is refused. */
    public void assumeUnit(String unit, String where) {
        units.add(unit, () -> where);
    }

    /** An error about the folder or workbook as a whole. */
    public InvalidInputException error(String sentence) {
        return new Located(path.toString(), sentence);
    }

    /** Takes a step whose {@link InvalidInputException} gets the name of the folder or workbook, unless it has it. */
    public <T> T locate(Supplier<T> step) {
        try {
            return step.get();
        } catch (InvalidInputException wrong) {
            boolean hasPlace = String.valueOf(wrong.getMessage()).startsWith(path.toString());
            throw wrong instanceof Located || hasPlace ? wrong : new Located(path.toString(), wrong);
        }
    }

    /** To overlook a misspelt table would drop its rules without a word. */
    private Optional<Source> optional(List<String> names) {
        Optional<Source> found = source(names);
        for (String name : found.isEmpty() ? unread() : List.<String>of()) {
            if (Words.isSlip(key(name), Words.key(names.get(0)))) {
                throw error("The name of the table " + Phrases.quote(name) + " is close to "
                        + Phrases.quote(names.get(0)) + ". Maybe rename it to that; or, to have it ignored, start it"
                        + " with \"note\".");
            }
        }
        return found;
    }

    private Source required(List<String> names) {
        return source(names)
                .or(() -> sources.size() == 1 && opened.isEmpty() ? Optional.of(sources.get(0)) : Optional.empty())
                .orElseThrow(() -> error("There is no table " + Phrases.quote(names.get(0)) + ", only "
                        + Phrases.list(sources.stream().map(Source::name).toList()) + ". Maybe rename or add a "
                        + (workbook == null ? "CSV file." : "sheet.")));
    }

    /** A name without what spreadsheets and people add: "Network - Sites", "Sites-Table 1", "01_sites". */
    private String key(String name) {
        String own = name.startsWith(prefix) ? name.substring(prefix.length()) : name;
        return Words.stem(ADDITIONS.matcher(own).replaceAll(""));
    }

    /** The workbook's name, which LibreOffice puts before that of each sheet: "network-sites.csv". */
    private static String sharedPrefix(List<Source> sources) {
        List<String> names = sources.stream()
                .filter(source -> !source.place().endsWith(".txt"))
                .map(Source::name)
                .toList();
        String first = names.size() < 2 ? "" : names.get(0);
        for (int end = first.length(); end > 0; end--) {
            String start = first.substring(0, end);
            if ((start.endsWith("-") || start.endsWith("_"))
                    && names.stream().allMatch(name -> name.startsWith(start))) {
                return start;
            }
        }
        return "";
    }

    private Optional<Source> source(List<String> names) {
        List<String> keys = names.stream().map(Words::key).toList();
        List<Source> named = sources.stream()
                .filter(source -> keys.contains(key(source.name())))
                .toList();
        if (named.size() > 1) {
            throw error("Both " + Phrases.quote(named.get(0).name()) + " and "
                    + Phrases.quote(named.get(1).name()) + " could be the table " + Phrases.quote(names.get(0))
                    + ". Maybe remove or rename one.");
        }
        return named.stream().findFirst();
    }

    private Top top(Source source) {
        return opened.computeIfAbsent(source, Top::new);
    }

    private Table table(Source source, List<Column> columns) {
        Header header = top(source).header(columns);
        if (!header.missing().isEmpty()) {
            throw header.incomplete("");
        }
        return table(header);
    }

    private Table table(Header header) {
        return new Table(header, reading, habits, units);
    }

    @Override
    public void close() {
        try {
            if (workbook != null) {
                workbook.close();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static String option(String parameter) {
        return "--format " + FORMAT + ":" + parameter;
    }

    static InvalidInputException cannotRead(Path file, IOException failure) {
        String reason = failure instanceof NoSuchFileException
                ? "there is no such file"
                : failure instanceof AccessDeniedException ? "permission denied" : failure.getMessage();
        return new InvalidInputException("Cannot read " + file + ": " + reason + ".", failure);
    }
}

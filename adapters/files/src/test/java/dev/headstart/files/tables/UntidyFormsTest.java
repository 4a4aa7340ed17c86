package dev.headstart.files.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.Normalizer;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Untidy tables are the same problem as clean ones, for every pair among samples, forms and ways of saving. */
class UntidyFormsTest {
    private static final String NUMBER = "-?[0-9]+(\\.[0-9]+)?";
    private static final String DATE = "[0-9]{4}-[0-9]{2}-[0-9]{2}";

    private static final Map<Path, JsonObject> CLEAN = new ConcurrentHashMap<>();

    /** Each test takes every third sample, so that each form meets each sample in two ways of saving. */
    private static final int STEP = 3;

    private interface Form extends UnaryOperator<List<List<String>>> {}

    private interface Saving {
        Path save(Map<String, List<List<String>>> tables, Path folder) throws IOException;
    }

    @TempDir
    Path scratch;

    private static Map<String, Form> forms() {
        Map<String, Form> forms = new LinkedHashMap<>();
        forms.put("clean", rows -> rows);
        forms.put("capitals", headings(text -> text.toUpperCase(Locale.ROOT)));
        forms.put("padded", cells(".*", text -> " " + text + "\u00a0"));
        forms.put("no-break spaces", cells(".*", text -> text.replace(' ', '\u00a0')));
        forms.put("title", rows -> join(List.of(List.of("Planning data"), List.of("")), rows));
        forms.put(
                "export details",
                rows -> join(List.of(List.of("Exported", "2027-02-15"), List.of("Rows", "12")), rows));
        forms.put(
                "blank rows",
                rows -> rows.stream()
                        .flatMap(row -> Stream.of(row, Collections.nCopies(row.size(), "")))
                        .toList());
        forms.put(
                "header on each page",
                rows -> rows.stream()
                        .skip(1)
                        .flatMap(row -> Stream.of(rows.get(0), row))
                        .toList());
        forms.put("offset", eachRow(row -> join(List.of("", ""), row)));
        forms.put("empty last column", eachRow(row -> join(row, List.of(""))));
        forms.put(
                "extra column",
                rows -> rows.stream()
                        .map(row -> join(row, List.of(row == rows.get(0) ? "Checked by" : "sales; \"north\", twice")))
                        .toList());
        forms.put("reversed columns", eachRow(row -> {
            List<String> reversed = new ArrayList<>(row);
            Collections.reverse(reversed);
            return reversed;
        }));
        for (String pattern : List.of(
                "dd/MM/yyyy",
                "M/d/yy",
                "d.M.yyyy",
                "yyyy/MM/dd",
                "yyyyMMdd",
                "d-MMM-yy",
                "EEEE, MMMM d, yyyy",
                "yyyy-MM-dd 00:00:00")) {
            DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
            forms.put(pattern, cells(DATE, text -> LocalDate.parse(text).format(format)));
        }
        forms.put("decimal commas", numbers("0.####", Locale.GERMANY));
        forms.put("German thousands", numbers("#,##0.00##", Locale.GERMANY));
        forms.put(
                "French thousands",
                rows -> cells(".*", text -> text.replace('\u202f', '\u00a0'))
                        .apply(numbers("#,##0.####", Locale.FRANCE).apply(rows)));
        forms.put("English thousands", numbers("#,##0.00##", Locale.US));
        forms.put("exponents", numbers("0.0#####E00", Locale.US));
        return forms;
    }

    private static Map<String, Saving> savings() {
        Charset utf8 = StandardCharsets.UTF_8;
        return Map.of(
                "commas", csv(",", "\n", utf8, text -> text),
                "Excel's UTF-8", csv(",", "\r\n", utf8, text -> "\ufeff" + text),
                "Windows with semicolons",
                        csv(";", "\r\n", Charset.forName("windows-1252"), text -> "sep=;\r\n" + text),
                "Unicode text", csv("\t", "\r\n", StandardCharsets.UTF_16LE, text -> "\ufeff" + text),
                "old Mac", csv("|", "\r", utf8, text -> Normalizer.normalize(text, Normalizer.Form.NFD)),
                "workbook", UntidyFormsTest::workbook);
    }

    @TestFactory
    Stream<DynamicTest> theResultIsThatOfTheCleanTables() {
        assertThat(Samples.list(Samples.ROOT)).hasSizeGreaterThanOrEqualTo(7);
        List<DynamicTest> tests = new ArrayList<>();
        int turn = 0;
        for (Map.Entry<String, Form> form : forms().entrySet()) {
            int shift = turn++;
            for (Map.Entry<String, Saving> saving : new TreeMap<>(savings()).entrySet()) {
                int first = shift++ % STEP;
                tests.add(dynamicTest(
                        form.getKey() + ", " + saving.getKey(),
                        () -> check(form.getValue(), saving.getValue(), first)));
            }
        }
        return tests.stream();
    }

    private void check(Form form, Saving saving, int first) throws IOException {
        List<Path> samples = Samples.list(Samples.ROOT);
        for (int index = first; index < samples.size(); index += STEP) {
            Path sample = samples.get(index);
            Map<String, List<List<String>>> tables = new LinkedHashMap<>();
            for (Path file : Samples.list(sample)) {
                tables.put(file.getFileName().toString().replace(".csv", ""), form.apply(Samples.cells(file)));
            }
            Path untidy = saving.save(tables, Files.createTempDirectory(scratch, "tables"));
            assertThat(Samples.read(untidy)).as("%s", sample).isEqualTo(CLEAN.computeIfAbsent(sample, Samples::read));
        }
    }

    private static <T> List<T> join(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static Form eachRow(UnaryOperator<List<String>> change) {
        return rows -> rows.stream().map(change).toList();
    }

    private static Form cells(String pattern, UnaryOperator<String> change) {
        return eachRow(row -> row.stream()
                .map(cell -> cell.matches(pattern) ? change.apply(cell) : cell)
                .toList());
    }

    private static Form headings(UnaryOperator<String> change) {
        return rows -> join(cells(".*", change).apply(rows.subList(0, 1)), rows.subList(1, rows.size()));
    }

    private static Form numbers(String pattern, Locale locale) {
        DecimalFormat format = new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(locale));
        Form form = cells(NUMBER, text -> format.format(new BigDecimal(text)));
        return rows -> join(rows.subList(0, 1), form.apply(rows.subList(1, rows.size())));
    }

    private static Saving csv(String separator, String lineEnd, Charset charset, UnaryOperator<String> finish) {
        return (tables, folder) -> {
            for (Map.Entry<String, List<List<String>>> table : tables.entrySet()) {
                String text = table.getValue().stream()
                        .map(row -> row.stream()
                                .map(cell -> cell.contains(separator) || cell.contains("\"")
                                        ? '"' + cell.replace("\"", "\"\"") + '"'
                                        : cell)
                                .collect(Collectors.joining(separator)))
                        .collect(Collectors.joining(lineEnd));
                Files.writeString(folder.resolve(table.getKey() + ".csv"), finish.apply(text), charset);
            }
            return folder;
        };
    }

    private static Path workbook(Map<String, List<List<String>>> tables, Path folder) throws IOException {
        Path file = folder.resolve("Plan 2027.XLSX");
        try (OutputStream stream = Files.newOutputStream(file);
                Workbook book = new Workbook(stream, "test", "1.0")) {
            book.newWorksheet("Read me").value(0, 0, "Figures as of March");
            tables.forEach((name, rows) -> {
                Worksheet sheet = book.newWorksheet(name.toUpperCase(Locale.ROOT));
                for (int row = 0; row < rows.size(); row++) {
                    for (int column = 0; column < rows.get(row).size(); column++) {
                        put(sheet, row, column, rows.get(row).get(column));
                    }
                }
            });
        }
        return file;
    }

    private static void put(Worksheet sheet, int row, int column, String cell) {
        if (cell.matches(NUMBER)) {
            sheet.value(row, column, new BigDecimal(cell));
        } else if (cell.matches(DATE)) {
            sheet.value(row, column, LocalDate.parse(cell));
            sheet.style(row, column).format("dd/mm/yy").set();
        } else if (!cell.isEmpty()) {
            sheet.value(row, column, cell);
        }
    }
}

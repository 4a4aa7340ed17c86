package dev.headstart.benchmark.tables;

import dev.headstart.files.TableFiles;
import dev.headstart.files.table.Sheet;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A year of order lines, saved in three ways. */
final class OrderLines {
    private static final int LINES = 1_000_000;
    private static final int ITEMS = 5_000;
    private static final LocalDate START = LocalDate.of(2027, 1, 4);

    private record Line(String order, int item, int day, BigDecimal quantity) {}

    private OrderLines() {}

    private static Stream<Line> lines() {
        SplittableRandom random = new SplittableRandom(1);
        return IntStream.range(0, LINES)
                .mapToObj(line -> new Line(
                        "SO-" + line,
                        random.nextInt(ITEMS),
                        random.nextInt(364),
                        BigDecimal.valueOf(random.nextInt(1, 20_000), 1)));
    }

    /** A sum that changes when a quantity lands on another item or week. */
    static BigDecimal checksum() {
        return lines().map(line -> weighted(line.quantity(), line.item(), line.day() / 7))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    static BigDecimal weighted(BigDecimal quantity, int item, int week) {
        return quantity.multiply(BigDecimal.valueOf(1 + 52L * item + week));
    }

    static void write(Path clean, Path untidy, Path workbook) throws IOException {
        Sheet settings = Sheet.named("settings", "setting", "value")
                .row("order cost", 500)
                .row("periods", 52)
                .row("start date", START)
                .row("period length", "week");
        Sheet items = Sheet.named("items", "item", "holding cost");
        IntStream.range(0, ITEMS).forEach(item -> items.row("pièce " + item, 1));
        Sheet demand = Sheet.named("demand", "order", "item", "due date", "quantity");
        lines().forEach(line ->
                demand.row(line.order(), "pièce " + line.item(), START.plusDays(line.day()), line.quantity()));
        TableFiles.write(List.of(settings, items, demand), clean);
        TableFiles.write(
                List.of(
                        Sheet.named("settings", "setting", "value")
                                .row("order cost", 500)
                                .row("period length", "week"),
                        items),
                untidy);
        writeUntidy(untidy.resolve("demand.csv"));
        TableFiles.write(List.of(settings, items, demand), workbook);
    }

    private static void writeUntidy(Path file) throws IOException {
        DateTimeFormatter dayFirst = DateTimeFormatter.ofPattern("dd/MM/yyyy", Locale.ROOT);
        BigDecimal total = BigDecimal.ZERO;
        try (Writer out = Files.newBufferedWriter(file, Charset.forName("windows-1252"))) {
            out.write("Open orders\r\n\r\nORDER;QTY;SKU;DELIVERY DATE\r\n");
            for (Line line : lines().toList()) {
                total = total.add(line.quantity());
                out.write(line.order() + ";" + line.quantity().toString().replace('.', ',') + ";pièce " + line.item()
                        + ";" + START.plusDays(line.day()).format(dayFirst) + "\r\n");
            }
            out.write("Total;" + total.toString().replace('.', ',') + ";;\r\n");
        }
    }

    /** A workbook of a few megabytes whose texts inflate to a gigabyte. */
    static void writeInflating(Path file) throws IOException {
        byte[] megabyte = "<si><t>ab</t></si>".repeat(58_255).getBytes(StandardCharsets.UTF_8);
        try (OutputStream stream = Files.newOutputStream(file);
                ZipOutputStream zip = new ZipOutputStream(stream)) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            for (int block = 0; block < 1024; block++) {
                zip.write(megabyte);
            }
        }
    }
}

package dev.headstart.benchmark.tables;

import dev.headstart.benchmark.FreshJvm;
import dev.headstart.benchmark.Table;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;

/** The benchmark {@code tables}: a million order lines in 512 MiB, and a workbook that must be refused in 256 MiB. */
public final class Main {
    private Main() {}

    /** Takes a folder for the files, which are made unless they are there. */
    public static void main(String[] arguments) throws IOException {
        if (arguments.length != 1) {
            throw new IllegalArgumentException("Name a folder for 120 MB of files.");
        }
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        Path clean = folder.resolve("clean");
        Path untidy = folder.resolve("untidy");
        Path workbook = folder.resolve("orders.xlsx");
        Path inflating = folder.resolve("inflating.xlsx");
        if (!Files.exists(workbook)) {
            OrderLines.writeInflating(inflating);
            OrderLines.write(clean, untidy, workbook);
        }
        Table table = Table.titled(
                "1,000,000 order lines in a 512 MiB heap", "saved as", "Headstart", "the parser alone", "target");
        BigDecimal checksum = OrderLines.checksum();
        row(table, "clean CSV", clean, ",", checksum);
        row(table, "untidy CSV", untidy, ";", checksum);
        row(table, "XLSX", workbook, "none", checksum);
        String[] refusal = run("256m", inflating.toString());
        boolean isNamed = refusal[1].startsWith(inflating + ": The workbook inflates");
        Table.titled("A workbook that inflates to 1 GiB, in a 256 MiB heap", "refused after", "target")
                .row(seconds(refusal), Table.target("by name", isNamed));
    }

    private static void row(Table table, String name, Path path, String separator, BigDecimal checksum) {
        String[] ours = run("512m", path.toString());
        boolean isRight = new BigDecimal(ours[1]).compareTo(checksum) == 0;
        table.row(
                name,
                seconds(ours),
                seconds(run("512m", path.toString(), separator)),
                Table.target("read exactly", isRight));
    }

    private static String[] run(String heap, String... arguments) {
        return FreshJvm.lastLine(heap, TimedRead.class, arguments).split(" ", 2);
    }

    private static String seconds(String[] run) {
        return Table.decimal(Double.parseDouble(run[0]), 1) + " s";
    }
}

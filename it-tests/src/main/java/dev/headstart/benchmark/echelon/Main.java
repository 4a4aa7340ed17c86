package dev.headstart.benchmark.echelon;

import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.benchmark.BestKnown;
import dev.headstart.benchmark.Table;
import dev.headstart.files.ProblemFiles;
import dev.headstart.replenishment.warehouse.WarehouseRetailer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Run as {@code it-tests/benchmark echelon DATA_DIR [public] [generated] [mip]}. The last is not run unless named. */
public final class Main {
    private Main() {}

    /** Prints the tables. */
    public static void main(String[] arguments) throws IOException {
        if (arguments.length == 0) {
            throw new IllegalArgumentException("Usage: it-tests/benchmark echelon DATA_DIR [public] [generated] [mip]");
        }
        Path data = Path.of(arguments[0]);
        List<String> sections =
                arguments.length > 1 ? List.of(arguments).subList(1, arguments.length) : List.of("public", "generated");
        for (String section : sections) {
            switch (section) {
                case "public" -> published(data);
                case "generated" -> generated();
                case "mip" -> againstMip(data);
                default -> throw new IllegalArgumentException("There is no section \"" + section + "\".");
            }
        }
    }

    private static List<Path> files(Path data) throws IOException {
        try (Stream<Path> files = Files.list(data.resolve("owmr"))) {
            return files.filter(file -> file.toString().endsWith(".dat"))
                    .sorted()
                    .toList();
        }
    }

    /** Where no optimum is published, the proven bound stands in for it, which can only overstate the excess. */
    private static void published(Path data) throws IOException {
        Map<Path, BestKnown> known = BestKnown.of(data, "owmr").stream()
                .collect(Collectors.toMap(row -> row.file().getFileName(), row -> row));
        Table table = Table.titled(
                "Public instances at 2 s", "instance", "cost", "above published", "certified gap", "seconds");
        List<Path> files = files(data);
        double excess = 0;
        double gap = 0;
        for (Path file : files) {
            ColdSolve.Figures figures = ColdSolve.of(file.toString(), 2);
            BestKnown optimum = known.get(file.getFileName());
            if (optimum != null && optimum.refutes(figures.bound())) {
                throw new IllegalStateException("The bound for " + file + " is above the published optimum.");
            }
            excess += (optimum == null ? figures.cost() / figures.bound() - 1 : optimum.excess(figures.cost()))
                    / files.size();
            gap += figures.gap() / files.size();
            table.row(
                    file.getFileName(),
                    Table.decimal(figures.cost(), 2),
                    optimum == null ? "" : Table.percent(optimum.excess(figures.cost())),
                    Table.percent(figures.gap()),
                    Table.decimal(figures.seconds(), 2));
        }
        table.row("mean", "", Table.percent(excess), Table.percent(gap), "");
        table.row("target", "", Table.target("0.1%", excess <= 0.001), Table.target("0.5%", gap <= 0.005), "");
    }

    private static void generated() {
        Table table = Table.titled(
                "Generated instances", "instance", "limit", "certified gap", "saving over each alone", "seconds");
        for (int interval : new int[] {3, 8}) {
            row(table, "1 warehouse x 100 x 52, an order every " + interval, "warehouse,100,52," + interval, 2);
        }
        row(table, "1 warehouse x 1,000 x 104, an order every 4", "warehouse,1000,104,4", 0);
        row(table, "10 warehouses x 60 x 24", "distribution,10,60,24,0", 2);
        row(table, "10 warehouses x 60 x 24, retailers pay", "distribution,10,60,24,1", 2);
        row(table, "30 warehouses x 500 x 52", "distribution,30,500,52,0", 0);
        row(table, "30 warehouses x 500 x 52, retailers pay", "distribution,30,500,52,1", 0);
    }

    private static void row(Table table, String label, String instance, int seconds) {
        ColdSolve.Figures figures = ColdSolve.of(instance, seconds);
        table.row(
                label,
                seconds == 0 ? "none" : seconds + " s",
                Table.percent(figures.gap()),
                Table.decimal(100 * (1 - figures.cost() / figures.alone()), 1) + "%",
                Table.decimal(figures.seconds(), 2));
    }

    private static void againstMip(Path data) throws IOException {
        Table table = Table.titled("Against a MIP", "instance", "cost", "MIP", "above it");
        for (Path file : files(data)) {
            WarehouseRetailer problem = (WarehouseRetailer) ProblemFiles.load().read(file);
            double cost = Headstart.load()
                    .solve(problem, Options.defaults().threads(1))
                    .orElseThrow()
                    .certificate()
                    .cost();
            double optimum = WindowMip.lowerBound(problem);
            table.row(
                    file.getFileName(),
                    Table.decimal(cost, 2),
                    Table.decimal(optimum, 2),
                    Table.percent(cost / optimum - 1));
        }
    }
}

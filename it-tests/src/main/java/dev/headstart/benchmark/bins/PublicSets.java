package dev.headstart.benchmark.bins;

import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.benchmark.BestKnown;
import dev.headstart.benchmark.SideBySide;
import dev.headstart.benchmark.Table;
import dev.headstart.files.ProblemFiles;
import dev.headstart.packing.bins.BinPacking;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** Plans and bounds on the public instances, beside their published values and beside first fit decreasing. */
final class PublicSets {
    private static final int SECONDS = 10;

    private record Row(BestKnown known, Solved solved, double firstFit) {
        double cost() {
            return solved.certificate().cost();
        }

        boolean isProven() {
            return solved.certificate().isOptimal();
        }
    }

    private record Cloud(String name, String suffix, int seconds, double target) {}

    private PublicSets() {}

    private static BinPacking read(Path file) {
        return (BinPacking) ProblemFiles.load().read(file);
    }

    private static Solved solve(BinPacking problem, int seconds) {
        return Solved.of(problem, Options.defaults().timeLimit(Duration.ofSeconds(seconds)));
    }

    /** Infinite if first fit overruns the supply. */
    private static double firstFit(BinPacking problem) {
        return Headstart.load()
                .solve(problem, Options.defaults().algorithm("vector-bin-ffd"))
                .solution()
                .map(solution -> solution.certificate().cost())
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static List<Row> solve(List<BestKnown> instances) {
        return SideBySide.run(instances, known -> {
            BinPacking problem = read(known.file());
            Row row = new Row(known, solve(problem, SECONDS), firstFit(problem));
            if (known.refutes(row.solved().certificate().bound()) || (known.optimal() && row.cost() < known.value())) {
                throw new IllegalStateException(known.name() + " contradicts its published value: " + row);
            }
            return row;
        });
    }

    private static long count(List<Row> rows, Predicate<Row> condition) {
        return rows.stream().filter(condition).count();
    }

    private static double mean(List<Row> rows, ToDoubleFunction<Row> figure) {
        return rows.stream().mapToDouble(figure).average().orElseThrow();
    }

    private static double most(List<Row> rows, ToDoubleFunction<Row> figure) {
        return rows.stream().mapToDouble(figure).max().orElseThrow();
    }

    static void oneDimension(Path data) {
        Table table = Table.titled(
                "One dimension, 10 s",
                "family",
                "instances",
                "first fit optimal",
                "optimal",
                "proven",
                "target",
                "most bins above",
                "target",
                "mean s",
                "longest s");
        for (String family : List.of("falkenauer", "scholl", "schwerin", "waescher", "hard28")) {
            List<Row> rows = solve(BestKnown.of(data, "bpp-" + family));
            long proven = count(rows, Row::isProven);
            double above = most(rows, row -> row.cost() - row.known().value());
            boolean hasTarget = !family.equals("waescher") && !family.equals("hard28");
            table.row(
                    family,
                    rows.size(),
                    count(rows, row -> row.firstFit() == row.known().value()),
                    count(rows, row -> row.cost() == row.known().value()),
                    proven,
                    hasTarget ? Table.target("95%", proven >= 0.95 * rows.size()) : "none",
                    (long) above,
                    Table.target("1", above <= 1),
                    Table.decimal(mean(rows, row -> row.solved().seconds()), 3),
                    Table.decimal(most(rows, row -> row.solved().seconds()), 2));
        }
    }

    static void vector(Path data, List<Integer> dimensions) {
        Table table = Table.titled(
                "vector-panigrahy, 10 s",
                "dimensions",
                "instances",
                "first fit above best known",
                "above best known",
                "target",
                "better",
                "worse",
                "proven",
                "certified gap",
                "target",
                "longest s");
        List<Row> all = new ArrayList<>();
        for (int count : dimensions) {
            List<Row> rows = solve(BestKnown.of(data, "vector-panigrahy").stream()
                    .filter(known -> known.name().matches("class[0-9]+_[0-9]+_" + count + "_.*"))
                    .toList());
            addVectorRow(table, count, rows);
            all.addAll(rows);
        }
        if (dimensions.size() > 1) {
            addVectorRow(table, "all", all);
        }
    }

    private static void addVectorRow(Table table, Object name, List<Row> rows) {
        double excess = mean(rows, row -> row.known().excess(row.cost()));
        double gap = mean(rows, row -> row.solved().certificate().gap());
        table.row(
                name,
                rows.size(),
                Table.percent(mean(rows, row -> row.known().excess(row.firstFit()))),
                Table.percent(excess),
                Table.target("1.5%", excess <= 0.015),
                count(rows, row -> row.cost() < row.known().value()),
                count(rows, row -> row.cost() > row.known().value()),
                count(rows, Row::isProven),
                Table.percent(gap),
                Table.target("3%", gap <= 0.03),
                Table.decimal(most(rows, row -> row.solved().seconds()), 2));
    }

    static void cloud(Path data) {
        Table table = Table.titled(
                "Cloud balancing", "instance", "limit s", "first fit", "cost", "bound", "certified gap", "target", "s");
        List<Cloud> clouds = List.of(
                new Cloud("400computers-1200processes", ".json.gz", 20, 0.01),
                new Cloud("100computers-300processes", ".json", SECONDS, 0.03),
                new Cloud("1600computers-4800processes", ".json.gz", SECONDS, 0),
                new Cloud("4computers-12processes", ".json", SECONDS, 0),
                new Cloud("3computers-9processes", ".json", SECONDS, 0),
                new Cloud("2computers-6processes", ".json", SECONDS, 0));
        SideBySide.run(clouds, cloud -> {
                    BinPacking problem = read(data.resolve("cloudbalancing").resolve(cloud.name() + cloud.suffix()));
                    Solved solved = solve(problem, cloud.seconds());
                    double firstFit = firstFit(problem);
                    double gap = solved.certificate().gap();
                    String target = Table.decimal(100 * cloud.target(), 0) + "%";
                    return new Object[] {
                        cloud.name(),
                        cloud.seconds(),
                        Double.isFinite(firstFit) ? Table.decimal(firstFit, 0) : "no plan",
                        Table.decimal(solved.certificate().cost(), 0),
                        Table.decimal(solved.certificate().bound(), 0),
                        Table.percent(gap),
                        cloud.target() == 0 ? "none" : Table.target(target, gap <= cloud.target()),
                        Table.decimal(solved.seconds(), 2)
                    };
                })
                .forEach(table::row);
    }
}

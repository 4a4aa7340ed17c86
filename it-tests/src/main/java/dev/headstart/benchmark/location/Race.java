package dev.headstart.benchmark.location;

import dev.headstart.benchmark.FreshJvm;
import dev.headstart.benchmark.Table;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;

/** Speed beside the MIP solvers, and memory. Every run has a fresh JVM and all the cores. */
final class Race {
    private static final String GAP = "0.01";
    private static final int MIP_SECONDS = 15;
    private static final int COLD_RUNS = 5;

    private Race() {}

    static void againstMips(Path data) {
        String file = data.resolve("orlib-cap").resolve("capa.txt.gz").toString();
        double ours = DoubleStream.generate(() -> field(FreshJvm.lastLine("1g", ColdRun.class, "file", file, GAP), 0))
                .limit(COLD_RUNS)
                .sorted()
                .toArray()[COLD_RUNS / 2];
        Table table =
                Table.titled("capa, uncapacitated, to a gap of 1%", "solver", "time", "times Headstart's", "target");
        table.row("Headstart", Table.decimal(ours, 2) + " s", "1", "");
        for (String solver : List.of("HIGHS", "SCIP", "SAT")) {
            double seconds = field(FreshJvm.lastLine("1g", MipRun.class, file, solver, GAP, "" + MIP_SECONDS), 0);
            String over = seconds > MIP_SECONDS ? "over " : "";
            double counted = Math.min(seconds, MIP_SECONDS);
            table.row(
                    solver.equals("SAT") ? "CP-SAT" : solver,
                    over + Table.decimal(counted, 2) + " s",
                    over + Table.decimal(counted / ours, 0),
                    Table.target("10", counted >= 10 * ours));
        }
    }

    static void inSmallHeap() {
        Table table =
                Table.titled("500 sites and 5,000 customers in a 256 MiB heap", "costs from", "time", "certified gap");
        for (String source : List.of("coordinates", "matrix")) {
            String line = FreshJvm.lastLine("256m", ColdRun.class, source);
            table.row(source, Table.decimal(field(line, 0), 2) + " s", Table.percent(field(line, 1)));
        }
    }

    private static double field(String line, int place) {
        return Double.parseDouble(line.split(" ", -1)[place]);
    }
}

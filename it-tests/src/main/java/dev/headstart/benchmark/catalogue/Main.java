package dev.headstart.benchmark.catalogue;

import dev.headstart.Headstart;
import dev.headstart.benchmark.Table;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Prints the page {@code docs/algorithms.md}. It needs no data. */
public final class Main {
    private static final int INSTANCES = 5;
    private static final String INTRODUCTION = """
            # The algorithms

            Every algorithm can be run alone: `headstart solve INPUT --algorithm ID`. One that does not fit says which
            precondition fails, and where, and `headstart algorithms INPUT` says that for all of them. Those marked ●
            take part in the default run. [Corrections](corrections.md) lists where we depart from the papers.

            - **Needs** are the preconditions. If only those after "factor:" fail, there is a plan but no guarantee.
            - **Guarantee** is the most that a plan can cost, as a multiple of the optimum. For a profit it is the
              least share of the optimum, both measured from the guarantee's shift.
            - **Mean** and **worst** are the plan's cost or profit over the best bound that any run in that table
              proved. The true ratio to the optimum is no further from 1.
            - **Bound** is the mean of the run's own bound over that best one.
            - **ms** is the median time of a solve, with its checks, on one thread of a JVM that is already running.

            Each table is measured on %d small seeded instances, which meet the preconditions of its algorithms. The
            pages under `benchmarks` have large instances and public data. This page was written on %d cores (%s) with
            Java %d, by:

                it-tests/benchmark catalogue > docs/algorithms.md
            """;

    private Main() {}

    /** Measures and prints everything. */
    public static void main(String[] arguments) {
        System.setOut(new PrintStream(System.out, true, StandardCharsets.UTF_8));
        Headstart headstart = Headstart.load();
        List<Entry> entries = Entry.all();
        System.out.print(INTRODUCTION.formatted(
                INSTANCES,
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("os.arch"),
                Runtime.version().feature()));
        String type = "";
        for (Scenario scenario : Scenario.values()) {
            if (!type.equals(scenario.instance(0).type().id())) {
                type = scenario.instance(0).type().id();
                System.out.println();
                System.out.println("## " + type);
            }
            print(
                    headstart,
                    scenario,
                    entries.stream()
                            .filter(entry -> entry.scenario() == scenario)
                            .toList());
        }
    }

    private static void print(Headstart headstart, Scenario scenario, List<Entry> entries) {
        Measurements measured = new Measurements(
                headstart, scenario, entries.stream().map(Entry::id).toList(), INSTANCES);
        Table table = Table.titled(
                scenario.title(), "algorithm", "needs", "guarantee", "source", "mean", "worst", "bound", "ms");
        for (Entry entry : entries) {
            boolean isDefault = headstart.algorithms().stream()
                    .anyMatch(algorithm -> algorithm.id().equals(entry.id())
                            && algorithm.role().inDefaultRun());
            row(
                    table,
                    measured.cells(entry.id()),
                    "`" + entry.id() + "`" + (isDefault ? " ●" : ""),
                    entry.needs(),
                    entry.guarantee().isEmpty() ? "none" : entry.guarantee(),
                    entry.source());
        }
        row(table, measured.cells(Measurements.DEFAULT_RUN), "the default run", "", "", "");
    }

    private static void row(Table table, List<String> figures, String... texts) {
        table.row(Stream.concat(Arrays.stream(texts), figures.stream()).toArray());
    }
}

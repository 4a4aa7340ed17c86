package dev.headstart.benchmark.continuous;

import dev.headstart.benchmark.FreshJvm;
import dev.headstart.benchmark.SideBySide;
import dev.headstart.benchmark.Table;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Usage: {@code it-tests/benchmark continuous DATA_DIR [pcb3038] [shapes]}. */
public final class Main {
    private static final List<String> OPENING_COSTS = List.of("300", "2000", "10000", "50000");

    /** Customers, dimension, power and the rough number of sites. */
    private static final List<String> SHAPES = List.of(
            "50000 2 1 200", "1000 2 1 20", "1000 2 2 20", "1000 2 3 20", "1000 3 1 20", "1000 5 2 20", "1000 20 2 20");

    private record Figures(double cost, double bound, int sites, double seconds) {
        static Figures of(String... arguments) {
            double[] numbers = Arrays.stream(
                            FreshJvm.lastLine("1g", ColdRun.class, arguments).split(" ", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            return new Figures(numbers[0], numbers[1], (int) numbers[2], numbers[3]);
        }

        String gap() {
            return Table.percent(1 - bound / cost);
        }
    }

    private Main() {}

    /** Runs the sections that are named, or all. */
    public static void main(String[] arguments) {
        if (arguments.length == 0) {
            throw new IllegalArgumentException("Usage: it-tests/benchmark continuous DATA_DIR [pcb3038] [shapes]");
        }
        List<String> sections = List.of(arguments).subList(1, arguments.length);
        if (sections.isEmpty() || sections.contains("pcb3038")) {
            againstCustomers(Path.of(arguments[0], "tsplib", "pcb3038.tsp").toString());
        }
        if (sections.isEmpty() || sections.contains("shapes")) {
            shapes();
        }
    }

    private static void againstCustomers(String file) {
        Table table = Table.titled(
                "pcb3038 in 1 GiB",
                "opening cost",
                "sites",
                "cost",
                "gap",
                "seconds",
                "on customers: cost",
                "bound",
                "seconds",
                "saving",
                "target");
        for (String cost : OPENING_COSTS) {
            List<Figures> pair =
                    SideBySide.run(List.of("anywhere", "customers"), where -> Figures.of(where, file, cost));
            Figures anywhere = pair.get(0);
            Figures onCustomers = pair.get(1);
            table.row(
                    cost,
                    anywhere.sites(),
                    Table.decimal(anywhere.cost(), 0),
                    anywhere.gap(),
                    Table.decimal(anywhere.seconds(), 1),
                    Table.decimal(onCustomers.cost(), 0),
                    Table.decimal(onCustomers.bound(), 0),
                    Table.decimal(onCustomers.seconds(), 1),
                    Table.percent(1 - anywhere.cost() / onCustomers.cost()),
                    Table.target("under that bound", anywhere.cost() <= onCustomers.bound()));
        }
    }

    private static void shapes() {
        Table table =
                Table.titled("Random towns in 1 GiB", "customers", "dimension", "power", "sites", "gap", "seconds");
        List<Figures> results = SideBySide.run(SHAPES, shape -> Figures.of(("towns " + shape).split(" ", -1)));
        for (int index = 0; index < SHAPES.size(); index++) {
            String[] words = SHAPES.get(index).split(" ", -1);
            Figures figures = results.get(index);
            table.row(
                    words[0], words[1], words[2], figures.sites(), figures.gap(), Table.decimal(figures.seconds(), 1));
        }
    }
}

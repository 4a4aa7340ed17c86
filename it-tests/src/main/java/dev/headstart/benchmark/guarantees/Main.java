package dev.headstart.benchmark.guarantees;

import dev.headstart.Certificate;
import dev.headstart.Guarantee;
import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.benchmark.BestKnown;
import dev.headstart.benchmark.FreshJvm;
import dev.headstart.benchmark.Table;
import dev.headstart.files.ProblemFiles;
import dev.headstart.problem.Problem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Usage: {@code it-tests/benchmark guarantees DATA_DIR [cold] [families]}. */
public final class Main {
    private static final List<String> COLD_RUNS = List.of(
            "ufl-jms coordinates 100 1000",
            "ufl-jms matrix 100 1000",
            "ufl-jms coordinates 500 5000",
            "ufl-jms matrix 500 5000",
            "ufl-myz coordinates 500 5000",
            "ufl-mettu-plaxton coordinates 500 5000",
            "ufl-cs-gamma coordinates 100 1000",
            "ftfl-primal-dual coordinates 500 5000",
            "ftfl-scaled-greedy coordinates 500 5000",
            "ftfl-lp-rounding coordinates 100 1000",
            "cfl-single-demand coordinates 500 1",
            "cfl-primal-dual coordinates 100 1000",
            "cfl-lss coordinates 40 200",
            "cfl-tree-rounding tree 40 200",
            "cfl-tree-multicommodity tree 40 200");

    private static final List<String> FAMILIES = List.of(
            "orlib-cap orlib-uncap",
            "galvao-raggi ufllib",
            "kochetov-euclid ufllib",
            "bilde-krarup ufllib",
            "koerkel-ghosh ufllib");

    private static final List<String> GREEDY = List.of("ufl-jms", "ufl-myz", "ufl-mettu-plaxton");

    private Main() {}

    /** Runs the sections that are named, or all. */
    public static void main(String[] arguments) {
        if (arguments.length == 0) {
            throw new IllegalArgumentException("Usage: it-tests/benchmark guarantees DATA_DIR [cold] [families]");
        }
        List<String> sections = List.of(arguments).subList(1, arguments.length);
        if (sections.isEmpty() || sections.contains("cold")) {
            coldRuns();
        }
        if (sections.isEmpty() || sections.contains("families")) {
            families(Path.of(arguments[0]));
        }
    }

    private static void coldRuns() {
        Table table = Table.titled(
                "One solve in a new JVM with 256 MiB",
                "algorithm",
                "costs",
                "sites x customers",
                "ms",
                "cost / own bound",
                "guarantee");
        for (String run : COLD_RUNS) {
            String[] words = run.split(" ", -1);
            table.row(
                    "`" + words[0] + "`",
                    words[1],
                    words[2] + " x " + words[3],
                    FreshJvm.lastLine("256m", ColdRun.class, words));
        }
    }

    private static void families(Path data) {
        List<String> columns = new ArrayList<>(List.of("family", "instances", "with a factor"));
        GREEDY.forEach(algorithm -> columns.add("`" + algorithm + "`"));
        columns.add("false claims");
        Table table = Table.titled("Mean cost above the best known", columns.toArray(String[]::new));
        for (String family : FAMILIES) {
            String[] words = family.split(" ", -1);
            table.row(row(data, words[0], words[1]).toArray());
        }
    }

    private static List<Object> row(Path data, String family, String format) {
        Headstart headstart = Headstart.load();
        ProblemFiles files = ProblemFiles.load();
        List<BestKnown> instances = BestKnown.of(data, family).stream()
                .filter(known -> known.problem().equals("uncapacitated"))
                .toList();
        double[] excess = new double[GREEDY.size()];
        int withFactor = 0;
        int falseClaims = 0;
        for (BestKnown known : instances) {
            Problem<?> problem = files.read(known.file(), format);
            for (int index = 0; index < excess.length; index++) {
                Certificate certificate = headstart
                        .solve(problem, Options.defaults().algorithm(GREEDY.get(index)))
                        .orElseThrow()
                        .certificate();
                excess[index] += known.excess(certificate.cost()) / instances.size();
                double factor = certificate.guarantee().map(Guarantee::factor).orElse(Double.POSITIVE_INFINITY);
                withFactor += index == 0 && Double.isFinite(factor) ? 1 : 0;
                falseClaims +=
                        known.refutes(certificate.bound()) || certificate.cost() > factor * known.value() ? 1 : 0;
            }
        }
        List<Object> cells = new ArrayList<>(List.of(family, instances.size(), withFactor));
        for (double mean : excess) {
            cells.add(Table.percent(mean));
        }
        cells.add(falseClaims);
        return cells;
    }
}

package dev.headstart.benchmark.circles;

import dev.headstart.Certificate;
import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.benchmark.SideBySide;
import dev.headstart.benchmark.Table;
import dev.headstart.files.ProblemFiles;
import dev.headstart.packing.circles.CirclePacking;
import dev.headstart.packing.circles.Layout;
import dev.headstart.problem.Checker;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** {@code it-tests/benchmark circles DATA_DIR [square] [strips] [bins] [scaling]}. Every solve has one thread. */
public final class Main {
    private static final List<String> SECTIONS = List.of("square", "strips", "bins", "scaling");
    private static final Options DEFAULT = Options.defaults().threads(1);
    private static final Options TIMED = DEFAULT.timeLimit(Duration.ofSeconds(10));
    private static final long SEED = 2024;
    private static final List<Radii> MIXED =
            Arrays.stream(Radii.values()).filter(radii -> radii != Radii.EQUAL).toList();

    private final Headstart headstart = Headstart.load();
    private final ProblemFiles files = ProblemFiles.load();

    private record Solved(Outcome<Layout> outcome, double density) {
        Certificate certificate() {
            return outcome.orElseThrow().certificate();
        }

        double seconds() {
            return (double) outcome.elapsed().toNanos() / 1e9;
        }

        String full() {
            return Table.decimal(100 * density, 1) + "%";
        }
    }

    private record Generated(Radii radii, int count) {}

    private Main() {}

    /** Runs the named sections, or all. */
    public static void main(String[] arguments) {
        List<String> named = Arrays.stream(arguments).skip(1).toList();
        if (arguments.length == 0 || !SECTIONS.containsAll(named)) {
            System.err.println("Usage: it-tests/benchmark circles DATA_DIR [SECTION...], with sections " + SECTIONS);
            System.exit(2);
        }
        Main main = new Main();
        for (String section : named.isEmpty() ? SECTIONS : named) {
            switch (section) {
                case "square" -> main.square(SquareRecord.read(Path.of(arguments[0])));
                case "strips" -> main.strips();
                case "bins" -> main.bins();
                default -> main.scaling();
            }
        }
    }

    private Solved solve(CirclePacking problem, Options options) {
        Outcome<Layout> outcome = headstart.solve(problem, options);
        if (!outcome.failures().isEmpty()) {
            throw new IllegalStateException(outcome.failures().get(0).message());
        }
        return new Solved(
                outcome,
                Radii.density(problem, outcome.orElseThrow().certificate().cost()));
    }

    /** As {@link #solve}, and the solution must verify after it has been written as JSON and read back. */
    private Solved solveAndVerify(CirclePacking problem, Options options) {
        Solved solved = solve(problem, options);
        if (!files.verifyJson(problem, files.toJson(problem, solved.outcome())).isValid()) {
            throw new IllegalStateException("A saved solution does not verify: " + solved.outcome());
        }
        return solved;
    }

    private void square(List<SquareRecord> records) {
        Table table = Table.titled(
                "Equal circles in a square, 10 s each",
                "share of the record radius",
                "n",
                "in one bin",
                "target",
                "slowest of those");
        for (String share : List.of("0.99", "0.999")) {
            for (boolean large : new boolean[] {false, true}) {
                List<SquareRecord> part = records.stream()
                        .filter(row -> (row.count() > 70) == large)
                        .toList();
                if (part.isEmpty()) {
                    continue;
                }
                List<Solved> fitted = SideBySide.run(part, row -> solveAndVerify(row.at(share), TIMED)).stream()
                        .filter(solved -> solved.certificate().cost() == 1)
                        .toList();
                table.row(
                        share,
                        part.get(0).count() + " to " + part.get(part.size() - 1).count(),
                        fitted.size() + " of " + part.size(),
                        share.equals("0.99") ? Table.target("80%", fitted.size() >= 0.8 * part.size()) : "none",
                        Table.decimal(
                                        fitted.stream()
                                                .mapToDouble(Solved::seconds)
                                                .max()
                                                .orElse(0),
                                        2) + " s");
            }
        }
    }

    private void strips() {
        List<Generated> cases = new ArrayList<>();
        MIXED.forEach(radii -> IntStream.of(30, 60, 100).forEach(count -> cases.add(new Generated(radii, count))));
        List<Solved> results =
                SideBySide.run(cases, one -> solveAndVerify(one.radii().strip(one.count(), SEED), TIMED));
        Table table = Table.titled(
                "Strips of mixed circles, 10 s each",
                "radii",
                "circles",
                "shelves",
                "greedy",
                "full",
                "target",
                "certified gap");
        for (int index = 0; index < cases.size(); index++) {
            Generated one = cases.get(index);
            CirclePacking problem = one.radii().strip(one.count(), SEED);
            Solved solved = results.get(index);
            table.row(
                    one.radii().title,
                    one.count(),
                    solve(problem, DEFAULT.algorithm("circle-strip-nfdh")).full(),
                    solve(problem, DEFAULT.algorithm("circle-greedy")).full(),
                    solved.full(),
                    Table.target("80%", solved.density() >= 0.8),
                    Table.decimal(100 * solved.certificate().gap(), 1) + "%");
        }
    }

    private void bins() {
        List<String> algorithms =
                List.of("circle-bin-nfdh", "circle-bin-split", "circle-greedy", "circle-bin-configurations");
        Table table = Table.titled(
                "Bins for 500 circles, in squares of side 4",
                "radii",
                "shelves",
                "split",
                "greedy",
                "configurations",
                "default run",
                "bound",
                "time");
        SideBySide.run(MIXED, radii -> {
                    CirclePacking problem = radii.bins(500, SEED, 4, 4);
                    List<Object> row = new ArrayList<>(List.of(radii.title));
                    algorithms.forEach(id -> row.add((int)
                            solve(problem, DEFAULT.algorithm(id)).certificate().cost()));
                    Solved solved = solveAndVerify(problem, DEFAULT);
                    row.add((int) solved.certificate().cost());
                    row.add((int) solved.certificate().bound());
                    row.add(Table.decimal(solved.seconds(), 1) + " s");
                    return row.toArray();
                })
                .forEach(table::row);
    }

    private void scaling() {
        Table table = Table.titled(
                "Packing and checking many circles",
                "problem",
                "n = 5,000",
                "20,000",
                "80,000",
                "exponent",
                "target",
                "check alone at 20,000",
                "full at 20,000",
                "default run at 20,000");
        List<IntFunction<CirclePacking>> families = List.of(
                count -> Radii.UNIFORM.strip(count, SEED),
                count -> Radii.LOG_UNIFORM.strip(count, SEED),
                count -> Radii.FOUR_SIZES.bins(count, SEED, 12, 8),
                count -> Radii.UNIFORM_WIDE.bins(count, SEED, 12, 8));
        List<String> titles = List.of(
                "strip, " + Radii.UNIFORM.title,
                "strip, " + Radii.LOG_UNIFORM.title,
                "bins of 12 x 8, " + Radii.FOUR_SIZES.title,
                "bins of 12 x 8, " + Radii.UNIFORM_WIDE.title);
        List<Solved> defaults = SideBySide.run(families, family -> solveAndVerify(family.apply(20_000), DEFAULT));
        for (int index = 0; index < families.size(); index++) {
            IntFunction<CirclePacking> family = families.get(index);
            List<Solved> sizes = IntStream.of(5_000, 20_000, 80_000)
                    .mapToObj(count -> solve(family.apply(count), DEFAULT.algorithm("circle-greedy")))
                    .toList();
            Checker<Layout> checker = CirclePacking.TYPE.checker(family.apply(20_000));
            long began = System.nanoTime();
            boolean feasible = checker.evaluate(
                            sizes.get(1).outcome().orElseThrow().plan())
                    .isFeasible();
            double checking = (double) (System.nanoTime() - began) / 1e9;
            double exponent = Math.log(sizes.get(2).seconds() / sizes.get(0).seconds()) / Math.log(16);
            table.row(
                    titles.get(index),
                    Table.decimal(sizes.get(0).seconds(), 2) + " s",
                    Table.decimal(sizes.get(1).seconds(), 2) + " s",
                    Table.decimal(sizes.get(2).seconds(), 2) + " s",
                    Table.decimal(exponent, 2),
                    Table.target("1.25", feasible && exponent <= 1.25),
                    Table.decimal(checking, 2) + " s",
                    sizes.get(1).full(),
                    defaults.get(index).full() + " in "
                            + Table.decimal(defaults.get(index).seconds(), 1) + " s");
        }
    }
}

package dev.headstart.benchmark.replenishment;

import dev.headstart.Certificate;
import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.benchmark.SideBySide;
import dev.headstart.benchmark.Table;
import dev.headstart.replenishment.joint.JointReplenishment;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Cost and certified gap at 2 s on 30 items over 48 months, against the MIP. Where the MIP does not prove its optimum,
 * the excess is measured from the better of its bound and that of a Headstart run of equal length, so it is overstated.
 *
 * <p>If HEADSTART_MIP_RESULTS names a folder, the MIP's results are kept there and used again.
 */
final class Quality {
    private static final int FIRST_SEED = 100;
    private static final int INSTANCES = 6;
    private static final Duration MIP_LIMIT = Duration.ofSeconds(20);

    private record Row(Certificate ours, double provenBound, StrongMip.Result mip) {
        double aboveOptimum() {
            return ours.cost() / Math.max(provenBound, mip.bound()) - 1;
        }
    }

    private Quality() {}

    static void report(Path data) {
        Table table = Table.titled(
                "30 items x 48 months at 2 s",
                "set",
                "above the optimum, at most",
                "target",
                "certified gap",
                "target",
                "MIP proved",
                "above the MIP's best plan",
                "MIP's own gap");
        report(table, data, Instances.Rules.PLAIN, "demand and costs", 0.0005, 0.003);
        report(table, data, Instances.Rules.TERMS, "packs, minimums, lead times", 0.005, 0.03);
        report(table, data, Instances.Rules.TRUCK, "truck capacity", 0.005, 0.03);
    }

    private static void report(Table table, Path data, Instances.Rules rules, String name, double excess, double gap) {
        List<Integer> seeds =
                IntStream.range(FIRST_SEED, FIRST_SEED + INSTANCES).boxed().toList();
        Headstart headstart = Headstart.load();
        Options options = Options.defaults().threads(1).timeLimit(Duration.ofSeconds(2));
        List<Certificate> ours = SideBySide.run(
                seeds,
                seed -> headstart
                        .solve(Instances.of(data, rules, 30, 48, seed), options)
                        .orElseThrow()
                        .certificate());
        Options patient = options.timeLimit(MIP_LIMIT).stopAtGap(excess / 10);
        List<Double> bounds = SideBySide.run(seeds, seed -> {
            double longer = headstart
                    .solve(Instances.of(data, rules, 30, 48, seed), patient)
                    .bound()
                    .orElseThrow();
            return Math.max(longer, ours.get(seed - FIRST_SEED).bound());
        });
        List<Row> rows = new ArrayList<>();
        for (int seed : seeds) {
            Row row = new Row(
                    ours.get(seed - FIRST_SEED),
                    bounds.get(seed - FIRST_SEED),
                    mip(Instances.of(data, rules, 30, 48, seed), rules + "-" + seed));
            if (row.provenBound > row.mip.cost() * (1 + 1e-6) || row.mip.bound() > row.ours.cost() * (1 + 1e-6)) {
                throw new IllegalStateException(
                        "Headstart and the MIP contradict each other on seed " + seed + ": " + row);
            }
            rows.add(row);
        }
        List<Row> withPlan =
                rows.stream().filter(row -> Double.isFinite(row.mip.cost())).toList();
        double above = mean(rows, Row::aboveOptimum);
        double certified = mean(rows, row -> row.ours.gap());
        table.row(
                name,
                Table.percent(above),
                Table.target(Table.decimal(100 * excess, 2) + "%", above <= excess),
                Table.percent(certified),
                Table.target(Table.decimal(100 * gap, 1) + "%", certified <= gap),
                rows.stream().filter(row -> row.mip.isProven()).count() + " of " + rows.size(),
                Table.percent(mean(withPlan, row -> row.ours.cost() / row.mip.cost() - 1))
                        + (withPlan.size() < rows.size() ? " on the " + withPlan.size() + " with a plan" : ""),
                Table.percent(mean(withPlan, row -> 1 - row.mip.bound() / row.mip.cost())));
    }

    private static double mean(List<Row> rows, ToDoubleFunction<Row> figure) {
        return rows.stream().mapToDouble(figure).average().orElse(Double.NaN);
    }

    static StrongMip.Result mip(JointReplenishment problem, String name) {
        String folder = System.getenv("HEADSTART_MIP_RESULTS");
        if (folder == null) {
            return StrongMip.solve(problem, "SCIP", 1e-6, MIP_LIMIT);
        }
        try {
            Path file = Files.createDirectories(Path.of(folder)).resolve(name + ".txt");
            if (!Files.exists(file)) {
                StrongMip.Result result = StrongMip.solve(problem, "SCIP", 1e-6, MIP_LIMIT);
                Files.writeString(file, result.cost() + "\n" + result.bound() + "\n" + result.seconds() + "\n");
            }
            double[] kept = Files.readAllLines(file).stream()
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            return new StrongMip.Result(kept[0], kept[1], kept[2]);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

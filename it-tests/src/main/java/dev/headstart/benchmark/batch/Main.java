package dev.headstart.benchmark.batch;

import dev.headstart.benchmark.FreshJvm;
import dev.headstart.benchmark.SideBySide;
import dev.headstart.benchmark.Table;
import dev.headstart.benchmark.replenishment.Histories;
import dev.headstart.benchmark.replenishment.Instances;
import dev.headstart.benchmark.replenishment.StrongMip;
import dev.headstart.files.ProblemFiles;
import dev.headstart.files.spi.TextFile;
import dev.headstart.files.spi.Value;
import dev.headstart.replenishment.joint.JointReplenishment;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The benchmark {@code batch}: the rate of the batch command beside that of a MIP solver on each core. */
public final class Main {
    private static final int SUPPLIERS = 5_000;
    private static final int MIP_SAMPLE = 16;
    private static final Duration MIP_LIMIT = Duration.ofSeconds(10);

    /** Each side's gap target. Headstart has none in its default run, where the MIP has the solvers' usual one. */
    private enum Aim {
        ONE_PERCENT("1%", 0.01),
        DEFAULT("default", 1e-4);

        final String label;
        final double mipGap;

        Aim(String label, double mipGap) {
            this.label = label;
            this.mipGap = mipGap;
        }
    }

    private final List<Histories> histories;

    private Main(Path data) {
        histories = List.of(Histories.read(data, "hospital"), Histories.read(data, "carparts"));
    }

    /** Takes the folder of public data. */
    public static void main(String[] arguments) throws IOException {
        if (arguments.length != 1) {
            throw new IllegalArgumentException("Give the data folder.");
        }
        Path problems = Files.createTempFile("suppliers", ".jsonl");
        Path solutions = Files.createTempFile("solutions", ".jsonl");
        try {
            new Main(Path.of(arguments[0])).run(problems, solutions);
        } finally {
            Files.delete(problems);
            Files.delete(solutions);
        }
    }

    private JointReplenishment supplier(int number) {
        return Instances.of(histories.get(number % 2), Instances.Rules.PLAIN, 20, 48, 1_000 + number);
    }

    private void run(Path problems, Path solutions) throws IOException {
        ProblemFiles files = ProblemFiles.load();
        try (Writer lines = Files.newBufferedWriter(problems)) {
            for (int number = 0; number < SUPPLIERS; number++) {
                lines.append(files.toJson(supplier(number)).replace("\n", "")).append('\n');
            }
        }
        Table table = Table.titled(
                "5,000 suppliers x 20 items x 48 months, in problems a second",
                "gap target",
                "Headstart",
                "its mean gap",
                "its worst gap",
                "HiGHS",
                "SCIP",
                "times the better",
                "target");
        for (Aim aim : Aim.values()) {
            double ours = rate(aim, problems, solutions);
            DoubleSummaryStatistics gaps = gaps(solutions);
            double highs = mipRate("HIGHS", aim);
            double scip = mipRate("SCIP", aim);
            double ratio = ours / Math.max(highs, scip);
            table.row(
                    aim.label,
                    Table.decimal(ours, 0),
                    Table.percent(gaps.getAverage()),
                    Table.percent(gaps.getMax()),
                    Table.decimal(highs, 2),
                    Table.decimal(scip, 2),
                    Table.decimal(ratio, 0),
                    Table.target("100", ratio >= 100));
        }
    }

    /** Times the whole process, with its start, reading and writing. */
    private static double rate(Aim aim, Path problems, Path solutions) {
        List<String> command = new ArrayList<>(List.of("batch", problems.toString(), "--output", solutions.toString()));
        if (aim != Aim.DEFAULT) {
            command.addAll(List.of("--gap", aim.label));
        }
        long start = System.nanoTime();
        FreshJvm.lastLine("512m", dev.headstart.cli.Main.class, command.toArray(String[]::new));
        return SUPPLIERS / ((System.nanoTime() - start) / 1e9);
    }

    private static DoubleSummaryStatistics gaps(Path solutions) throws IOException {
        try (Stream<String> lines = Files.lines(solutions)) {
            DoubleSummaryStatistics gaps = lines.map(
                            line -> TextFile.of("", line).json())
                    .map(solution -> solution.openObject()
                            .get("certificate")
                            .openObject()
                            .get("gap"))
                    .mapToDouble(Value::number)
                    .summaryStatistics();
            if (gaps.getCount() != SUPPLIERS) {
                throw new IllegalStateException("There are " + gaps.getCount() + " solutions.");
            }
            return gaps;
        }
    }

    /** Counts only the time inside the solver, as if every core were always busy, and a capped solve as done. */
    private double mipRate(String backEnd, Aim aim) {
        List<JointReplenishment> sample =
                IntStream.range(0, MIP_SAMPLE).mapToObj(this::supplier).toList();
        double seconds =
                SideBySide.run(sample, problem -> StrongMip.solve(problem, backEnd, aim.mipGap, MIP_LIMIT)).stream()
                        .mapToDouble(StrongMip.Result::seconds)
                        .sum();
        return MIP_SAMPLE * Runtime.getRuntime().availableProcessors() / seconds;
    }
}

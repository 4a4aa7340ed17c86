package dev.headstart.benchmark.layers;

import dev.headstart.benchmark.FreshJvm;
import dev.headstart.benchmark.Table;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Default runs of multilevel and profit location, beside a MIP solver. The sections are race, proof and others. */
public final class Main {
    private static final String SEED = "11";
    private static final double TARGET = 0.005;
    private static final int SPEED_UP = 10;
    private static final int LEAST_MIP_SECONDS = 8;

    private static final String PROOF_SECONDS = "60";
    private static final List<String> FAMILIES =
            List.of("profit", "profit-random", "network", "network-cheap-trunks", "network-random");

    private Main() {}

    /** The arguments are the data folder, which is not read, and the sections; none means all. */
    public static void main(String[] arguments) {
        List<String> sections = Arrays.stream(arguments).skip(1).toList();
        if (sections.isEmpty() || sections.contains("race")) {
            Table table = Table.titled(
                    "Beside HiGHS",
                    "family",
                    "time",
                    "value",
                    "certified gap",
                    "MIP",
                    "MIP's time",
                    "MIP's value",
                    "times Headstart's",
                    "target");
            for (String family : FAMILIES) {
                race(family, table);
            }
        }
        if (sections.isEmpty() || sections.contains("proof")) {
            Table table = Table.titled(
                    "Distance from the optimum",
                    "family",
                    "default run",
                    "best plan",
                    "proven bound",
                    "at most",
                    "target");
            for (String family : FAMILIES) {
                double[] ours = run(ColdRun.class, family, SEED);
                double[] proof = ours[2] <= TARGET ? ours : run(ColdRun.class, family, SEED, PROOF_SECONDS);
                double distance = Math.abs(ours[1] - proof[3]) / proof[3];
                table.row(
                        family,
                        Table.decimal(ours[1], 0),
                        Table.decimal(proof[1], 0),
                        Table.decimal(proof[3], 0),
                        Table.percent(distance),
                        distance <= TARGET ? "0.5%, met" : "0.5%, **not shown**");
            }
        }
        if (sections.isEmpty() || sections.contains("others")) {
            Table table = Table.titled("Other rules and sizes", "family", "time", "certified gap");
            for (String family : List.of("profit-hubs", "network-copies", "network-three-levels", "network-large")) {
                double[] ours = run(ColdRun.class, family, SEED);
                table.row(family, Table.decimal(ours[0], 2) + " s", Table.percent(ours[2]));
            }
        }
    }

    private static void race(String family, Table table) {
        double[] ours = Stream.generate(() -> run(ColdRun.class, family, SEED))
                .limit(3)
                .sorted(Comparator.comparingDouble(fields -> fields[0]))
                .toList()
                .get(1);
        long cap = Math.max(LEAST_MIP_SECONDS, (long) Math.ceil(SPEED_UP * ours[0]));
        String gap = Double.toString(Math.max(TARGET, ours[2]));
        for (String form : family.startsWith("network") ? List.of("strong", "compact") : List.of("strong")) {
            double[] mip = run(MipRun.class, family, SEED, form, gap, Long.toString(cap));
            boolean capped = Double.isInfinite(mip[0]);
            double seconds = capped ? (double) cap : mip[0];
            String over = capped ? "over " : "";
            table.row(
                    family,
                    Table.decimal(ours[0], 2) + " s",
                    Table.decimal(ours[1], 0),
                    Table.percent(ours[2]),
                    form,
                    over + Table.decimal(seconds, 1) + " s",
                    capped ? "hit its cap" : Table.decimal(mip[1], 0),
                    over + Table.decimal(Math.floor(seconds / ours[0]), 0),
                    Table.target("10", seconds >= SPEED_UP * ours[0]));
        }
    }

    private static double[] run(Class<?> main, String... arguments) {
        return Arrays.stream(FreshJvm.lastLine("1g", main, arguments).split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}

package dev.headstart.benchmark.planner;

import dev.headstart.benchmark.Plot;
import dev.headstart.benchmark.SideBySide;
import dev.headstart.benchmark.Table;
import dev.headstart.benchmark.planner.Contest.Point;
import dev.headstart.benchmark.planner.Contest.Trace;
import dev.headstart.optaplanner.models.Search;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** OptaPlanner with the Headstart phase, against OptaPlanner alone: default, tuned, and with Headstart's moves. */
public final class Main {
    private static final List<String> PARTS = List.of("location", "replenishment", "packing", "rules");
    private static final Duration LONG = Duration.ofSeconds(30);
    private static final Duration SHORT = Duration.ofSeconds(3);
    private static final Duration EQUAL = Duration.ofSeconds(10);
    /** The foot of the logarithmic axis, in percent. */
    private static final double LEAST_PLOTTED = 0.01;

    /** The target holds the last of each list against the second. */
    private static final List<Contender> ON_A_FAMILY = List.of(
            new Contender(Search.DEFAULT, false, LONG),
            new Contender(Search.TUNED, false, LONG),
            new Contender(Search.STRUCTURED, false, SHORT),
            new Contender(Search.STRUCTURED, true, SHORT));

    private static final List<Contender> WITH_RULES = List.of(
            new Contender(Search.DEFAULT, false, EQUAL),
            new Contender(Search.TUNED, false, EQUAL),
            new Contender(Search.STRUCTURED, false, EQUAL),
            new Contender(Search.TUNED, true, EQUAL),
            new Contender(Search.STRUCTURED, true, EQUAL));

    private record Heat(Contest<?> contest, Contender contender) {}

    private Main() {}

    /** Takes the data folder, and the parts to run if not all. It writes the plots below the working directory. */
    public static void main(String[] arguments) {
        List<String> parts = Stream.of(arguments).skip(1).toList();
        if (arguments.length == 0 || !PARTS.containsAll(parts)) {
            System.err.println("Usage: it-tests/benchmark planner DATA_DIR [" + String.join("] [", PARTS) + "]");
            System.exit(2);
        }
        Path data = Path.of(arguments[0]);
        for (String part : parts.isEmpty() ? PARTS : parts) {
            switch (part) {
                case "location" -> race(part, Contests.location(data), ON_A_FAMILY);
                case "replenishment" -> race(part, Contests.replenishment(data), ON_A_FAMILY);
                case "packing" -> race(part, Contests.packing(data), ON_A_FAMILY);
                default -> race(part, RivalContests.all(data), WITH_RULES);
            }
        }
    }

    private static void race(String part, List<Contest<?>> contests, List<Contender> contenders) {
        List<Heat> heats = contests.stream()
                .flatMap(contest -> contenders.stream().map(contender -> new Heat(contest, contender)))
                .sorted(Comparator.comparing((Heat heat) -> heat.contender().limit())
                        .reversed())
                .toList();
        Map<Heat, Trace> traces = new HashMap<>();
        SideBySide.run(heats, heat -> Map.entry(heat, heat.contest().run(heat.contender())))
                .forEach(result -> traces.put(result.getKey(), result.getValue()));
        List<String> columns = new ArrayList<>(List.of("instance", "bound"));
        contenders.forEach(contender -> columns.add(contender.label()));
        columns.addAll(List.of("its seconds", "target"));
        Table table = Table.titled("Cost above the bound: " + part, columns.toArray(String[]::new));
        for (Contest<?> contest : contests) {
            List<Trace> row = contenders.stream()
                    .map(contender -> Objects.requireNonNull(traces.get(new Heat(contest, contender))))
                    .toList();
            double bound = row.stream().mapToDouble(Trace::bound).max().orElseThrow();
            print(table, contest.name(), row, bound, contenders.equals(WITH_RULES));
            if (contest.equals(contests.get(0))) {
                plot(contest.name(), contenders, row, bound)
                        .save(Path.of("docs/benchmarks/plots/planner-" + part + ".png"));
            }
        }
    }

    private static void print(Table table, String name, List<Trace> row, double bound, boolean mustWin) {
        List<String> cells = new ArrayList<>(List.of(name, Table.decimal(bound, 0)));
        for (Trace trace : row) {
            if (trace.cost() < bound * (1 - 1e-9)) {
                throw new IllegalStateException("The bound " + bound + " for " + name + " is false.");
            }
            cells.add(Double.isFinite(trace.cost()) ? Table.percent(trace.cost() / bound - 1) : "infeasible");
        }
        Trace seeded = row.get(row.size() - 1);
        double tuned = row.get(1).cost();
        cells.add(Table.decimal(seeded.seconds(), 1));
        cells.add(Table.target(
                mustWin ? "below tuned" : "at most tuned",
                Double.isFinite(seeded.cost()) && (mustWin ? seeded.cost() < tuned : seeded.cost() <= tuned)));
        table.row(cells.toArray());
    }

    private static Plot plot(String name, List<Contender> contenders, List<Trace> row, double bound) {
        Plot plot = Plot.titled(name).across("seconds", true).upward("best cost above the bound, %", true);
        for (int index = 0; index < row.size(); index++) {
            Trace trace = row.get(index);
            List<Point> points = new ArrayList<>(trace.points());
            if (!points.isEmpty()) {
                points.add(new Point(trace.seconds(), trace.cost()));
            }
            plot.steps(
                    contenders.get(index).label(),
                    points.stream().mapToDouble(Point::seconds).toArray(),
                    points.stream()
                            .mapToDouble(point -> Math.max(LEAST_PLOTTED, 100 * (point.cost() / bound - 1)))
                            .toArray());
        }
        return plot;
    }
}

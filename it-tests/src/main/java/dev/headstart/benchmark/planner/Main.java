package dev.headstart.benchmark.planner;

import dev.headstart.benchmark.SideBySide;
import dev.headstart.benchmark.Table;
import dev.headstart.benchmark.planner.Contest.Trace;
import dev.headstart.optaplanner.models.Search;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** OptaPlanner with the Headstart phase, against OptaPlanner alone: default, tuned, and with Headstart's moves. */
public final class Main {
    private static final List<String> PARTS = List.of("location", "replenishment", "packing", "rules", "settings");
    private static final Duration LONG = Duration.ofSeconds(30);
    private static final Duration SHORT = Duration.ofSeconds(3);
    private static final Duration EQUAL = Duration.ofSeconds(10);

    private static final List<Contender> ON_A_FAMILY = List.of(
            new Contender(Search.DEFAULT, false, LONG),
            new Contender(Search.TUNED, false, LONG),
            new Contender(Search.STRUCTURED, false, SHORT),
            new Contender(Search.TUNED, true, SHORT),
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
                case "settings" -> Settings.print();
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
        List<Standings> rows = new ArrayList<>();
        for (Contest<?> contest : contests) {
            Map<Contender, Trace> row = new LinkedHashMap<>();
            contenders.forEach(each -> row.put(each, Objects.requireNonNull(traces.get(new Heat(contest, each)))));
            rows.add(new Standings(contest.name(), row));
        }
        List<String> columns = new ArrayList<>(List.of("instance", "bound"));
        contenders.forEach(contender -> columns.add(contender.label()));
        columns.addAll(List.of("first plan alone, seeded", "target"));
        Table table = Table.titled("Cost above the bound: " + part, columns.toArray(String[]::new));
        for (Standings row : rows) {
            List<String> cells = new ArrayList<>(row.cells());
            cells.add(
                    contenders.equals(WITH_RULES)
                            ? Table.target("below the same search", row.seedingWinsEachSearch())
                            : Table.target("at most tuned", row.seedingMatchesTuned()));
            table.row(cells.toArray());
        }
        System.out.println();
        rows.forEach(row -> row.losses().forEach(System.out::println));
        double overrun = heats.stream()
                .mapToDouble(heat -> Objects.requireNonNull(traces.get(heat)).seconds()
                        - (double) heat.contender().limit().toSeconds())
                .max()
                .orElseThrow();
        System.out.println("No run passed its limit by more than " + Table.decimal(overrun, 2) + " s.");
        rows.get(0).plot().save(Path.of("docs/benchmarks/plots/planner-" + part + ".png"));
    }
}

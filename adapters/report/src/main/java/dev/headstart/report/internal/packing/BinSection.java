package dev.headstart.report.internal.packing;

import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.BinType;
import dev.headstart.packing.bins.Packing;
import dev.headstart.packing.bins.Pattern;
import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Quantities;
import dev.headstart.report.internal.chart.Bars;
import dev.headstart.report.internal.chart.Legend;
import dev.headstart.report.internal.text.Numbers;
import dev.headstart.report.spi.Cell;
import dev.headstart.report.spi.Figure;
import dev.headstart.report.spi.Page;
import dev.headstart.report.spi.ReportSection;
import dev.headstart.report.spi.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** The section of {@code bin-packing}. */
public final class BinSection implements ReportSection<BinPacking, Packing> {
    private static final int MOST_BARS = 60;
    private static final int MOST_DIMENSIONS = 6;

    @Override
    public ProblemType<BinPacking, Packing> problemType() {
        return BinPacking.TYPE;
    }

    @Override
    public void show(BinPacking problem, Packing plan, Page<Packing> page) {
        Loads loads = new Loads(problem);
        List<Pattern> patterns = plan.patterns().stream()
                .sorted(Comparator.comparingInt(Pattern::count).reversed())
                .toList();
        if (!patterns.isEmpty()) {
            page.add(picture(loads, patterns, plan.binCount()));
        }
        page.add(byType(problem, plan, page.start()));
        Fullness fullness = new Fullness();
        patterns.forEach(pattern -> fullness.add(loads.fullest(pattern), pattern.count()));
        page.add(
                fullness.table(problem.dimensions() == 1 ? "By size." : "By the dimension in which a bin is fullest."));
        page.add(Table.titled("Packing list", "Bin type", "Contents of each", "Bins", "Utilisation")
                .rows(
                        patterns,
                        pattern -> List.of(
                                Cell.text(pattern.type()),
                                Cell.text(Fullness.contents(pattern.items())),
                                Cell.number(pattern.count()),
                                Cell.share(loads.fullest(pattern), 1))));
    }

    private static Figure picture(Loads loads, List<Pattern> patterns, long bins) {
        int all = loads.problem.dimensions();
        int dimensions = Math.min(MOST_DIMENSIONS, all);
        List<Pattern> shown = patterns.subList(0, Math.min(MOST_BARS / dimensions, patterns.size()));
        double[] scales = IntStream.range(0, dimensions)
                .mapToDouble(dimension -> shown.stream()
                        .mapToDouble(pattern -> loads.capacity(pattern, dimension))
                        .max()
                        .orElse(0))
                .toArray();
        List<Bars.Bar> bars = new ArrayList<>();
        for (Pattern pattern : shown) {
            for (int dimension = 0; dimension < dimensions; dimension++) {
                double capacity = loads.capacity(pattern, dimension);
                bars.add(new Bars.Bar(
                        dimension > 0 ? "" : Numbers.plain(pattern.count()) + " × " + pattern.type(),
                        loads.parts(pattern, dimension),
                        capacity,
                        scales[dimension],
                        Numbers.brief(loads.load(pattern, dimension), 6) + " of " + Numbers.brief(capacity, 6)));
            }
        }
        Figure figure = Figure.titled("The bins")
                .caption("Bins that are packed alike are drawn once, with their contents to scale.")
                .add(Bars.draw("The contents of the bins. The packing list gives them in words.", bars));
        for (int item = 0; loads.items.size() <= Legend.COLOURS && item < loads.items.size(); item++) {
            figure.key(Legend.patch(
                    Legend.colour(item) + " tint",
                    loads.problem.items().get(item).id()));
        }
        if (all > 1) {
            figure.caption("A bin has a bar for each "
                    + (all > dimensions ? "of the first " + dimensions + " dimensions" : "dimension") + ", in order.");
        }
        if (shown.size() < patterns.size()) {
            long drawn = shown.stream().mapToLong(Pattern::count).sum();
            figure.caption("Only the " + shown.size() + " most frequent of " + Numbers.count(patterns.size(), "pattern")
                    + " are drawn: " + Numbers.plain((double) drawn) + " of " + Numbers.count(bins, "bin") + ".");
        }
        return figure;
    }

    private static Table byType(BinPacking problem, Packing plan, Optional<Packing> today) {
        Map<String, Long> used = used(plan);
        Optional<Map<String, Long>> before = today.map(BinSection::used);
        List<BinType> types = problem.bins().stream()
                .filter(type -> used.containsKey(type.id())
                        || before.filter(counts -> counts.containsKey(type.id()))
                                .isPresent())
                .toList();
        String title = today.isPresent() ? "Changes from today’s plan, by bin type" : "Cost by bin type";
        return Table.titled(title, "Bin type", "Available", "Used today", "Used", "Cost of one", "Cost")
                .rows(types, type -> {
                    double count = (double) used.getOrDefault(type.id(), 0L);
                    return List.of(
                            Cell.text(type.id()),
                            Cell.number(type.count().isPresent() ? type.count().getAsInt() : Double.NaN),
                            Cell.number(before.map(counts -> (double) counts.getOrDefault(type.id(), 0L))
                                    .orElse(Double.NaN)),
                            Cell.number(count),
                            Cell.number(type.cost()),
                            Cell.number(count * type.cost()));
                });
    }

    private static Map<String, Long> used(Packing plan) {
        Map<String, Long> used = new HashMap<>();
        for (Pattern pattern : plan.patterns()) {
            used.put(pattern.type(), used.getOrDefault(pattern.type(), 0L) + pattern.count());
        }
        return used;
    }

    /** What a pattern holds and could hold. */
    private static final class Loads {
        final BinPacking problem;
        private final Map<String, Integer> items = new HashMap<>();
        private final Map<String, Integer> types = new HashMap<>();

        Loads(BinPacking problem) {
            this.problem = problem;
            problem.items().forEach(item -> items.put(item.id(), items.size()));
            problem.bins().forEach(type -> types.put(type.id(), types.size()));
        }

        double capacity(Pattern pattern, int dimension) {
            return Quantities.toDouble(
                    problem.scaledCapacity(Objects.requireNonNull(types.get(pattern.type())), dimension));
        }

        List<Bars.Part> parts(Pattern pattern, int dimension) {
            List<Bars.Part> parts = new ArrayList<>();
            pattern.items().forEach((id, pieces) -> {
                int item = Objects.requireNonNull(items.get(id));
                double size = Quantities.toDouble(problem.scaledSize(item, dimension));
                parts.add(new Bars.Part(id, pieces, size, Legend.colour(item)));
            });
            return parts;
        }

        double load(Pattern pattern, int dimension) {
            return parts(pattern, dimension).stream()
                    .mapToDouble(Bars.Part::total)
                    .sum();
        }

        double fullest(Pattern pattern) {
            return IntStream.range(0, problem.dimensions())
                    .filter(dimension -> capacity(pattern, dimension) > 0)
                    .mapToDouble(dimension -> load(pattern, dimension) / capacity(pattern, dimension))
                    .max()
                    .orElse(0);
        }
    }
}

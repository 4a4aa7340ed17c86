package dev.headstart.files.internal.packing.bins;

import dev.headstart.files.spi.Phrases;
import dev.headstart.files.spi.Presentation;
import dev.headstart.files.spi.Result;
import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.Packing;
import dev.headstart.packing.bins.Pattern;
import dev.headstart.problem.ProblemType;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What bin packing adds to a summary: the bins used, how full they are, and the most frequent patterns. */
public final class BinPresentation implements Presentation<BinPacking, Packing> {
    private static final int PATTERNS_SHOWN = 5;

    @Override
    public ProblemType<BinPacking, Packing> problemType() {
        return BinPacking.TYPE;
    }

    @Override
    public String describe(BinPacking problem) {
        return Phrases.count(problem.pieceCount(), "piece") + " of "
                + Phrases.count(problem.items().size(), "item")
                + ", " + Phrases.count(problem.bins().size(), "bin type") + ", "
                + Phrases.count(problem.dimensions(), "dimension");
    }

    @Override
    public List<String> summary(BinPacking problem, Result<Packing> result) {
        Packing plan = result.outcome().orElseThrow().plan();
        if (plan.binCount() == 0) {
            return List.of("There is nothing to pack.");
        }
        Map<String, Long> used = new LinkedHashMap<>();
        plan.patterns().forEach(pattern -> used.merge(pattern.type(), (long) pattern.count(), Long::sum));
        List<String> lines = new ArrayList<>();
        lines.add("Bins used (" + plan.binCount() + "): " + amounts(used));
        List<String> fills = new ArrayList<>();
        for (int dimension = 0; dimension < problem.dimensions(); dimension++) {
            fills.add(fill(problem, used, dimension).orElse("no capacity"));
        }
        lines.add((fills.size() == 1 ? "Filled: " : "Filled, by dimension: ") + Phrases.list(fills));
        lines.add("Patterns (" + plan.patterns().size() + "):");
        plan.patterns().stream()
                .sorted(Comparator.comparingInt(Pattern::count).reversed())
                .limit(PATTERNS_SHOWN)
                .forEach(pattern ->
                        lines.add("  " + pattern.count() + " x " + pattern.type() + ": " + amounts(pattern.items())));
        if (plan.patterns().size() > PATTERNS_SHOWN) {
            lines.add("  and " + (plan.patterns().size() - PATTERNS_SHOWN) + " more, listed in the JSON");
        }
        return lines;
    }

    private static String amounts(Map<String, ? extends Number> counts) {
        return Phrases.list(counts.entrySet().stream()
                .map(entry -> entry.getValue() + " x " + entry.getKey())
                .toList());
    }

    /** Rounded down, so that 100% means full. */
    private static Optional<String> fill(BinPacking problem, Map<String, Long> used, int dimension) {
        BigDecimal load = problem.items().stream()
                .map(item -> item.size().get(dimension).multiply(BigDecimal.valueOf(item.count())))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal room = problem.bins().stream()
                .map(bin -> bin.capacity().get(dimension).multiply(BigDecimal.valueOf(used.getOrDefault(bin.id(), 0L))))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        return room.signum() == 0
                ? Optional.empty()
                : Optional.of(load.movePointRight(2).divide(room, 1, RoundingMode.DOWN) + "%");
    }
}

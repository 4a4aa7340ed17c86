package dev.headstart.files.internal.circles;

import dev.headstart.Solution;
import dev.headstart.files.spi.Phrases;
import dev.headstart.files.spi.Presentation;
import dev.headstart.files.spi.Result;
import dev.headstart.packing.circles.Circle;
import dev.headstart.packing.circles.CirclePacking;
import dev.headstart.packing.circles.Layout;
import dev.headstart.packing.circles.Placement;
import dev.headstart.problem.ProblemType;
import dev.headstart.problem.Quantities;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The summary of a circle packing: how full the bins or the strip are, and what the first bins hold. */
public final class CirclePresentation implements Presentation<CirclePacking, Layout> {
    private static final int LISTED = 5;

    @Override
    public ProblemType<CirclePacking, Layout> problemType() {
        return CirclePacking.TYPE;
    }

    @Override
    public String describe(CirclePacking problem) {
        String width = Phrases.number(problem.width().doubleValue());
        return Phrases.count(problem.pieceCount(), "circle") + ", "
                + problem.height()
                        .map(height -> "bins of " + width + " x " + Phrases.number(height.doubleValue()))
                        .orElse("a strip " + width + " wide");
    }

    @Override
    public List<String> summary(CirclePacking problem, Result<Layout> result) {
        Solution<Layout> solution = result.outcome().orElseThrow();
        double cost = solution.certificate().cost();
        double width = problem.width().doubleValue();
        double area = area(problem, solution.plan().placements());
        if (problem.isStrip()) {
            return List.of(
                    "The strip is " + Phrases.number(cost) + " high and " + percent(area / (width * cost)) + " full.");
        }
        double binArea = width * problem.height().orElseThrow().doubleValue();
        List<List<Placement>> bins = solution.plan().bins();
        List<String> lines = new ArrayList<>();
        lines.add(Phrases.count(bins.size(), "bin") + ", " + percent(area / (binArea * cost)) + " full.");
        for (List<Placement> bin : bins.subList(0, Math.min(LISTED, bins.size()))) {
            lines.add("Bin " + bin.get(0).bin() + " is " + percent(area(problem, bin) / binArea) + " full"
                    + load(problem, bin) + ": " + contents(bin));
        }
        if (bins.size() > LISTED) {
            lines.add("And " + Phrases.count(bins.size() - LISTED, "more bin") + ".");
        }
        return lines;
    }

    private static Circle circle(CirclePacking problem, Placement at) {
        return problem.circles().get(problem.circleIndex(at.circle()));
    }

    private static double area(CirclePacking problem, List<Placement> placements) {
        return placements.stream()
                .mapToDouble(at -> circle(problem, at).radius().doubleValue())
                .map(radius -> Math.PI * radius * radius)
                .sum();
    }

    private static String load(CirclePacking problem, List<Placement> bin) {
        if (problem.payload().isEmpty()) {
            return "";
        }
        long weight =
                bin.stream().mapToLong(at -> circle(problem, at).scaledWeight()).sum();
        return " and carries " + Quantities.format(weight) + " of " + Quantities.format(problem.scaledPayload());
    }

    private static String contents(List<Placement> bin) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        bin.forEach(at -> counts.merge(at.circle(), 1, Integer::sum));
        List<String> parts = new ArrayList<>();
        counts.forEach((id, count) -> parts.add(count + " x " + id));
        return Phrases.list(parts);
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }
}

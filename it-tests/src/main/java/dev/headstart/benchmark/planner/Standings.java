package dev.headstart.benchmark.planner;

import dev.headstart.benchmark.Plot;
import dev.headstart.benchmark.Table;
import dev.headstart.benchmark.planner.Contest.Point;
import dev.headstart.benchmark.planner.Contest.Trace;
import dev.headstart.optaplanner.models.Search;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** How all the contenders did on one instance, in the order of the table's columns. */
record Standings(String name, Map<Contender, Trace> traces) {
    /** The foot of the logarithmic axis, in percent. */
    private static final double LEAST_PLOTTED = 0.01;

    private static final double ROUNDING = 1e-9;

    private record Duel(Contender seeded, double seededCost, Contender alone, double aloneCost) {
        boolean isWon() {
            return seededCost < aloneCost * (1 - ROUNDING);
        }

        boolean isLost() {
            return Double.isInfinite(seededCost) || aloneCost < seededCost * (1 - ROUNDING);
        }
    }

    private double bound() {
        double bound = traces.values().stream().mapToDouble(Trace::bound).max().orElseThrow();
        if (traces.values().stream().anyMatch(trace -> trace.cost() < bound * (1 - ROUNDING))) {
            throw new IllegalStateException("The bound " + bound + " for " + name + " is false.");
        }
        return bound;
    }

    private Stream<Map.Entry<Contender, Trace>> side(boolean isSeeded) {
        return traces.entrySet().stream().filter(entry -> entry.getKey().isSeeded() == isSeeded);
    }

    private Stream<Duel> duels() {
        return side(true)
                .flatMap(seeded -> side(false)
                        .map(alone -> new Duel(
                                seeded.getKey(),
                                seeded.getValue().cost(),
                                alone.getKey(),
                                alone.getValue().cost())));
    }

    boolean seedingMatchesTuned() {
        return duels().filter(duel -> duel.alone().search() == Search.TUNED).noneMatch(Duel::isLost);
    }

    boolean seedingWinsEachSearch() {
        return duels().filter(duel -> duel.alone().search() == duel.seeded().search())
                .allMatch(Duel::isWon);
    }

    /** A sentence for each seeded run that any unseeded one beat. */
    List<String> losses() {
        return duels().filter(Duel::isLost)
                .map(duel -> name + ": \"" + duel.seeded().label() + "\" loses to \""
                        + duel.alone().label() + "\" by " + Table.percent(duel.seededCost() / duel.aloneCost() - 1)
                        + ".")
                .toList();
    }

    /** The name, the bound, each cost above it, and the time to each side's first feasible plan at its slowest. */
    List<String> cells() {
        double bound = bound();
        List<String> cells = new ArrayList<>(List.of(name, Table.decimal(bound, 0)));
        for (Trace trace : traces.values()) {
            cells.add(Double.isFinite(trace.cost()) ? Table.percent(trace.cost() / bound - 1) : "infeasible");
        }
        cells.add(firstPlan(false) + ", " + firstPlan(true));
        return cells;
    }

    private String firstPlan(boolean isSeeded) {
        double seconds = side(isSeeded)
                .map(entry -> entry.getValue().points())
                .mapToDouble(points -> points.isEmpty()
                        ? Double.POSITIVE_INFINITY
                        : points.get(0).seconds())
                .max()
                .orElseThrow();
        return Double.isFinite(seconds) ? Table.decimal(seconds, 2) + " s" : "never";
    }

    Plot plot() {
        double bound = bound();
        Plot plot = Plot.titled(name).across("seconds", true).upward("best cost above the bound, %", true);
        traces.forEach((contender, trace) -> {
            List<Point> points = new ArrayList<>(trace.points());
            if (!points.isEmpty()) {
                points.add(new Point(trace.seconds(), trace.cost()));
            }
            plot.steps(
                    contender.label(),
                    points.stream().mapToDouble(Point::seconds).toArray(),
                    points.stream()
                            .mapToDouble(point -> Math.max(LEAST_PLOTTED, 100 * (point.cost() / bound - 1)))
                            .toArray());
        });
        return plot;
    }
}

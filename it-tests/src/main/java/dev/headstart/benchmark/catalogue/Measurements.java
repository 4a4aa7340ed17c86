package dev.headstart.benchmark.catalogue;

import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.benchmark.Table;
import dev.headstart.problem.Problem;
import dev.headstart.problem.Sense;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The runs of some algorithms, and of the default run, on the instances of one scenario. */
final class Measurements {
    /** Stands for the default run, in place of an id. */
    static final String DEFAULT_RUN = "";

    /** The cost is NaN where there is no plan. */
    private record Run(double cost, double bound, double milliseconds) {}

    private final Sense sense;
    private final Map<String, List<Run>> runs = new LinkedHashMap<>();
    private final double[] bestBounds;

    Measurements(Headstart headstart, Scenario scenario, List<String> ids, int instances) {
        sense = scenario.instance(0).type().sense();
        bestBounds = new double[instances];
        for (String id : Stream.concat(ids.stream(), Stream.of(DEFAULT_RUN)).toList()) {
            Options options = id.equals(DEFAULT_RUN)
                    ? Options.defaults()
                    : Options.defaults().algorithm(id);
            runs.put(
                    id,
                    IntStream.range(0, instances)
                            .mapToObj(seed -> run(headstart, scenario.instance(seed), options.threads(1)))
                            .toList());
        }
        Arrays.setAll(
                bestBounds,
                seed -> runs.values().stream()
                        .mapToDouble(list -> list.get(seed).bound())
                        .reduce(sense == Sense.MINIMISE ? Math::max : Math::min)
                        .orElseThrow());
    }

    private static Run run(Headstart headstart, Problem<?> problem, Options options) {
        Outcome<?> outcome = headstart.solve(problem, options);
        if (!outcome.failures().isEmpty()) {
            throw new IllegalStateException(outcome.failures().toString());
        }
        double cost = outcome.solution()
                .map(solution -> solution.certificate().cost())
                .orElse(Double.NaN);
        return new Run(cost, outcome.bound().orElseThrow(), outcome.elapsed().toNanos() / 1e6);
    }

    /** The mean and the worst ratio of the plans, the mean ratio of the bounds, and the median time. */
    List<String> cells(String id) {
        List<Run> own = Objects.requireNonNull(runs.get(id));
        DoubleSummaryStatistics plans = ratios(own, Run::cost);
        double median = own.stream().mapToDouble(Run::milliseconds).sorted().toArray()[own.size() / 2];
        return List.of(
                ratio(plans.getAverage()),
                ratio(sense == Sense.MINIMISE ? plans.getMax() : plans.getMin()),
                ratio(ratios(own, Run::bound).getAverage()),
                Table.decimal(median, median < 10 ? 1 : 0));
    }

    private DoubleSummaryStatistics ratios(List<Run> own, ToDoubleFunction<Run> value) {
        return IntStream.range(0, own.size())
                .mapToDouble(seed -> value.applyAsDouble(own.get(seed)) / bestBounds[seed])
                .summaryStatistics();
    }

    private static String ratio(double value) {
        return Double.isFinite(value) ? Table.decimal(value, 3) : "no plan";
    }
}

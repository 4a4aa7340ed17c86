package dev.headstart.benchmark.echelon;

import dev.headstart.Certificate;
import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.benchmark.FreshJvm;
import dev.headstart.files.ProblemFiles;
import dev.headstart.problem.Problem;
import dev.headstart.replenishment.baseline.Baselines;
import dev.headstart.replenishment.distribution.ProductionDistribution;
import dev.headstart.replenishment.warehouse.WarehouseRetailer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** One solve on one thread in a JVM of its own. */
public final class ColdSolve {
    /**
     * What a solve gave.
     *
     * @param cost the plan's cost
     * @param bound the checked bound
     * @param seconds the solving time
     * @param alone the cost of planning each retailer alone
     */
    record Figures(double cost, double bound, double seconds, double alone) {
        double gap() {
            return Certificate.gap(cost, bound);
        }
    }

    private ColdSolve() {}

    /** The instance is a file, or a generator's name and sizes with commas between them. No limit is 0 seconds. */
    static Figures of(String instance, int seconds) {
        String line = FreshJvm.lastLine("512m", ColdSolve.class, instance, Integer.toString(seconds));
        double[] values = Arrays.stream(line.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return new Figures(values[0], values[1], values[2], values[3]);
    }

    /** Solves, and prints the figures. */
    public static void main(String[] arguments) {
        Problem<?> problem = instance(arguments[0]);
        int seconds = Integer.parseInt(arguments[1]);
        Options options = Options.defaults().threads(1);
        Outcome<?> outcome = Headstart.load()
                .solve(problem, seconds == 0 ? options : options.timeLimit(Duration.ofSeconds(seconds)));
        if (!outcome.failures().isEmpty()) {
            throw new IllegalStateException(outcome.failures().get(0).message());
        }
        Certificate certificate = outcome.orElseThrow().certificate();
        System.out.println(certificate.cost() + " " + certificate.bound() + " "
                + outcome.elapsed().toMillis() / 1000.0 + " " + alone(problem));
    }

    private static Problem<?> instance(String name) {
        String[] parts = name.split(",", -1);
        IntUnaryOperator size = place -> Integer.parseInt(parts[place]);
        return switch (parts[0]) {
            case "warehouse" -> Generated.warehouse(size.applyAsInt(1), size.applyAsInt(2), size.applyAsInt(3), 11);
            case "distribution" ->
                Generated.distribution(
                        size.applyAsInt(1), size.applyAsInt(2), size.applyAsInt(3), size.applyAsInt(4) > 0, 11);
            default -> ProblemFiles.load().read(Path.of(name));
        };
    }

    private static double alone(Problem<?> problem) {
        Baselines baselines = problem instanceof WarehouseRetailer one
                ? Baselines.of(one)
                : Baselines.of((ProductionDistribution) problem);
        return baselines.eachAlone().orElseThrow();
    }
}

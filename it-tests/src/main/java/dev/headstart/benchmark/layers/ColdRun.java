package dev.headstart.benchmark.layers;

import dev.headstart.Certificate;
import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.problem.Problem;
import java.time.Duration;

/** One solve in a JVM of its own. */
public final class ColdRun {
    private ColdRun() {}

    /**
     * Prints the seconds, the cost, the gap and the bound. The arguments: a family, a seed, and perhaps seconds to
     * reach 0.4%.
     */
    public static void main(String[] arguments) {
        Options options = Options.defaults().threads(1);
        if (arguments.length > 2) {
            options = options.stopAtGap(0.004).timeLimit(Duration.ofSeconds(Long.parseLong(arguments[2])));
        }
        Outcome<?> outcome = Headstart.load().solve(instance(arguments[0], Long.parseLong(arguments[1])), options);
        if (!outcome.failures().isEmpty()) {
            throw new IllegalStateException(outcome.failures().toString());
        }
        Certificate certificate = outcome.orElseThrow().certificate();
        System.out.println(1e-9 * (double) outcome.elapsed().toNanos() + " " + certificate.cost() + " "
                + certificate.gap() + " " + certificate.bound());
    }

    static Problem<?> instance(String family, long seed) {
        return switch (family) {
            case "network" -> Networks.inSquare(seed, 20, 50, 500, 1);
            case "network-cheap-trunks" -> Networks.inSquare(seed, 20, 50, 500, 0.4);
            case "network-random" -> Networks.unstructured(seed, 20, 50, 500);
            case "network-copies" -> Networks.inSquare(seed, new int[] {20, 50}, 500, 0.4, true, false);
            case "network-three-levels" -> Networks.inSquare(seed, new int[] {10, 20, 50}, 500, 0.4, false, true);
            case "network-large" -> Networks.inSquare(seed, 50, 300, 5000, 0.4);
            case "profit" -> ProfitMarkets.inSquare(seed, 0, 100, 1000);
            case "profit-random" -> ProfitMarkets.unstructured(seed, 100, 1000);
            case "profit-hubs" -> ProfitMarkets.inSquare(seed, 20, 50, 500);
            default -> throw new IllegalArgumentException("There is no family " + family + ".");
        };
    }
}

package dev.headstart.benchmark.loops;

import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.benchmark.Generated;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import dev.headstart.problem.Witness;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;

/** The checkers, from prices to a bound. */
public class Checking extends Loop {
    private final Supplier<Object> network = proof(Generated.network(100, 1_000, false), "fl-lagrangian");
    private final Supplier<Object> supplier = proof(Generated.supplier(50, 48), "jrp-prices");

    /** For JMH. */
    public Checking() {}

    private static <L extends Plan> Supplier<Object> proof(Problem<L> problem, String algorithm) {
        Witness prices = Headstart.load()
                .solve(problem, Options.defaults().algorithm(algorithm))
                .witness();
        return () -> problem.type().checkerFor(problem).prove(prices);
    }

    /** 100 sites and 1,000 customers. */
    @Benchmark
    public Object checkNetworkPrices() {
        return network.get();
    }

    /** 50 items and 48 periods. */
    @Benchmark
    public Object checkOrderPrices() {
        return supplier.get();
    }
}

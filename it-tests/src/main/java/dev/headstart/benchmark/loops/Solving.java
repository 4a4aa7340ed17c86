package dev.headstart.benchmark.loops;

import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.benchmark.Generated;
import dev.headstart.problem.Problem;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The algorithms in which the default runs spend their time, each alone and on one thread. */
public class Solving extends Loop {
    /** The algorithm's id. Its prefix picks the problem. */
    @Param({"ufl-jms", "fl-lagrangian", "cfl-local-search", "jrp-wave", "jrp-prices", "jrp-search", "bin-ffd"})
    public String algorithm = "";

    private final Headstart headstart = Headstart.load();
    private Problem<?> problem = Generated.pieces(1);

    /** For JMH. */
    public Solving() {}

    /** Makes the problem. */
    @Setup
    public void generate() {
        problem = switch (algorithm.substring(0, algorithm.indexOf('-'))) {
            case "ufl", "fl" -> Generated.network(100, 1_000, false);
            case "cfl" -> Generated.network(30, 200, true);
            case "jrp" -> Generated.supplier(50, 48);
            default -> Generated.pieces(10_000);
        };
    }

    /** The algorithm, with the shared values that it asks for and the check of its result. */
    @Benchmark
    public Object alone() {
        return headstart.solve(problem, Options.defaults().threads(1).algorithm(algorithm));
    }
}

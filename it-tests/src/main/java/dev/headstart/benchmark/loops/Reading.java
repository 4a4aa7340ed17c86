package dev.headstart.benchmark.loops;

import dev.headstart.benchmark.Generated;
import dev.headstart.files.ProblemFiles;
import dev.headstart.problem.Problem;
import org.openjdk.jmh.annotations.Benchmark;

/** A matrix of 100 by 1,000 costs, from and to JSON. */
public class Reading extends Loop {
    private final ProblemFiles files = ProblemFiles.load();
    private final Problem<?> network = Generated.network(100, 1_000, false);
    private final String json = files.toJson(network);

    /** For JMH. */
    public Reading() {}

    /** From text to a validated problem. */
    @Benchmark
    public Object readMatrix() {
        return files.fromJson(json);
    }

    /** From the problem to text. */
    @Benchmark
    public Object writeMatrix() {
        return files.toJson(network);
    }
}

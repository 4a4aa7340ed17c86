package dev.headstart.benchmark.endurance;

import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.benchmark.Generated;
import dev.headstart.benchmark.Table;
import dev.headstart.problem.Problem;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;

/** The benchmark {@code endurance}. It reads the resident memory as Linux reports it. */
public final class Main {
    private static final int CALLERS = 8;
    private static final int STAGES = 5;
    private static final int SOLVES_A_STAGE = 2_000;

    private record Job(Problem<?> problem, Options options) {}

    private Main() {}

    /** Takes no arguments. */
    public static void main(String[] arguments) throws IOException {
        Headstart headstart = Headstart.load();
        List<Job> jobs = jobs(headstart);
        Table table = Table.titled(
                jobs.size() + " pairs of problem and algorithm, in turn", "solves", "threads", "heap", "resident");
        ExecutorService callers = Executors.newFixedThreadPool(CALLERS);
        try {
            for (int stage = 1; stage <= STAGES; stage++) {
                IntStream.range(0, SOLVES_A_STAGE)
                        .mapToObj(number -> jobs.get(number % jobs.size()))
                        .map(job -> CompletableFuture.runAsync(() -> solve(headstart, job), callers))
                        .toList()
                        .forEach(CompletableFuture::join);
                ManagementFactory.getMemoryMXBean().gc();
                long heap =
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
                table.row(
                        stage * SOLVES_A_STAGE,
                        ManagementFactory.getThreadMXBean().getThreadCount(),
                        Table.decimal(heap / 0x1p20, 1) + " MiB",
                        residentMebibytes() + " MiB");
            }
        } finally {
            callers.shutdown();
        }
    }

    /** The default run and each algorithm that applies, so that those which call OR-Tools run too. */
    private static List<Job> jobs(Headstart headstart) {
        Options options = Options.defaults().threads(2);
        List<Job> jobs = new ArrayList<>();
        for (Problem<?> problem : List.of(
                Generated.network(6, 14, false),
                Generated.network(6, 14, true),
                Generated.supplier(3, 6),
                Generated.pieces(12))) {
            jobs.add(new Job(problem, options));
            headstart.assess(problem).stream()
                    .filter(assessment -> assessment.applicability().isApplicable())
                    .map(assessment -> options.algorithm(assessment.algorithm().id()))
                    .forEach(alone -> jobs.add(new Job(problem, alone)));
        }
        return jobs;
    }

    private static void solve(Headstart headstart, Job job) {
        Outcome<?> outcome = headstart.solve(job.problem(), job.options());
        if (!outcome.failures().isEmpty()) {
            throw new IllegalStateException(outcome.failures().toString());
        }
    }

    private static long residentMebibytes() throws IOException {
        return Files.readAllLines(Path.of("/proc/self/status")).stream()
                        .filter(line -> line.startsWith("VmRSS"))
                        .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                        .sum()
                >> 10;
    }
}

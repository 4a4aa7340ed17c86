package dev.headstart.benchmark.endurance;

import dev.headstart.Headstart;
import dev.headstart.benchmark.Table;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;

/** The benchmark {@code endurance}. It reads the resident memory as Linux reports it. */
public final class Main {
    private static final int CALLERS = 8;
    private static final int SOLVES_A_STAGE = 10_000;

    private Main() {}

    /** Takes the number of solves, which is 100,000 by default. */
    public static void main(String[] arguments) throws IOException {
        int solves = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 100_000;
        Headstart headstart = Headstart.load();
        List<Job> jobs = Job.all(headstart);
        Table table = Table.titled(
                jobs.size() + " pairs of a problem and an algorithm, in turn",
                "solves",
                "stopped",
                "seen in OR-Tools",
                "threads",
                "heap",
                "classes and compiled code",
                "resident");
        Job.Tally tally = new Job.Tally();
        ExecutorService callers = Executors.newFixedThreadPool(CALLERS);
        try {
            for (int done = 0; done < solves; done += SOLVES_A_STAGE) {
                IntStream.range(done, done + SOLVES_A_STAGE)
                        .mapToObj(number -> CompletableFuture.runAsync(
                                () -> jobs.get(number % jobs.size()).solve(headstart, number, tally), callers))
                        .toList()
                        .forEach(CompletableFuture::join);
                ManagementFactory.getMemoryMXBean().gc();
                long heap =
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
                table.row(
                        done + SOLVES_A_STAGE,
                        tally.stopped,
                        tally.inOrTools,
                        ManagementFactory.getThreadMXBean().getThreadCount(),
                        Table.decimal(heap / 0x1p20, 1) + " MiB",
                        (ManagementFactory.getMemoryMXBean()
                                                .getNonHeapMemoryUsage()
                                                .getCommitted()
                                        >> 20) + " MiB",
                        residentMebibytes() + " MiB");
            }
        } finally {
            callers.shutdown();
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

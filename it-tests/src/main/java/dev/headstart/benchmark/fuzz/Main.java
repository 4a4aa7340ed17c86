package dev.headstart.benchmark.fuzz;

import dev.headstart.benchmark.Table;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/** The benchmark {@code fuzz}: tries each target for a while, and saves the input of each distinct fault. */
public final class Main {
    private static final long SLOW_NANOS = 3_000_000_000L;

    private final Set<String> faults = new HashSet<>();
    private final Path folder = Path.of("target", "fuzz");

    private Main() {}

    /** Takes the data folder, the seconds of CPU time for each target, and the first seed. */
    public static void main(String[] arguments) throws IOException {
        if (arguments.length != 3) {
            throw new IllegalArgumentException("Usage: it-tests/benchmark fuzz DATA SECONDS FIRST_SEED");
        }
        Path scratch = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "fuzz-files");
        long nanos = 1_000_000_000L * Long.parseLong(arguments[1]);
        long first = Long.parseLong(arguments[2]);
        Main main = new Main();
        Table table = Table.titled("Fuzzing", "target", "trials", "taken");
        for (Target target : Target.all(Path.of(""), () -> Path.of(arguments[0]), scratch, Duration.ofMillis(50))) {
            main.run(target, first, nanos, table);
        }
        System.exit(main.faults.isEmpty() ? 0 : 1);
    }

    private void run(Target target, long first, long nanos, Table table) throws IOException {
        long end = cpuTime() + nanos;
        long seed = first;
        long taken = 0;
        for (; cpuTime() < end; seed++) {
            Trial trial = target.trials().of(seed);
            long start = cpuTime();
            try {
                taken += trial.test().run() ? 1 : 0;
                if (cpuTime() - start > SLOW_NANOS) {
                    report(target + "-" + seed, trial, "Took " + (cpuTime() - start) / 1_000_000 + " ms.", "" + seed);
                }
            } catch (RuntimeException | Error fault) {
                report(target + "-" + seed, trial, fault.toString(), origin(fault));
            }
        }
        table.row(target.name(), seed - first, taken);
    }

    private void report(String name, Trial trial, String fault, String origin) throws IOException {
        String shape = fault.replaceAll("\"[^\"]*\"|[-0-9.E]+", "");
        if (faults.add(origin + shape.substring(0, Math.min(shape.length(), 90)))) {
            Files.createDirectories(folder);
            Files.write(folder.resolve(name), trial.input().getBytes(StandardCharsets.UTF_8));
            System.err.println(folder.resolve(name) + ": " + fault + " " + origin);
        }
    }

    private static String origin(Throwable fault) {
        return fault.getCause() != null
                ? origin(fault.getCause())
                : Stream.of(fault.getStackTrace())
                        .filter(frame -> frame.getClassName().startsWith("dev.headstart"))
                        .limit(2)
                        .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                        .toList()
                        .toString();
    }

    private static long cpuTime() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }
}

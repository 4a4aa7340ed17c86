package dev.headstart.benchmark.fuzz;

import dev.headstart.benchmark.Table;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Stream;

/** The benchmark {@code fuzz}: runs each kind of trial for a while, and saves the input of each distinct fault. */
public final class Main {
    private static final long SLOW_NANOS = 3_000_000_000L;

    private final Set<String> faults = new HashSet<>();
    private final Path folder = Path.of("target", "fuzz");

    private Main() {}

    /** Takes the data folder, the seconds of CPU time for each kind, and the first seed. */
    public static void main(String[] arguments) throws IOException {
        if (arguments.length != 3) {
            throw new IllegalArgumentException("Usage: it-tests/benchmark fuzz DATA SECONDS FIRST_SEED");
        }
        Fuzzer fuzzer = new Fuzzer(Corpus.problems(Path.of("docs")), Duration.ofMillis(200));
        Map<String, String> texts = Corpus.texts(Path.of(arguments[0]));
        long nanos = 1_000_000_000L * Long.parseLong(arguments[1]);
        long first = Long.parseLong(arguments[2]);
        Main main = new Main();
        Table table = Table.titled("Fuzzing", "input", "trials");
        table.row("text formats", main.run("text", seed -> fuzzer.text(seed, texts), first, nanos));
        table.row("solutions", main.run("forgery", fuzzer::forgery, first, nanos));
        table.row("problems", main.run("problem", fuzzer::problem, first, nanos));
        System.exit(main.faults.isEmpty() ? 0 : 1);
    }

    private long run(String kind, LongFunction<Fuzzer.Trial> trials, long first, long nanos) throws IOException {
        long end = cpuTime() + nanos;
        long seed = first;
        for (; cpuTime() < end; seed++) {
            Fuzzer.Trial trial = trials.apply(seed);
            long start = cpuTime();
            try {
                trial.test().run();
                if (cpuTime() - start > SLOW_NANOS) {
                    report(kind + "-" + seed, trial, "Took " + (cpuTime() - start) / 1_000_000 + " ms.", "" + seed);
                }
            } catch (RuntimeException | Error fault) {
                report(kind + "-" + seed, trial, fault.toString(), origin(fault));
            }
        }
        return seed - first;
    }

    private void report(String name, Fuzzer.Trial trial, String fault, String origin) throws IOException {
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

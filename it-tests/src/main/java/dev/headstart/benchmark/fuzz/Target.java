package dev.headstart.benchmark.fuzz;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * A reader, or {@code verify}, with the way to make its trials.
 *
 * @param name a word or two, fit for a file's name
 * @param trials makes a trial from a seed
 */
public record Target(String name, Trials trials) {
    /** Makes trials. */
    public interface Trials {
        /** The trial of a seed. Run it before the next is made, as they share their files. */
        Trial of(long seed) throws IOException;
    }

    /** All targets, for a checkout, its public data, an empty folder to write in, and the time for each solve. */
    public static List<Target> all(Path root, Supplier<Path> data, Path scratch, Duration limit) throws IOException {
        Map<String, String> solutions = Corpus.solutions(root);
        List<String> problems = new ArrayList<>(Corpus.problems(root.resolve("docs")));
        problems.addAll(solutions.keySet());
        Fuzzer fuzzer = new Fuzzer(problems, limit);
        Forger forger = new Forger(solutions, limit);
        FileFuzzer files = new FileFuzzer(root, scratch);
        Map<String, String> texts = new TreeMap<>();
        return List.of(
                new Target("json", fuzzer::problem),
                new Target("json-lines", fuzzer::batch),
                new Target("text-formats", seed -> {
                    if (texts.isEmpty()) {
                        texts.putAll(Corpus.texts(data.get()));
                    }
                    return fuzzer.text(seed, texts);
                }),
                new Target("csv", files::folder),
                new Target("xlsx", files::workbook),
                new Target("start", files::start),
                new Target("erp", files::erp),
                new Target("forged", forger::solution),
                new Target("stale", forger::staleSolution));
    }

    @Override
    public String toString() {
        return name;
    }
}

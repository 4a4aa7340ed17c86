package dev.headstart.benchmark.scale;

import dev.headstart.benchmark.FreshJvm;
import dev.headstart.files.ProblemFiles;
import dev.headstart.files.spi.TextFile;
import dev.headstart.files.spi.Value;
import dev.headstart.location.facility.FacilityLocation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * One network through the command line: {@code solve} and {@code verify}, each in a new JVM with a limited heap.
 *
 * @param planHash of the plan's text, to tell whether two runs gave the same one
 * @param solving the seconds that the solution states
 * @param whole the seconds of the process, with its start, reading and writing
 * @param verifying the seconds of the process that verified the solution
 */
record Trial(int open, int planHash, double gap, double solving, double whole, double verifying) {
    /** Writes the network as JSON first. */
    static Trial of(FacilityLocation network, String heap, String... options) {
        return withFile(file -> {
            ProblemFiles.load().write(network, file);
            return of(List.of(file.toString()), heap, options);
        });
    }

    /** Takes the arguments that name the input. Fails unless the solution is verified. */
    static Trial of(List<String> input, String heap, String... options) {
        return withFile(file -> {
            double whole = seconds(heap, "solve", input, List.of("--output", file.toString()), List.of(options));
            double verifying = seconds(heap, "verify", input, List.of(file.toString()), List.of());
            String text = Files.readString(file);
            int planHash = text.substring(text.indexOf("\"plan\""), text.indexOf("\"breakdown\""))
                    .hashCode();
            var solution = TextFile.of("", text).json().openObject();
            Value open = solution.get("plan").openObject().get("open");
            double gap = solution.get("certificate").openObject().get("gap").number();
            return new Trial(
                    open.elements().size(),
                    planHash,
                    gap,
                    solution.get("seconds").number(),
                    whole,
                    verifying);
        });
    }

    private static double seconds(
            String heap, String command, List<String> input, List<String> more, List<String> options) {
        List<String> arguments = new ArrayList<>(List.of(command));
        List.of(input, more, options).forEach(arguments::addAll);
        long start = System.nanoTime();
        FreshJvm.lastLine(heap, dev.headstart.cli.Main.class, arguments.toArray(String[]::new));
        return (System.nanoTime() - start) / 1e9;
    }

    private interface Step {
        Trial with(Path file) throws IOException;
    }

    private static Trial withFile(Step step) {
        try {
            Path file = Files.createTempFile("scale", ".json");
            try {
                return step.with(file);
            } finally {
                Files.delete(file);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

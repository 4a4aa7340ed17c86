package dev.headstart.benchmark.startup;

import dev.headstart.benchmark.FreshJvm;
import dev.headstart.benchmark.Generated;
import dev.headstart.benchmark.Table;
import dev.headstart.files.ProblemFiles;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The benchmark {@code startup}: the whole command beside a bare JVM, and the reading of a large matrix. */
public final class Main {
    private static final int RUNS = 11;

    /** A program that does nothing. */
    public static final class Bare {
        private Bare() {}

        /** Returns at once. */
        public static void main(String[] arguments) {}
    }

    private Main() {}

    /** Takes no arguments. */
    public static void main(String[] arguments) throws IOException, InterruptedException, URISyntaxException {
        Path classes = Path.of(
                Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        Path file = Files.createTempFile("network", ".json");
        try {
            commands(classes, file);
            reading(file);
        } finally {
            Files.delete(file);
        }
    }

    private static void commands(Path classes, Path file) throws IOException, InterruptedException {
        Path root = classes;
        while (!Files.exists(root.resolve("adapters/cli/headstart"))) {
            root = root.resolve("..").toRealPath();
        }
        String launcher = root.resolve("adapters/cli/headstart").toString();
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProblemFiles.load().write(Generated.network(16, 50, false), file);
        List<String> names = new ArrayList<>(List.of("a bare JVM", "uncapacitated, 16 x 50"));
        List<List<String>> commands = new ArrayList<>(List.of(
                List.of(java, "-cp", classes.toString(), Bare.class.getName()),
                List.of(launcher, "solve", file.toString())));
        for (String example : List.of("europe.json", "fasteners.json", "cutting-list.json")) {
            names.add("`" + example + "`");
            commands.add(List.of(
                    launcher, "solve", root.resolve("docs/examples/" + example).toString()));
        }
        double[][] seconds = new double[commands.size()][RUNS];
        seconds(commands.get(1)); // builds the command if need be
        for (int run = 0; run < RUNS; run++) {
            for (int command = 0; command < commands.size(); command++) {
                seconds[command][run] = seconds(commands.get(command));
            }
        }
        Table table = Table.titled("The whole process of `solve`", "input", "time", "times a bare JVM", "target");
        for (int command = 0; command < commands.size(); command++) {
            double ratio = median(seconds[command]) / median(seconds[0]);
            table.row(
                    names.get(command),
                    Table.decimal(1000 * median(seconds[command]), 0) + " ms",
                    Table.decimal(ratio, 1),
                    command == 1 ? Table.target("15", ratio < 15) : "none");
        }
    }

    private static double seconds(List<String> command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().remove("JAVA_OPTS");
        long start = System.nanoTime();
        if (builder.start().waitFor() != 0) {
            throw new IllegalStateException(command + " failed.");
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private static double median(double[] values) {
        return Arrays.stream(values)
                .sorted()
                .skip(values.length / 2)
                .findFirst()
                .orElseThrow();
    }

    private static void reading(Path file) throws IOException {
        ProblemFiles.load().write(Generated.network(1_000, 5_000, false), file);
        Table table = Table.titled(
                "Reading 1,000 x 5,000 costs from " + Files.size(file) / 1_000_000 + " MB of JSON, cold",
                "reader",
                "heap",
                "time");
        for (ColdRead.Way way : ColdRead.Way.values()) {
            double[] seconds = Stream.generate(() -> FreshJvm.lastLine(way.heap, ColdRead.class, way.name(), "" + file))
                    .limit(3)
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            table.row(way.label, way.heap, Table.decimal(median(seconds), 2) + " s");
        }
    }
}

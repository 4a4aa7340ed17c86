package dev.headstart.benchmark.race;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;

/** The benchmark {@code race}: Headstart beside the MIP solvers, and then where they cannot follow. */
public final class Main {
    private static final List<String> SECTIONS = List.of("sprint", "proofs", "scale", "batch", "startup");

    private Main() {}

    /** Takes the data folder, and then the sections to run if not all. */
    public static void main(String[] arguments) throws IOException, InterruptedException, URISyntaxException {
        List<String> wanted = arguments.length > 1 ? List.of(arguments).subList(1, arguments.length) : SECTIONS;
        if (arguments.length == 0 || !SECTIONS.containsAll(wanted)) {
            throw new IllegalArgumentException("Give the data folder, and then any of " + SECTIONS + ".");
        }
        String[] data = {arguments[0]};
        for (String section : wanted) {
            switch (section) {
                case "sprint" -> Sprint.run(Path.of(data[0]), Path.of("docs/benchmarks/plots/race.png"));
                case "proofs" -> dev.headstart.benchmark.proofs.Main.main(data);
                case "scale" -> dev.headstart.benchmark.scale.Main.main(data);
                case "batch" -> dev.headstart.benchmark.batch.Main.main(data);
                default -> dev.headstart.benchmark.startup.Main.main(new String[0]);
            }
        }
    }
}

package dev.headstart.benchmark.replenishment;

import java.nio.file.Path;
import java.util.List;

/** The benchmark {@code replenishment}, with the sections quality, scale and replay. */
public final class Main {
    private static final List<String> SECTIONS = List.of("quality", "scale", "replay");

    private Main() {}

    /** Takes the folder of public data, and the sections to run if not all. */
    public static void main(String[] arguments) {
        List<String> chosen = arguments.length > 1 ? List.of(arguments).subList(1, arguments.length) : SECTIONS;
        if (arguments.length == 0 || !SECTIONS.containsAll(chosen)) {
            throw new IllegalArgumentException("Give the data folder, and then any of the sections " + SECTIONS + ".");
        }
        Path data = Path.of(arguments[0]);
        for (String section : chosen) {
            switch (section) {
                case "quality" -> Quality.report(data);
                case "scale" -> Speed.scale(data);
                default -> Replay.report(data);
            }
        }
    }
}

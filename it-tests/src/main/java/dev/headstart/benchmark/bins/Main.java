package dev.headstart.benchmark.bins;

import java.nio.file.Path;
import java.util.List;

/** Measures bin packing: {@code bins DATA_DIR [SECTION...]}. */
public final class Main {
    private static final List<String> ALL = List.of("one-dimension", "vector", "cloud", "scale");

    private Main() {}

    /** Runs the sections that are named, or all of them. */
    public static void main(String[] arguments) {
        List<String> sections = arguments.length > 1 ? List.of(arguments).subList(1, arguments.length) : ALL;
        if (arguments.length == 0
                || !sections.stream().allMatch(name -> ALL.contains(name) || name.matches("vector-(3|5|10)"))) {
            System.err.println("Usage: it-tests/benchmark bins DATA_DIR [SECTION...], where a section is one of " + ALL
                    + ", or vector-3, vector-5 or vector-10 for the vector instances of one number of dimensions.");
            System.exit(2);
        }
        Path data = Path.of(arguments[0]);
        for (String section : sections) {
            switch (section) {
                case "one-dimension" -> PublicSets.oneDimension(data);
                case "vector" -> PublicSets.vector(data, List.of(3, 5, 10));
                case "cloud" -> PublicSets.cloud(data);
                case "scale" -> Scale.run();
                default -> PublicSets.vector(data, List.of(Integer.valueOf(section.substring("vector-".length()))));
            }
        }
    }
}

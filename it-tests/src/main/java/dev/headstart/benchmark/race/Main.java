package dev.headstart.benchmark.race;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The benchmark {@code race}. */
public final class Main {
    private Main() {}

    /** Takes the data folder, and then the sections to run if not all. */
    public static void main(String[] arguments) {
        Path data = Path.of(arguments[0]);
        List<String> names = List.of(arguments).subList(1, arguments.length);
        List<Course> courses = Stream.of(Course.values())
                .filter(course ->
                        names.isEmpty() || names.contains(course.name().toLowerCase(Locale.ROOT)))
                .toList();
        Sprint.run(data, courses, Path.of("docs/benchmarks/plots/race.png"));
    }
}

package dev.headstart.benchmark.location;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;

/** The facility location benchmark. */
public final class Main {
    private Main() {}

    /** Takes the data folder, and then any of {@code uncapacitated rules heap} or the names of single sets. */
    public static void main(String[] arguments) {
        if (arguments.length == 0) {
            System.err.println("Usage: it-tests/benchmark location DATA [uncapacitated|rules|heap|SET...]");
            System.exit(2);
        }
        Path data = Path.of(arguments[0]);
        List<String> sections = List.of(arguments).subList(1, arguments.length);
        Predicate<String> wanted = section -> sections.isEmpty() || sections.contains(section);
        quality("uncapacitated", "Without capacities", InstanceSet.UNCAPACITATED, wanted, data);
        quality("rules", "With capacities or a limit on the sites", InstanceSet.WITH_RULES, wanted, data);
        if (wanted.test("heap")) {
            SmallHeap.run();
        }
    }

    private static void quality(
            String section, String title, List<InstanceSet> sets, Predicate<String> wanted, Path data) {
        List<InstanceSet> chosen = sets.stream()
                .filter(set -> wanted.test(section) || wanted.test(set.name()))
                .toList();
        if (!chosen.isEmpty()) {
            Quality.run(title, chosen, data);
        }
    }
}

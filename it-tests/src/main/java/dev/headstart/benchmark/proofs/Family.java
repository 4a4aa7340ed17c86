package dev.headstart.benchmark.proofs;

import dev.headstart.benchmark.BestKnown;
import dev.headstart.benchmark.replenishment.Instances;
import dev.headstart.files.ProblemFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Instances with their time limit and target.
 *
 * @param name as on the command line
 * @param seconds the limit for each
 * @param percent how many are to be proven; 0 where there is no target
 * @param instances in a fixed order
 */
record Family(String name, int seconds, int percent, List<Instance> instances) {
    static List<Family> all(Path data) {
        return List.of(
                new Family("bilde-krarup", 5, 100, files(data, "bilde-krarup", ".*", "ufllib")),
                new Family("holmberg", 5, 100, files(data, "holmberg", ".*", "holmberg")),
                new Family("pmed-to-300", 5, 100, files(data, "orlib-pmed", "pmed(\\d|1[0-5])\\..*", "orlib-pmed")),
                new Family("m-100", 5, 100, mInstances(data, "o")),
                new Family("m-larger", 30, 90, mInstances(data, "[p-t]")),
                new Family("capa-capb-split", 30, 90, capacitated(data, "split")),
                new Family("capa-capb-single", 30, 90, capacitated(data, "single")),
                new Family("diaz-fernandez", 30, 90, files(data, "diaz-fernandez", ".*", "diaz-fernandez")),
                new Family("orders-with-terms", 10, 0, orders(data, Instances.Rules.TERMS)),
                new Family("orders-by-truck", 10, 0, orders(data, Instances.Rules.TRUCK)));
    }

    private static List<Instance> mInstances(Path data, String sizes) {
        return Stream.of("ufllib-m", "kratica-m")
                .flatMap(folder -> files(data, folder, "(?i)(kcap)?m" + sizes + "\\d.*", "orlib-uncap").stream())
                .toList();
    }

    private static List<Instance> capacitated(Path data, String sourcing) {
        return files(data, "orlib-cap", "cap[ab].*", "orlib-cap:sourcing=" + sourcing).stream()
                .filter(instance -> instance.known().orElseThrow().problem().contains(sourcing))
                .toList();
    }

    private static List<Instance> files(Path data, String folder, String names, String format) {
        return BestKnown.of(data, folder).stream()
                .filter(known -> known.file().getFileName().toString().matches(names))
                .map(known -> new Instance(
                        known.name().replaceAll("\\.txt|\\.gz", ""),
                        () -> ProblemFiles.load().read(known.file(), known.withParameter(format)),
                        Optional.of(known)))
                .toList();
    }

    private static List<Instance> orders(Path data, Instances.Rules rules) {
        return IntStream.range(0, 6)
                .mapToObj(seed ->
                        new Instance("seed " + seed, () -> Instances.of(data, rules, 30, 48, seed), Optional.empty()))
                .toList();
    }
}

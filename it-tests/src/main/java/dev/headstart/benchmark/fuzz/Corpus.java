package dev.headstart.benchmark.fuzz;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** The sound files that the fuzzer starts from. */
public final class Corpus {
    /** The saved files of format 1, from the root of the checkout. They have every member and kind of witness. */
    public static final String SAVED = "it-tests/src/test/resources/formats/1";

    private static final Pattern PROBLEM = Pattern.compile("(?ms)^```json\\n(\\{\\s*\"format\".*?)^```$");
    private static final int LONGEST = 5_000;

    /** The folder of public data that has a file of each format. */
    private static final Map<String, String> FOLDERS = Map.ofEntries(
            Map.entry("avella-boccia", "avella-boccia"),
            Map.entry("diaz-fernandez", "diaz-fernandez"),
            Map.entry("holmberg", "holmberg"),
            Map.entry("klose-goertz", "klose-goertz"),
            Map.entry("orlib-cap", "orlib-cap"),
            Map.entry("orlib-uncap", "orlib-cap"),
            Map.entry("orlib-pmed", "orlib-pmed"),
            Map.entry("tsplib:p=2", "tsplib"),
            Map.entry("ufllib", "bilde-krarup"),
            Map.entry("wagner-whitin", "wagner-whitin"),
            Map.entry("bpplib", "bpp-falkenauer"),
            Map.entry("cloudbalancing", "cloudbalancing"),
            Map.entry("vbp", "vector-panigrahy"),
            Map.entry("owmr", "owmr"));

    private Corpus() {}

    /** The small problems of the manual, as JSON. They use every problem type and most members. */
    public static List<String> problems(Path docs) throws IOException {
        List<String> problems = new ArrayList<>();
        for (Path page : files(docs, ".md")) {
            PROBLEM.matcher(Files.readString(page))
                    .results()
                    .map(block -> block.group(1))
                    .filter(json -> !json.contains("\"certificate\""))
                    .forEach(problems::add);
        }
        for (Path example : files(docs.resolve("examples"), ".json")) {
            problems.add(Files.readString(example));
        }
        problems.removeIf(json -> json.length() > LONGEST);
        return problems;
    }

    /** The saved problems, each with its solution. */
    public static Map<String, String> solutions(Path root) throws IOException {
        Map<String, String> solutions = new LinkedHashMap<>();
        for (Path problem : files(root.resolve(SAVED), ".problem.json")) {
            solutions.put(
                    Files.readString(problem),
                    Files.readString(Path.of(problem.toString().replace(".problem.json", ".solution.json"))));
        }
        return solutions;
    }

    /** The folders of CSV files, from the manual and from the saved files. */
    static List<Path> tables(Path root) throws IOException {
        try (Stream<Path> examples = Files.list(root.resolve("docs/examples/tables"));
                Stream<Path> saved = Files.list(root.resolve(SAVED))) {
            return Stream.concat(examples, saved.filter(file -> file.toString().endsWith(".tables")))
                    .sorted()
                    .toList();
        }
    }

    /** The smallest public file of each text format, by the format's name. */
    public static Map<String, String> texts(Path data) throws IOException {
        Map<String, String> texts = new TreeMap<>();
        for (Map.Entry<String, String> format : FOLDERS.entrySet()) {
            Path smallest = files(data.resolve(format.getValue()), "").stream()
                    .min(Comparator.comparingLong(file -> file.toFile().length() * (isZipped(file) ? 4 : 1)))
                    .orElseThrow();
            try (InputStream raw = Files.newInputStream(smallest);
                    InputStream plain = isZipped(smallest) ? new GZIPInputStream(raw) : raw) {
                texts.put(format.getKey(), new String(plain.readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return texts;
    }

    private static boolean isZipped(Path file) {
        return file.toString().endsWith(".gz");
    }

    static List<Path> files(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(
                            file -> Files.isRegularFile(file) && file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }
}

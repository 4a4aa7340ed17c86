package dev.headstart.benchmark.fuzz;

import static dev.headstart.benchmark.fuzz.Trial.attempt;

import dev.headstart.erp.Settings;
import dev.headstart.files.ProblemFiles;
import dev.headstart.problem.Evaluation;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Makes trials of the readers that need files, each from a seed. What is damaged is read or refused clearly. */
public final class FileFuzzer {
    private final ProblemFiles files = ProblemFiles.load();
    private final Path saved;
    private final List<Path> tables;
    private final List<Path> plans = new ArrayList<>();
    private final Path scratch;

    /** Starts from the files of a checkout, and writes into an empty folder. */
    public FileFuzzer(Path root, Path scratch) throws IOException {
        saved = root.resolve(Corpus.SAVED);
        tables = Corpus.tables(root);
        plans.addAll(Corpus.files(saved, ".plan.csv"));
        plans.addAll(Corpus.files(saved, ".solution.json"));
        this.scratch = scratch;
    }

    /** A folder of CSV files. What is read can be saved as JSON. */
    public Trial folder(long seed) throws IOException {
        Damage damage = new Damage(new SplittableRandom(seed));
        Path sound = damage.pick(tables);
        Path table = damage.pick(Corpus.files(sound, ""));
        String text = damage.toTable(Files.readString(table));
        Path copy = copy(sound, table, seed % 8 == 0 ? damage.toBytes(bytes(text)) : bytes(text));
        return new Trial(
                table + "\n" + text,
                () -> attempt(() -> files.read(copy))
                        .map(files::toJson)
                        .map(files::fromJson)
                        .isPresent());
    }

    /** A workbook, with a change to the XML of one part or to the bytes of the archive. */
    public Trial workbook(long seed) throws IOException {
        Damage damage = new Damage(new SplittableRandom(seed));
        Path file = scratch.resolve("book.xlsx");
        Path sound = damage.pick(tables);
        Path book = scratch.resolve(sound.getFileName() + ".xlsx");
        if (!Files.exists(book)) {
            files.write(files.read(sound), book);
        }
        Map<String, String> parts = unzipped(book);
        String part = damage.pick(parts.keySet().stream()
                .filter(name -> seed % 2 == 0 || name.matches(".*(sheet[0-9]+|Strings)\\.xml"))
                .toList());
        String text = damage.toXml(Objects.requireNonNull(parts.get(part)));
        parts.put(part, text);
        Files.write(file, seed % 8 == 0 ? damage.toBytes(zipped(parts)) : zipped(parts));
        return new Trial(
                sound + " " + part + "\n" + text,
                () -> attempt(() -> files.read(file)).isPresent());
    }

    /** A plan to start from, as JSON or as a table. What is read can be priced. */
    public Trial start(long seed) throws IOException {
        Damage damage = new Damage(new SplittableRandom(seed));
        Path sound = damage.pick(plans);
        String name = String.valueOf(sound.getFileName());
        String text = name.endsWith(".csv")
                ? damage.toTable(Files.readString(sound))
                : damage.toJson(Damage.parse(Files.readString(sound)).asJsonObject(), "/plan")
                        .toString();
        Path file = Files.write(scratch.resolve(name), bytes(text));
        Problem<?> problem = files.read(saved.resolve(name.replaceFirst("\\w+\\.\\w+$", "problem.json")));
        return new Trial(
                name + "\n" + text, () -> attempt(() -> price(problem, file)).isPresent());
    }

    private <L extends Plan> Evaluation price(Problem<L> problem, Path plan) {
        return problem.type().checkerFor(problem).evaluate(files.readStart(problem, plan));
    }

    /** An ERP's settings or their forecast. They are only read: no connection is made. */
    public Trial erp(long seed) throws IOException {
        Damage damage = new Damage(new SplittableRandom(seed));
        Path sound = saved.resolve(seed % 2 == 0 ? "erp/settings.json" : "erp/forecast.csv");
        String text = seed % 2 == 0
                ? damage.toJson(Damage.parse(Files.readString(sound)).asJsonObject(), "")
                        .toString()
                : damage.toTable(Files.readString(sound));
        Path settings = copy(saved.resolve("erp"), sound, bytes(text)).resolve("settings.json");
        return new Trial(text, () -> attempt(() -> Settings.read(settings)).isPresent());
    }

    /** A copy of a folder in which one file has another content. */
    private Path copy(Path folder, Path changed, byte[] content) throws IOException {
        Path copy = Files.createDirectories(scratch.resolve(folder.getFileName()));
        for (Path file : Corpus.files(folder, "")) {
            Files.write(copy.resolve(file.getFileName()), file.equals(changed) ? content : Files.readAllBytes(file));
        }
        return copy;
    }

    private static Map<String, String> unzipped(Path archive) throws IOException {
        Map<String, String> parts = new TreeMap<>();
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            for (ZipEntry part : Collections.list(zip.entries())) {
                parts.put(part.getName(), new String(zip.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return parts;
    }

    private static byte[] zipped(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(archive)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(bytes(part.getValue()));
            }
        }
        return archive.toByteArray();
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}

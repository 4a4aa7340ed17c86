package dev.headstart.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.files.ProblemFiles;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds the manual to the product. A page's Java blocks are compiled and run as one method, its problems are solved and
 * verified, a block after a {@code <!-- from: path -->} line must be an excerpt of that file, and links must lead
 * somewhere.
 */
class DocsTest {
    private static final Path ROOT = Path.of(System.getProperty("headstart.root"));
    private static final Pattern BLOCK = Pattern.compile("(?ms)^(?:<!-- from: (\\S+) -->\\s*)?```(\\w*)\\n(.*?)^```$");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]+))?");
    private static final Pattern SOLUTION_STATUS =
            Pattern.compile("\"status\": *\"(optimal|feasible|infeasible|unknown)\"");
    private static final ProblemFiles FILES = ProblemFiles.load();

    @TempDir
    private Path scratch;

    @TestFactory
    Stream<DynamicTest> everyPageIsTrue() throws IOException {
        return Stream.concat(Stream.of(ROOT.resolve("README.md")), files(Integer.MAX_VALUE, "docs", ".md").stream())
                .map(page -> dynamicTest(ROOT.relativize(page).toString(), () -> check(page)));
    }

    @TestFactory
    Stream<DynamicTest> everyExampleIsSolvedAndVerified() throws IOException {
        return files(1, "docs/examples", ".json").stream()
                .map(file -> dynamicTest(file.getFileName().toString(), () -> solveAndVerify(FILES.read(file))));
    }

    private static List<Path> files(int depth, String folder, String ending) throws IOException {
        try (Stream<Path> all = Files.walk(ROOT.resolve(folder), depth)) {
            List<Path> found = all.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
            assertThat(found).isNotEmpty();
            return found;
        }
    }

    private void check(Path page) throws Exception {
        String text = Files.readString(page);
        StringBuilder java = new StringBuilder();
        for (MatchResult block : BLOCK.matcher(text).results().toList()) {
            String body = block.group(3);
            if (block.group(1) != null) {
                assertThat(Files.readString(ROOT.resolve(block.group(1)))).containsIgnoringWhitespaces(body);
            } else if (block.group(2).equals("java")) {
                java.append(body);
            } else if (block.group(2).equals("json") && isProblem(body)) {
                solveAndVerify(FILES.fromJson(body));
            }
        }
        if (!java.isEmpty()) {
            compileAndRun(java.toString());
        }
        for (MatchResult link :
                LINK.matcher(BLOCK.matcher(text).replaceAll("")).results().toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(anchors(target)).as("%s", target).contains(link.group(2));
            }
        }
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readString(page)
                .lines()
                .filter(line -> line.matches("#+ .*"))
                .map(line ->
                        line.replaceAll("^#+ |[^\\w -]", "").replace(' ', '-').toLowerCase(Locale.ROOT))
                .toList();
    }

    private static boolean isProblem(String json) {
        return json.contains("\"format\"")
                && json.contains("\"type\"")
                && !SOLUTION_STATUS.matcher(json).find();
    }

    private static <L extends Plan> void solveAndVerify(Problem<L> problem) {
        Outcome<L> outcome = Headstart.load()
                .solve(problem, Options.defaults().stopAtGap(0.05).timeLimit(Duration.ofSeconds(3)));
        assertThat(outcome.failures()).isEmpty();
        assertThat(outcome.solution()).as("%s", outcome).isPresent();
        assertThat(FILES.verifyJson(problem, FILES.toJson(problem, outcome)).isValid())
                .isTrue();
    }

    private void compileAndRun(String code) throws Exception {
        Path folder = Files.createTempDirectory(scratch, "page");
        String imports = code.lines().filter(line -> line.startsWith("import ")).collect(Collectors.joining("\n"));
        String statements =
                code.lines().filter(line -> !line.startsWith("import ")).collect(Collectors.joining("\n"));
        Path source = Files.writeString(
                folder.resolve("Page.java"),
                imports + "\npublic class Page { public static void run() throws Exception {\n" + statements + "\n}}");
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        String classPath = System.getProperty("java.class.path");
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, errors, errors, "-proc:none", "-encoding", "UTF-8", "-cp", classPath, source.toString());
        assertThat(status).as("%s", errors).isZero();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass("Page").getMethod("run").invoke(null);
        }
    }
}

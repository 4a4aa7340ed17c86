package dev.headstart.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.headstart.cli.InProcess;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs each page's commands in order, with short time limits. The Tryton tests run the ERP commands. */
class DocsCommandsTest {
    private static final Path ROOT = Path.of(System.getProperty("headstart.root"));
    private static final Pattern COMMAND = Pattern.compile("(?m)^ *(?:adapters/cli/)?headstart ((?!erp)[a-z][^#\\n]*)");
    private static final Pattern FILE = Pattern.compile("[\\w-]+\\.(jsonl?|xlsx|csv|html)");

    @TempDir
    private Path scratch;

    @TestFactory
    List<DynamicTest> everyCommandSucceeds() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> files =
                Stream.concat(Stream.of(ROOT.resolve("README.md")), Files.walk(ROOT.resolve("docs")))) {
            for (Path page : files.filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .toList()) {
                List<String> lines = COMMAND.matcher(Files.readString(page))
                        .results()
                        .map(found -> found.group(1).strip())
                        .toList();
                if (!lines.isEmpty()) {
                    tests.add(dynamicTest(ROOT.relativize(page).toString(), () -> follow(lines)));
                }
            }
        }
        assertThat(tests).hasSizeGreaterThan(10);
        return tests;
    }

    private void follow(List<String> lines) throws IOException {
        Path folder = Files.createTempDirectory(scratch, "page");
        String problem = Files.readString(ROOT.resolve("docs/examples/fasteners.json"));
        Files.writeString(folder.resolve("problems.jsonl"), problem.replaceAll("\\R", " "));
        for (String line : lines) {
            String hurried = line.matches("(solve|compare) .*")
                    ? line.replaceAll(" --time-limit \\S+", "") + " --time-limit 400ms"
                    : line;
            String[] arguments = Stream.of(hurried.split(" +"))
                    .map(word -> place(word, folder))
                    .toArray(String[]::new);
            StringWriter errors = new StringWriter();
            int status = InProcess.run(errors, arguments);
            assertThat(status).as("%s: %s", line, errors).isZero();
        }
    }

    private static String place(String word, Path folder) {
        if (word.startsWith("docs/")) {
            return ROOT.resolve(word).toString();
        }
        return FILE.matcher(word).matches() ? folder.resolve(word).toString() : word;
    }
}

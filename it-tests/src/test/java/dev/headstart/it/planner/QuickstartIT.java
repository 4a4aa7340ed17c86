package dev.headstart.it.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Builds and runs the stand-alone example with Maven, against the jars of this build.
 *
 * <p>It gets a local repository of its own. That holds Headstart, and links to the user's repository for all else, so
 * nothing is installed there and nothing is downloaded twice.
 */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Symbolic links need a privilege there.")
class QuickstartIT {
    private static final Path ROOT = Path.of(System.getProperty("headstart.root"));

    private final List<Path> links = new ArrayList<>();

    @TempDir
    Path work;

    @Test
    void theExampleEndsWithAFeasiblePlanAndASmallProvenGap() throws Exception {
        Path project = work.resolve("project");
        Files.createDirectory(project);
        copy(ROOT.resolve("docs/examples/optaplanner-quickstart/src"), project.resolve("src"));
        copy(ROOT.resolve("docs/examples/optaplanner-quickstart/pom.xml"), project.resolve("pom.xml"));

        String output = maven(project, "-Dmaven.repo.local=" + repository(), "compile", "exec:java");

        long cost = Long.parseLong(find("Score: 0hard/-(\\d+)soft", output));
        long bound = Long.parseLong(find("No plan costs less than (\\d+)", output));
        assertThat(bound).isBetween(cost * 97 / 100, cost);
        assertThat(output).contains("Open: [Depot 1,", "The solution is checked: cost " + cost);
    }

    private Path repository() throws IOException {
        Path users = Path.of(System.getProperty("localRepository"));
        Path own = work.resolve("repository");
        linkAllBut("dev", users, own);
        linkAllBut("headstart", users.resolve("dev"), own.resolve("dev"));
        String version = find("<version>(.+?)</version>", Files.readString(ROOT.resolve("pom.xml")));
        install(own, "headstart-parent", version, ROOT);
        install(own, "headstart-api", version, ROOT.resolve("plugin-api"));
        install(own, "headstart-impl", version, ROOT.resolve("plugin-impl"));
        install(own, "headstart-planner", version, ROOT.resolve("adapters/planner"));
        install(own, "headstart-optaplanner", version, ROOT.resolve("adapters/optaplanner"));
        return own;
    }

    private void linkAllBut(String name, Path source, Path target) throws IOException {
        Files.createDirectories(target);
        try (Stream<Path> children = Files.isDirectory(source) ? Files.list(source) : Stream.empty()) {
            for (Path child : children.filter(path -> !path.endsWith(name)).toList()) {
                links.add(Files.createSymbolicLink(target.resolve(child.getFileName()), child));
            }
        }
    }

    @AfterEach
    void unlink() throws IOException {
        for (Path link : links) {
            Files.delete(link);
        }
    }

    private static void install(Path repository, String artifact, String version, Path module) throws IOException {
        Path folder = Files.createDirectories(repository.resolve("dev/headstart/" + artifact + "/" + version));
        String name = artifact + "-" + version;
        Files.copy(module.resolve("pom.xml"), folder.resolve(name + ".pom"));
        if (!module.equals(ROOT)) {
            Files.copy(module.resolve("target/" + name + ".jar"), folder.resolve(name + ".jar"));
        }
    }

    private static void copy(Path source, Path target) throws IOException {
        try (Stream<Path> paths = Files.walk(source)) {
            for (Path path : paths.toList()) {
                Files.copy(path, target.resolve(source.relativize(path)));
            }
        }
    }

    private String maven(Path project, String... arguments) throws IOException, InterruptedException {
        String home = System.getProperty("maven.home");
        List<String> command = new ArrayList<>(List.of(home == null ? "mvn" : home + "/bin/mvn", "-B", "-q"));
        command.addAll(List.of(arguments));
        Path log = work.resolve("maven.log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(project.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().merge("MAVEN_OPTS", "-XX:TieredStopAtLevel=1", (given, ours) -> given + " " + ours);
        Process process = builder.start();
        try {
            boolean succeeded = process.waitFor(10, TimeUnit.MINUTES) && process.exitValue() == 0;
            assertThat(succeeded)
                    .as("Maven's output:%n%s", Files.readString(log))
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        return Files.readString(log);
    }

    private static String find(String pattern, String text) {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        assertThat(matcher.find()).as("%s in:%n%s", pattern, text).isTrue();
        return matcher.group(1);
    }
}

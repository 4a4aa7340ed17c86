package dev.headstart.it;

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

/**
 * A copy of a stand-alone example, to build with Maven against the jars of this build.
 *
 * <p>It gets a local repository of its own. That holds Headstart, and links to the user's repository for all else, so
 * nothing is installed there and nothing is downloaded twice.
 */
public final class ExampleProject implements AutoCloseable {
    private static final Path ROOT = Path.of(System.getProperty("headstart.root"));

    private final List<Path> links = new ArrayList<>();
    private final Path work;
    private final Path project;
    private final Path repository;

    /** Copies the example with this name from {@code docs/examples} into an empty folder. */
    public ExampleProject(Path work, String name) throws IOException {
        this.work = work;
        project = Files.createDirectory(work.resolve("project"));
        copy(ROOT.resolve("docs/examples/" + name + "/src"), project.resolve("src"));
        copy(ROOT.resolve("docs/examples/" + name + "/pom.xml"), project.resolve("pom.xml"));
        Path users = Path.of(System.getProperty("localRepository"));
        repository = work.resolve("repository");
        linkAllBut("dev", users, repository);
        linkAllBut("headstart", users.resolve("dev"), repository.resolve("dev"));
        String parent = Files.readString(ROOT.resolve("pom.xml"));
        String version = find("<version>(.+?)</version>", parent);
        install("headstart-parent", version, ROOT);
        for (Matcher modules = Pattern.compile("<module>(.+?)</module>").matcher(parent); modules.find(); ) {
            Path module = ROOT.resolve(modules.group(1));
            String pom = Files.readString(module.resolve("pom.xml"));
            install(find("(?m)^  <artifactId>(.+?)</artifactId>", pom), version, module);
        }
    }

    /** The first group of a pattern's first match, which must exist. */
    public static String find(String pattern, String text) {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        assertThat(matcher.find()).as("%s in:%n%s", pattern, text).isTrue();
        return matcher.group(1);
    }

    /** Runs Maven quietly in the project, and returns its output. */
    public String maven(String... arguments) throws IOException, InterruptedException {
        String home = System.getProperty("maven.home");
        return run(
                List.of(home == null ? "mvn" : home + "/bin/mvn", "-B", "-q", "-Dmaven.repo.local=" + repository),
                arguments);
    }

    /** Runs a JVM in the project, and returns its output. */
    public String java(String... arguments) throws IOException, InterruptedException {
        return run(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()), arguments);
    }

    /** A file in the project. */
    public Path file(String path) {
        return project.resolve(path);
    }

    @Override
    public void close() throws IOException {
        for (Path link : links) {
            Files.delete(link);
        }
    }

    private void linkAllBut(String name, Path source, Path target) throws IOException {
        Files.createDirectories(target);
        try (Stream<Path> children = Files.isDirectory(source) ? Files.list(source) : Stream.empty()) {
            for (Path child : children.filter(path -> !path.endsWith(name)).toList()) {
                links.add(Files.createSymbolicLink(target.resolve(child.getFileName()), child));
            }
        }
    }

    private void install(String artifact, String version, Path module) throws IOException {
        Path folder = Files.createDirectories(repository.resolve("dev/headstart/" + artifact + "/" + version));
        String name = artifact + "-" + version;
        Files.copy(module.resolve("pom.xml"), folder.resolve(name + ".pom"));
        Path jar = module.resolve("target/" + name + ".jar");
        if (Files.exists(jar)) {
            Files.copy(jar, folder.resolve(name + ".jar"));
        }
    }

    private static void copy(Path source, Path target) throws IOException {
        try (Stream<Path> paths = Files.walk(source)) {
            for (Path path : paths.toList()) {
                Files.copy(path, target.resolve(source.relativize(path)));
            }
        }
    }

    private String run(List<String> program, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(program);
        command.addAll(List.of(arguments));
        Path log = work.resolve("output.log");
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
                    .as("The output of %s:%n%s", command, Files.readString(log))
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        return Files.readString(log);
    }
}

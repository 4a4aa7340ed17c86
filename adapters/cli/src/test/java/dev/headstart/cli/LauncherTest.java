package dev.headstart.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.cli.Invocation.Launched;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The script in a small checkout, with doubles for Maven and Java that record how they were called. */
@EnabledOnOs(OS.LINUX)
class LauncherTest {
    private static final String MAVEN = """
            #!/bin/sh
            echo built >>"$RECORD"
            echo "Maven talks on standard output"
            grep -q broken plugin-api/src/main/Source.java && exit 1
            sleep 0.2
            mkdir -p plugin-api/target adapters/cli/target
            touch plugin-api/target/api.jar adapters/cli/target/cli.jar "$RECORD.jar"
            printf %s "$RECORD.jar" >adapters/cli/target/libraries.txt
            """;
    private static final String JAVA = "#!/bin/sh\npwd\nprintf '%s\\n' \"$@\"\nexit 3\n";

    @TempDir
    Path folder;

    private Path checkout;
    private Path source;

    @BeforeEach
    void makeCheckout() throws IOException {
        checkout = folder.resolve("a checkout");
        for (String file : List.of("pom.xml", ".mvn/jvm.config", "it-tests/pom.xml", "adapters/cli/pom.xml")) {
            write(checkout.resolve(file), "");
        }
        source = write(checkout.resolve("plugin-api/src/main/Source.java"), "first");
        Path script = Path.of(System.getProperty("headstart.root"), "adapters/cli/headstart");
        write(checkout.resolve("adapters/cli/headstart"), Files.readString(script));
        write(folder.resolve("bin/mvn"), MAVEN);
        write(folder.resolve("bin/java"), JAVA);
        Files.createSymbolicLink(folder.resolve("bin/near"), Path.of("../a checkout/adapters/cli/headstart"));
        Files.createSymbolicLink(folder.resolve("far"), folder.resolve("bin/near"));
    }

    private static Path write(Path file, String content) throws IOException {
        Files.createDirectories(file.getParent());
        assertThat(Files.writeString(file, content).toFile().setExecutable(true))
                .isTrue();
        return file;
    }

    private Launched launch(Map<String, String> variables, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of("./far"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().clear();
        builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
        builder.environment().put("RECORD", folder.resolve("builds").toString());
        builder.environment().putAll(variables);
        return Launched.start(builder, folder);
    }

    private int buildsAfterARun() throws Exception {
        assertThat(launch(Map.of()).finish().status()).isEqualTo(3);
        return Files.readAllLines(folder.resolve("builds")).size();
    }

    @Test
    void passesOnArgumentsDirectoryAndStatusAndSetsNoHeapSize() throws Exception {
        Invocation run = launch(Map.of("HEADSTART_CLASSPATH", "my lib/*"), "solve", "two words", "*", "")
                .finish();
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.out().lines())
                .startsWith(folder.toRealPath().toString())
                .endsWith("solve", "two words", "*", "");
        assertThat(run.out()).contains("cli.jar:", ":my lib/*\n").doesNotContain("Maven", "-Xmx", "-Xms", "RAM");
        assertThat(run.err()).contains("Maven talks");
    }

    @Test
    void theUsersCollectorReplacesOurs() throws Exception {
        Invocation run = launch(Map.of("JAVA_OPTS", "-Xmx1g -XX:+UseG1GC")).finish();
        assertThat(run.out().lines().filter(line -> line.endsWith("GC"))).containsExactly("-XX:+UseG1GC");
        assertThat(run.out().lines()).contains("-Xmx1g");
    }

    @Test
    void buildsOnlyWhenSourcesChangeOrALibraryIsGone() throws Exception {
        assertThat(buildsAfterARun()).isEqualTo(1);
        write(checkout.resolve("plugin-api/src/test/Test.java"), "no part of the command");
        assertThat(buildsAfterARun()).isEqualTo(1);
        write(source, "second");
        assertThat(buildsAfterARun()).isEqualTo(2);
        Files.delete(folder.resolve("builds.jar"));
        Files.writeString(source.resolveSibling("../../notes.txt"), "no part of the command");
        assertThat(buildsAfterARun()).isEqualTo(3);
    }

    @Test
    void twoFirstStartsShareOneBuild() throws Exception {
        Launched first = launch(Map.of());
        Launched second = launch(Map.of());
        assertThat(first.finish().out())
                .contains("cli.jar")
                .isEqualTo(second.finish().out());
        assertThat(buildsAfterARun()).isEqualTo(1);
    }

    @Test
    void aFailedBuildNeverRunsOldCode() throws Exception {
        buildsAfterARun();
        write(source, "broken");
        Invocation run = launch(Map.of(), "solve", "--json").finish();
        assertThat(run.status()).isEqualTo(5);
        assertThat(run.json().getString("message")).contains("build failed");
    }
}

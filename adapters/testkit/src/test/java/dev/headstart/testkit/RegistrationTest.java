package dev.headstart.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each test compiles a provider into a folder of its own. */
class RegistrationTest {
    @TempDir
    Path classes;

    @Test
    void passesAListedProvider() throws IOException {
        provider("public", "mine", "sample.Mine # a comment");

        assertThatCode(this::check).doesNotThrowAnyException();
    }

    @Test
    void catchesAMissingServiceLine() throws IOException {
        provider("public", "mine", "# sample.Mine");

        assertThatThrownBy(this::check).hasMessageContaining("META-INF/services/dev.headstart.problem.ProblemType");
    }

    @Test
    void catchesAMissingProvidesClause() throws IOException {
        compile(Files.writeString(classes.resolve("module-info.java"), "module sample {}"));
        Path aside = Files.move(classes.resolve("module-info.class"), classes.resolve("aside"));
        Files.delete(classes.resolve("module-info.java"));
        provider("public", "mine", "sample.Mine");
        Files.move(aside, classes.resolve("module-info.class"));

        assertThatThrownBy(this::check)
                .hasMessageContaining("provides dev.headstart.problem.ProblemType with sample.Mine");
    }

    @Test
    void catchesAHiddenConstructor() throws IOException {
        provider("private", "mine", "sample.Mine");

        assertThatThrownBy(this::check).hasMessageContaining("public constructor");
    }

    @Test
    void catchesATakenId() throws IOException {
        provider("public", "bin-packing", "sample.Mine");

        assertThatThrownBy(this::check).isInstanceOf(AssertionError.class).hasMessageContaining("Two problem types");
    }

    private void provider(String access, String id, String serviceLine) throws IOException {
        compile(Files.writeString(classes.resolve("Mine.java"), """
                package sample;
                import dev.headstart.problem.*;
                public class Mine implements ProblemType {
                    %s Mine() {}
                    public String id() { return "%s"; }
                    public Sense sense() { return Sense.MINIMISE; }
                    public Class problemClass() { return Problem.class; }
                    public Checker checker(Problem problem) { return null; }
                }""".formatted(access, id)));
        Path services = Files.createDirectories(classes.resolve("META-INF/services"));
        Files.writeString(services.resolve("dev.headstart.problem.ProblemType"), serviceLine);
    }

    private void compile(Path source) {
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-d", classes.toString(), source.toString()))
                .isZero();
    }

    private void check() throws Exception {
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
            TestKit.checkRegistration(loader.loadClass("sample.Mine"));
        }
    }
}

package dev.headstart.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Builds the third-party example, with its tests, and runs the commands in its README. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Symbolic links need a privilege there.")
class ThirdPartyIT {
    @Test
    void itsProvidersAreFoundOnTheClassPathAndOnTheModulePath(@TempDir Path work) throws Exception {
        Path readme = Path.of(System.getProperty("headstart.root"), "docs/examples/third-party/README.md");
        List<String[]> commands = Files.readAllLines(readme).stream()
                .filter(line -> line.startsWith("java "))
                .map(line -> line.substring("java ".length()).split(" "))
                .toList();

        try (ExampleProject example = new ExampleProject(work, "third-party")) {
            example.maven("package");

            assertThat(example.file("target/surefire-reports/com.example.cargo.CargoTest.txt"))
                    .content()
                    .contains("Tests run: 3, Failures: 0, Errors: 0, Skipped: 0");
            String[] results = {"bin-packing, cargo,", "Cargo earns 220.0 of at most 295.0", "Next fit needs 3 vans"};
            assertThat(example.java(commands.get(0)))
                    .contains("On the class path")
                    .contains(results);
            assertThat(example.java(commands.get(1)))
                    .contains("On the module path")
                    .contains(results);
        }
    }
}

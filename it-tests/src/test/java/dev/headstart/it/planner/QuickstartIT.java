package dev.headstart.it.planner;

import static dev.headstart.it.ExampleProject.find;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.it.ExampleProject;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Builds and runs the stand-alone example with Maven, against the jars of this build. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Symbolic links need a privilege there.")
class QuickstartIT {
    @Test
    void theExampleEndsWithAFeasiblePlanAndASmallProvenGap(@TempDir Path work) throws Exception {
        try (ExampleProject example = new ExampleProject(work, "optaplanner-quickstart")) {
            String output = example.maven("compile", "exec:java");

            long cost = Long.parseLong(find("Score: 0hard/-(\\d+)soft", output));
            long bound = Long.parseLong(find("No plan costs less than (\\d+)", output));
            assertThat(bound).isBetween(cost * 98 / 100, cost);
            assertThat(output).contains("Open: [Depot 1,", "The solution is checked: cost " + cost);
            assertThat(Long.parseLong(find("With no binding: 0hard/-(\\d+)soft", output)))
                    .isBetween(bound, cost * 105 / 100);
        }
    }
}

package dev.headstart.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the README's first command through the real launcher, its first build included.
 *
 * <p>The launcher builds a copy of the sources in a temporary cache and installs nothing, so it does not disturb the
 * build that is running this test.
 */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The launcher needs Bash.")
class LauncherIT {
    private static final Path ROOT = Path.of(System.getProperty("headstart.root"));

    @TempDir
    Path work;

    @Test
    void theFirstCommandShowsBothSidesAndTheProvenGap() throws Exception {
        String out = launch("compare", "docs/examples/europe.json", "--time-limit", "2s");

        assertThat(out).startsWith("facility-location: 60 sites, 500 customers").contains("Proven gap", "Bavet");
        double seeded = figure("OptaPlanner seeded", out);
        assertThat(figure("Proven bound", out)).isPositive().isLessThanOrEqualTo(seeded);
        assertThat(out).containsPattern("OptaPlanner seeded .*%").containsPattern("OptaPlanner alone +[0-9]");
    }

    private String launch(String... arguments) throws Exception {
        Path out = work.resolve("out.txt");
        Path err = work.resolve("err.txt");
        ProcessBuilder builder = new ProcessBuilder(
                        ROOT.resolve("adapters/cli/headstart").toString())
                .directory(ROOT.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.command().addAll(List.of(arguments));
        useTheToolsOfThisBuild(builder.environment());
        builder.environment().put("HEADSTART_CACHE", work.resolve("cache").toString());
        Process process = builder.start();
        try {
            boolean succeeded = process.waitFor(10, TimeUnit.MINUTES) && process.exitValue() == 0;
            assertThat(succeeded)
                    .as("Standard error:%n%s", Files.readString(err))
                    .isTrue();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        assertThat(Files.readString(err)).contains("Building headstart");
        return Files.readString(out);
    }

    private static void useTheToolsOfThisBuild(Map<String, String> environment) {
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        String maven = System.getProperty("maven.home");
        if (maven != null) {
            environment.merge("PATH", maven + "/bin", (given, ours) -> ours + File.pathSeparator + given);
        }
        // Maven splits its options at spaces; with such a path the launcher gets the user's usual repository.
        String repository = System.getProperty("localRepository");
        if (repository != null && !repository.contains(" ")) {
            environment.merge("MAVEN_OPTS", "-Dmaven.repo.local=" + repository, (given, ours) -> given + " " + ours);
        }
    }

    private static double figure(String label, String text) {
        Matcher row = Pattern.compile("(?m)^" + label + " +([0-9.]+)").matcher(text);
        assertThat(row.find()).as("%s in:%n%s", label, text).isTrue();
        return Double.parseDouble(row.group(1));
    }
}

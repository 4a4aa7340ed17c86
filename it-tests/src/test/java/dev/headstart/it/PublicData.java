package dev.headstart.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The folder of public instances that HEADSTART_DATA names. Without it a test is skipped, but fails in CI. */
public final class PublicData {
    private PublicData() {}

    public static Path folder() {
        String named = System.getenv("HEADSTART_DATA");
        boolean present = named != null && Files.isRegularFile(Path.of(named, "best-known.csv"));
        if (System.getenv("CI") != null) {
            assertThat(present)
                    .as("HEADSTART_DATA names a folder with best-known.csv")
                    .isTrue();
        }
        assumeTrue(present, "Set HEADSTART_DATA to run the tests on public instances.");
        return Path.of(named);
    }

    public static Path file(String relativePath) {
        return folder().resolve(relativePath);
    }
}

package dev.headstart.it.erp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.headstart.benchmark.erp.TrytonServer;
import java.io.IOException;
import java.nio.file.Path;

/** Debian's Tryton server. Without it a test is skipped, but fails in CI. */
final class LocalTryton {
    private LocalTryton() {}

    static TrytonServer start() throws IOException, InterruptedException {
        if (System.getenv("CI") != null) {
            assertThat(TrytonServer.isInstalled()).as("Tryton is installed").isTrue();
        }
        assumeTrue(TrytonServer.isInstalled(), "Install the Tryton packages that .ci/run names.");
        return new TrytonServer(Path.of("target", "tryton"));
    }
}

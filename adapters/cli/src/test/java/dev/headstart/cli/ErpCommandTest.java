package dev.headstart.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What needs no working ERP. The rest is tested against Tryton, among the integration tests. */
class ErpCommandTest {
    @TempDir
    private Path folder;

    private Path settings(ServerSocket server) throws IOException {
        return Files.writeString(folder.resolve("erp.json"), """
                {"system": "erpnext", "url": "http://127.0.0.1:%d", "orderCost": 50, "holdingRate": 0.2}
                """.formatted(server.getLocalPort()));
    }

    private static ServerSocket silentServer() throws IOException {
        ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        server.setSoTimeout(60_000);
        return server;
    }

    @Test
    void refusesBadUsageBeforeItCallsTheErp() throws IOException {
        try (ServerSocket server = silentServer()) {
            Path settings = settings(server);
            assertRefused("erp plan or erp apply", "erp");
            assertRefused("no settings file", "erp", "plan", folder.resolve("missing.json"));
            assertRefused("--date", "erp", "plan", settings, "--date", "4.1.2027");
            assertRefused(".json, .xlsx or .csv", "erp", "apply", settings, "--output", folder.resolve("orders.ods"));
            assertRefused("is the input", "erp", "apply", settings, "--output", settings);
        }
    }

    private static void assertRefused(String cause, Object... arguments) {
        Invocation run = Invocation.of(arguments);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }

    @Test
    void takesTheSecretFromTheEnvironmentAndStopsWithoutWaitingForASilentErp() throws Exception {
        try (ServerSocket server = silentServer()) {
            ProcessBuilder command = new ProcessBuilder(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-cp",
                    System.getProperty("java.class.path"),
                    Main.class.getName(),
                    "erp",
                    "apply",
                    settings(server).toString());
            command.environment().put("HEADSTART_ERP_SECRET", "key:zq7");
            Process process = Invocation.Launched.start(command, folder).process();
            try (Socket call = server.accept()) {
                BufferedReader request =
                        new BufferedReader(new InputStreamReader(call.getInputStream(), StandardCharsets.UTF_8));
                assertThat(request.lines().takeWhile(line -> !line.isEmpty())).contains("Authorization: token key:zq7");

                process.destroy();

                assertThat(process.waitFor(30, TimeUnit.SECONDS)).isTrue();
            } finally {
                process.destroyForcibly();
            }
        }
    }
}

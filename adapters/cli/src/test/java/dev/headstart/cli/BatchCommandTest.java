package dev.headstart.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.cli.Invocation.Launched;
import jakarta.json.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class BatchCommandTest {
    private static final String NETWORK = Invocation.NETWORK.replace('\n', ' ');
    private static final String ORDERS = """
            {"format": 1, "type": "joint-replenishment", "periods": 2, "orderCost": 100, \
            "items": [{"id": "bolt", "orderCost": 10, "holdingCost": 0.5, "demand": [4, 6]}]}""";
    private static final String OVERSIZED = """
            {"format": 1, "type": "bin-packing", "bins": [{"id": "van", "capacity": [1]}], \
            "items": [{"id": "piano", "size": [2]}]}""";
    private static final String SLOW = """
            {"format": 1, "type": "circle-packing", "strip": {"width": 10}, \
            "circles": [{"id": "large", "radius": 1.7, "count": 9}, {"id": "small", "radius": 1.1, "count": 9}]}""";

    @TempDir
    Path folder;

    private static JsonObject parse(String line) {
        return new Invocation(0, line, "").json();
    }

    @Test
    void eachLineGetsItsOwnResultWhichVerifyAccepts() throws IOException {
        List<String> problems =
                List.of(NETWORK, "{\"format\": 1,", ORDERS, ORDERS.replace("[4, 6]", "[4, \"six\"]"), OVERSIZED);
        Path input = Files.write(folder.resolve("problems.jsonl"), problems);
        Path output = folder.resolve("solutions.jsonl");

        Invocation run = Invocation.of("batch", input, "--output", output, "--json");

        assertThat(run.status()).isZero();
        assertThat(List.of("problems", "optimal", "infeasible", "errors"))
                .map(run.json()::getInt)
                .containsExactly(5, 2, 1, 2);
        List<String> results = Files.readAllLines(output);
        assertThat(results)
                .map(line -> parse(line).getString("status"))
                .containsExactly("optimal", "error", "optimal", "error", "infeasible");
        assertThat(parse(results.get(2)).getValue("/certificate/cost")).hasToString("113");
        assertThat(parse(results.get(3)).getString("message"))
                .startsWith("Line 4: ")
                .contains("bolt", "demand")
                .doesNotContain("line 1");
        assertThat(run.err()).contains("Line 2: ", "Line 4: ");
        for (int index : new int[] {0, 2, 4}) {
            Path solution = Files.writeString(folder.resolve("one.json"), results.get(index));
            assertThat(Invocation.withInput(problems.get(index), "verify", "-", solution)
                            .status())
                    .isZero();
        }
    }

    @Test
    void streamsFromStandardInputToStandardOutput() {
        Invocation run = Invocation.withInput((NETWORK + "\n\n" + ORDERS + "\n").repeat(20), "batch", "-");
        List<String> types =
                run.out().lines().map(line -> parse(line).getString("type")).toList();
        assertThat(String.join(" ", types) + " ").isEqualTo("facility-location joint-replenishment ".repeat(20));
        assertThat(run.err()).contains("40 problems", "40 optimal, 0 failed");
    }

    private static InputStream gzipped(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return new ByteArrayInputStream(bytes.toByteArray());
    }

    @Test
    void aPauseBetweenTwoGzipMembersDoesNotEndTheInput() throws IOException {
        InputStream pipe = new SequenceInputStream(gzipped(NETWORK + "\n"), gzipped(ORDERS + "\n"));
        StringWriter err = new StringWriter();

        assertThat(Main.run(pipe, new StringWriter(), err, "batch", "-")).isZero();

        assertThat(err.toString()).contains("2 optimal, 0 failed");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void readsANamedPipe() throws Exception {
        Path pipe = folder.resolve("pipe");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        FutureTask<Path> writing = new FutureTask<>(() -> Files.write(pipe, List.of(NETWORK, ORDERS)));
        new Thread(writing).start();

        assertThat(Invocation.of("batch", pipe).err()).contains("2 optimal, 0 failed");
        writing.get();
    }

    private ProcessBuilder process(String... options) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "batch"));
        command.addAll(List.of(options));
        return new ProcessBuilder(command).directory(folder.toFile());
    }

    @Test
    void longLinesBehindASlowOneDoNotFillTheHeapAndOneTooLongFailsAlone() throws Exception {
        List<String> problems = new ArrayList<>(Collections.nCopies(30, " ".repeat(3_500_000) + NETWORK));
        problems.set(0, SLOW);
        problems.set(20, " ".repeat(5_000_000) + NETWORK);
        Files.write(folder.resolve("long.jsonl"), problems);

        Invocation run = Launched.start(process("long.jsonl", "--threads", "4", "--time-limit", "2s"), folder)
                .finish();

        assertThat(run.err()).contains("Line 21: The line is longer than the limit", "30 problems", ", 1 failed");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSignalEndsTheWaitForASilentPipeAndKeepsTheResults() throws Exception {
        Launched batch = Launched.start(process("-", "--threads", "1"), folder);
        try (OutputStream pipe = batch.process().getOutputStream()) {
            pipe.write((NETWORK + "\n").repeat(9).getBytes(StandardCharsets.UTF_8));
            pipe.flush();
            while (batch.process().isAlive() && Files.readAllLines(batch.out()).size() < 2) {
                Thread.sleep(20);
            }
            batch.process().toHandle().destroy(); // unlike the process's own method, this leaves the pipe open
            Invocation run = batch.finish();

            assertThat(run.err())
                    .contains("Stopped early: the results end after "
                            + run.out().lines().count() + " of the problems.");
        }
    }

    @Test
    void badUsageLeavesTheOutputAlone() throws IOException {
        Path output = Files.writeString(folder.resolve("solutions.jsonl"), "earlier");
        Invocation missing = Invocation.of("batch", folder.resolve("none.jsonl"), "--output", output);
        Invocation misspelt = Invocation.withInput(NETWORK, "batch", "-", "--output", output, "--algorithm", "ufl-jsm");
        Invocation same = Invocation.of("batch", output, "--output", output);

        assertThat(List.of(missing, misspelt, same)).map(Invocation::status).containsOnly(2);
        assertThat(missing.err()).contains("none.jsonl", "no such file");
        assertThat(misspelt.err()).contains("ufl-jms");
        assertThat(output).hasContent("earlier");
    }
}

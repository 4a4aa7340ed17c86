package dev.headstart.cli;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchCommandTest {
    private static final String NETWORK = Invocation.NETWORK.replace('\n', ' ');
    private static final String ORDERS = """
            {"format": 1, "type": "joint-replenishment", "periods": 2, "orderCost": 100, \
            "items": [{"id": "bolt", "orderCost": 10, "holdingCost": 0.5, "demand": [4, 6]}]}""";
    private static final String OVERSIZED = """
            {"format": 1, "type": "bin-packing", "bins": [{"id": "van", "capacity": [1]}], \
            "items": [{"id": "piano", "size": [2]}]}""";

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

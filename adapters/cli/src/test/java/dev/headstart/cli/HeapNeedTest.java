package dev.headstart.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeapNeedTest {
    @TempDir
    Path folder;

    /** Each of these ran out of 256 MiB. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            circle-packing      | "strip": {"width": 900}, "circles": [%s] | {"id": "a", "radius": 1, "count": 1e6}  | 1
            joint-replenishment | "periods": 10000, "items": [%s]          | {"id": "a"}                             | 50000
            """)
    void aSmallFileCanNeedALargeHeap(String type, String members, String part, int parts) throws IOException {
        String json = "{\"type\": \"" + type + "\", "
                + members.formatted(String.join(",", Collections.nCopies(parts, part))) + "}";

        assertThat(HeapNeed.mebibytes(Files.writeString(folder.resolve("problem.json"), json)))
                .isGreaterThanOrEqualTo(1024);
    }

    @Test
    void warehousesRetailersAndPeriodsMultiply() throws IOException {
        String json =
                "{\"type\": \"production-distribution\", \"periods\": 100, \"warehouses\": [%s], \"retailers\": [%s]}";
        Path file = Files.writeString(
                folder.resolve("problem.json"),
                json.formatted("{},".repeat(999) + "{}", "{\"demand\": 1},".repeat(999) + "{}"));

        assertThat(HeapNeed.mebibytes(file)).isBetween(2048L, 4096L);
    }

    @Test
    void rowsOfTablesCountButForThoseOfDemand() throws IOException {
        Files.writeString(folder.resolve("demand.csv"), "a,1,1\n".repeat(200_000));
        assertThat(HeapNeed.mebibytes(folder)).isEqualTo(128);

        Files.writeString(folder.resolve("items.csv"), "a,1\n".repeat(200_000));
        assertThat(HeapNeed.mebibytes(folder)).isEqualTo(512);
    }
}

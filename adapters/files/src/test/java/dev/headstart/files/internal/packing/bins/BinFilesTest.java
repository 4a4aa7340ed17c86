package dev.headstart.files.internal.packing.bins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.files.ProblemFiles;
import dev.headstart.files.spi.TextFile;
import dev.headstart.packing.bins.BinPacking;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Problem;
import org.junit.jupiter.api.Test;

class BinFilesTest {
    private static final ProblemFiles FILES = ProblemFiles.load();
    private static final String PROBLEM = """
            {"format": 1, "type": "bin-packing",
             "bins": [{"id": "van", "capacity": [800, 6], "cost": 2, "count": 4}],
             "items": [{"id": "crate", "size": [120, 3.5], "count": 3}, {"id": "box", "size": [0.1, 0]}]}""";

    private static String describe(Problem<?> read) {
        BinPacking problem = (BinPacking) read;
        return problem.bins().stream()
                        .map(bin -> bin.id() + bin.capacity() + bin.cost() + "x"
                                + bin.count().orElse(-1))
                        .toList()
                + " "
                + problem.items().stream()
                        .map(item -> item.id() + item.size() + "x" + item.count())
                        .toList();
    }

    private static String detect(String content) {
        return describe(FILES.read(TextFile.of("file", content)));
    }

    private static boolean verifies(int boxes, int bound, String witness) {
        String solution = """
                {"format": 1, "type": "bin-packing", "status": "%s",
                 "plan": {"bins": [{"type": "van", "count": 2, "items": {"crate": 1}},
                                   {"type": "van", "count": 1, "items": {"crate": 1, "box": %d}}]},
                 "certificate": {"sense": "min", "cost": 6, "bound": %d, "witness": %s}}""".formatted(bound == 6 ? "optimal" : "feasible", boxes, bound, witness);
        return FILES.verifyJson(FILES.fromJson(PROBLEM), solution).isValid();
    }

    @Test
    void aProblemReadsBackTheSame() {
        Problem<?> problem = FILES.fromJson(PROBLEM);
        assertThat(describe(problem)).isEqualTo("[van[800, 6]2.0x4] [crate[120, 3.5]x3, box[0.1, 0]x1]");
        assertThat(describe(FILES.fromJson(FILES.toJson(problem)))).isEqualTo(describe(problem));
        assertThat(FILES.describe(problem)).isEqualTo("bin-packing: 4 pieces of 2 items, 1 bin type, 2 dimensions");
    }

    @Test
    void oneDimensionNeedsNoBrackets() {
        assertThat(detect("""
                        {"format": 1, "type": "bin-packing",
                         "bins": [{"id": "bar", "capacity": 0.3}], "items": [{"id": "cut", "size": 0.1}]}""")).isEqualTo("[bar[0.3]1.0x-1] [cut[0.1]x1]");
    }

    @Test
    void errorsNameTheIdAndTheMember() {
        String[][] slips = {
            {"\"capacity\"", "\"capacty\"", "Did you mean \"capacity\""},
            {"[120, 3.5]", "[120, -3.5]", "size of item \"crate\" in dimension 2"},
            {"[120, 3.5]", "[120]", "size of item \"crate\" has 1 dimension"},
            {"\"count\": 3", "\"count\": 2.5", "crate"},
            {"\"count\": 3", "\"count\": null", "count"},
            {"\"count\": 3", "\"count\": 1e12", "limit"},
            {"\"count\": 4", "\"count\": -4", "count of bin \"van\""}
        };
        for (String[] slip : slips) {
            assertThatThrownBy(() -> FILES.fromJson(PROBLEM.replace(slip[0], slip[1])))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining(slip[2]);
        }
    }

    @Test
    void eachKindOfWitnessProvesItsBoundAndNoMore() {
        assertThat(verifies(1, 6, "{\"kind\": \"prices\", \"prices\": [5, 0]}")).isTrue();
        assertThat(verifies(1, 6, "{\"kind\": \"prices\", \"prices\": [0, 5]}")).isFalse();
        assertThat(verifies(1, 4, "{\"kind\": \"resource-prices\", \"prices\": [0, 1]}"))
                .isTrue();
        assertThat(verifies(1, 6, "{\"kind\": \"resource-prices\", \"prices\": [0, 1]}"))
                .isFalse();
        assertThat(verifies(1, 6, "{\"kind\": \"size-threshold\", \"dimension\": 2, \"threshold\": 3}"))
                .isTrue();
        assertThat(verifies(1, 6, "{\"kind\": \"size-threshold\", \"dimension\": 1, \"threshold\": 3}"))
                .isFalse();
        assertThat(verifies(1, 6, "{\"kind\": \"enumeration\"}")).isTrue();
        assertThat(verifies(2, 6, "{\"kind\": \"enumeration\"}")).isFalse();
    }

    @Test
    void detectsTheBenchmarkFormats() {
        assertThat(detect("2\r\n100\r\n60\r\n45\r\n")).isEqualTo("[bin[100]1.0x-1] [1[60]x1, 2[45]x1]");
        assertThat(detect("2\n100\n60\t7\n45\t9\n")).isEqualTo("[bin[100]1.0x-1] [1[60]x7, 2[45]x9]");
        assertThat(detect("2\n10 20\n2\n1 2 1\n3 4 5\n")).isEqualTo("[bin[10, 20]1.0x-1] [1[1, 2]x1, 2[3, 4]x5]");
        assertThat(detect("1\n10\n2\n6 1\n3 5\n")).isEqualTo("[bin[10]1.0x-1] [1[6]x1, 2[3]x5]");
        assertThat(detect("""
                        {"id": 0, "computerList": [{"id": 7, "cpuPower": 6, "memory": 4, "networkBandwidth": 5,
                                                    "cost": 660}],
                         "processList": [{"id": 3, "requiredCpuPower": 1, "requiredMemory": 2,
                                          "requiredNetworkBandwidth": 3, "computer": null}], "score": null}""")).isEqualTo("[7[6, 4, 5]660.0x1] [3[1, 2, 3]x1]");
    }

    @Test
    void aBadBenchmarkFileIsRefusedWithItsPlace() {
        assertThatThrownBy(() -> detect("2\n10 20\n2\n1 2 1\n3 -1 1\n"))
                .hasMessageContainingAll("Line 5", "item 2", "negative");
        assertThatThrownBy(() -> detect("3\n100\n60\n45\n")).hasMessageContaining("bpplib");
        assertThatThrownBy(() -> FILES.read(TextFile.of("file", "3\n100\n60\n45\n"), "bpplib"))
                .hasMessageContaining("item 3");
    }
}

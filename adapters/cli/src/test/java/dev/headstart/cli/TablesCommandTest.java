package dev.headstart.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.cli.Invocation.Launched;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TablesCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {"facility-location", "joint-replenishment", "warehouse-retailer", "bin-packing", "circle-packing"
            })
    void aTemplateIsSolvedAndItsPlanIsAStart(String type) {
        for (String ending : new String[] {"", ".xlsx"}) {
            Path tables = folder.resolve(type + ending);
            Path plan = folder.resolve(ending.isEmpty() ? "plan.csv" : "plan.xlsx");
            assertThat(Invocation.of("template", type, "--output", tables).status())
                    .isZero();
            Invocation first =
                    Invocation.of("solve", tables, "--output", plan, "--gap", "20%", "--time-limit", "1s", "--json");
            assertThat(first.status()).as(first.err()).isZero();
            assertThat(first.err()).doesNotContain("not used");
            Invocation second = Invocation.of("solve", tables, "--start", plan, "--gap", "99%", "--json");
            assertThat(second.status()).as(second.err()).isZero();
            assertThat(second.err()).doesNotContain("not used");
            assertThat(second.number("/certificate/cost")).isLessThanOrEqualTo(first.number("/certificate/cost"));
        }
    }

    @Test
    void thePlanInATableIsTheOptimum() throws IOException {
        Path network = Files.writeString(folder.resolve("network.json"), Invocation.NETWORK);
        Path book = folder.resolve("network.xlsx");
        assertThat(Invocation.of("convert", network, "--output", book).status()).isZero();
        assertThat(Invocation.of("solve", book, "--output", folder.resolve("plan.csv"))
                        .status())
                .isZero();
        assertThat(Files.readAllLines(folder.resolve("plan.csv")))
                .containsExactly(
                        "\ufeffcustomer,site,quantity,distance,cost", "c1,A,3,1,3", "c2,A,2,2,4", "c3,B,1,5,5");
    }

    @Test
    void nothingOfTheUsersIsOverwritten() throws IOException {
        Path tables = folder.resolve("load");
        Invocation.of("template", "bin-packing", "--output", tables);
        String items = Files.readString(tables.resolve("items.csv"));
        assertRefused(Invocation.of("template", "joint-replenishment", "--output", tables), "overwrites nothing");
        assertRefused(
                Invocation.of("solve", tables, "--output", tables.resolve("items.csv")), "among the input's tables");
        assertThat(tables.resolve("items.csv"))
                .usingCharset(StandardCharsets.UTF_8)
                .hasContent(items);
    }

    @Test
    void misuseNamesTheWayOut() {
        Path tables = folder.resolve("load");
        Invocation.of("template", "bin-packing", "--output", tables);
        assertRefused(Invocation.of("template", "bins", "--output", folder.resolve("a")), "bin-packing");
        assertRefused(Invocation.of("template", "bin-packing", "--output", folder.resolve("a.csv")), "several tables");
        assertRefused(Invocation.of("solve", tables.resolve("items.csv")), "name the folder");
        assertRefused(Invocation.of("solve", tables, "--output", folder.resolve("plan.xls")), "end the name in .xlsx");
        assertRefused(Invocation.of("verify", tables, folder.resolve("plan.csv")), "no witness");
    }

    @Test
    void aMillionOrderLinesNeedNoMemoryOfTheirOwn() throws Exception {
        Path tables = Files.createDirectory(folder.resolve("orders"));
        Files.writeString(tables.resolve("settings.csv"), "setting,value\norder cost,50\nperiod length,week");
        Files.writeString(tables.resolve("items.csv"), "item,holding cost\nbolt,1");
        try (Writer lines = Files.newBufferedWriter(tables.resolve("demand.csv"))) {
            lines.write("order;item;date;quantity\n");
            for (int line = 0; line < 1_000_000; line++) {
                lines.write("SO" + line + ";bolt;" + LocalDate.of(2027, 1, 4 + line % 10) + ";0,1\n");
            }
        }
        Invocation run = inHeap("48m", "convert", tables);
        assertThat(run.json().getValue("/items/0/demand")).hasToString("[70000,30000]");
    }

    @Test
    void aWorkbookThatWouldFillTheHeapIsRefusedByName() throws Exception {
        Path same = inflating("same.xlsx", block -> "<si><t>a</t></si>".repeat(60_000));
        assertRefused(inHeap("256m", "solve", same), same + ": The workbook inflates beyond the limit");
        SplittableRandom random = new SplittableRandom(1);
        Path varied = inflating(
                "varied.xlsx",
                block -> random.ints(1000)
                        .collect(
                                StringBuilder::new,
                                (text, number) -> text.append("<si><t>" + number + "</t></si>" + "<si/>".repeat(200)),
                                StringBuilder::append)
                        .toString());
        assertRefused(inHeap("256m", "solve", varied), "a quarter of the heap");
    }

    private Path inflating(String name, IntFunction<String> megabyte) throws IOException {
        Path file = folder.resolve(name);
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            for (int block = 0; block < 300; block++) {
                zip.write(megabyte.apply(block).getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }

    private Invocation inHeap(String heap, String command, Path input) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return Launched.start(
                        new ProcessBuilder(
                                java,
                                "-Xmx" + heap,
                                "-cp",
                                System.getProperty("java.class.path"),
                                Main.class.getName(),
                                command,
                                input.toString()),
                        folder)
                .finish();
    }

    private static void assertRefused(Invocation run, String cause) {
        assertThat(run.err()).contains(cause);
        assertThat(run.status()).isEqualTo(2);
    }
}

package dev.headstart.files.tables;

import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.files.TableFiles;
import dev.headstart.files.table.Sheet;
import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.BinType;
import dev.headstart.packing.bins.Item;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WritingTest {
    private static final List<String> IDS = List.of(
            "=1+1",
            "+49 30",
            "-x",
            "@SUM(A1)",
            "'=quoted",
            "a;=2+2",
            "b\t=3",
            "=\"007\"",
            "007",
            "1.10",
            "<b>&amp;",
            "two\nlines",
            "say \"hi\", twice",
            "_x0041_",
            "跟孔",
            "Total",
            "last");

    @TempDir
    Path folder;

    private static BinPacking awkward() {
        BinPacking.Builder builder =
                BinPacking.builder().bin(BinType.named("van").capacity(100));
        IDS.forEach(id -> builder.item(Item.named(id).size(1.125)));
        return builder.build();
    }

    @Test
    void textInCsvStaysTextWhateverSeparatorASpreadsheetExpects() throws IOException {
        Samples.FILES.write(awkward(), folder);
        String text = Files.readString(folder.resolve("items.csv"));
        assertThat(CSVParser.parse(text, CSVFormat.RFC4180).stream().flatMap(row -> row.stream()))
                .contains("'=1+1")
                .noneMatch(cell -> cell.matches("(?s)[=+@-].*"));
        assertThat(text).doesNotContainPattern("[;\\t\\n]\"?[=+@-]");
        assertThat(Samples.FILES.toJson(Samples.FILES.read(folder))).isEqualTo(Samples.FILES.toJson(awkward()));
    }

    @Test
    void anIdMayKeepTheApostropheThatASpreadsheetShows() throws IOException {
        Path plan = Files.writeString(folder.resolve("plan.csv"), "pattern,bin,item,pieces\n1,van,'=1+1,1");
        Path resaved = folder.resolve("plan.xlsx");
        TableFiles.write(
                List.of(Sheet.named("plan", "pattern", "bin", "item", "pieces").row(1, "van", "'=1+1", 1)), resaved);
        assertThat(Samples.FILES.readStart(awkward(), resaved)).isEqualTo(Samples.FILES.readStart(awkward(), plan));
    }

    @Test
    void textInAWorkbookStaysText() throws IOException {
        Path file = folder.resolve("load.xlsx");
        Samples.FILES.write(awkward(), file);
        try (ZipFile zip = new ZipFile(file.toFile())) {
            byte[] sheet =
                    zip.getInputStream(zip.getEntry("xl/worksheets/sheet2.xml")).readAllBytes();
            assertThat(new String(sheet, StandardCharsets.UTF_8))
                    .contains("<v>1.125</v>")
                    .doesNotContain("<f>", "<f ");
        }
        assertThat(Samples.FILES.toJson(Samples.FILES.read(file))).isEqualTo(Samples.FILES.toJson(awkward()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"facility-location", "joint-replenishment", "warehouse-retailer", "bin-packing", "circle-packing"
            })
    void theManualShowsTheTemplate(String type) throws IOException {
        TableFiles.write(Samples.FILES.template(type), folder);
        assertThat(Samples.list(folder)).hasSameSizeAs(Samples.list(Samples.ROOT.resolve(type)));
        for (Path file : Samples.list(folder)) {
            assertThat(Samples.cells(file))
                    .isEqualTo(Samples.cells(Samples.ROOT.resolve(type).resolve(file.getFileName())));
        }
    }
}

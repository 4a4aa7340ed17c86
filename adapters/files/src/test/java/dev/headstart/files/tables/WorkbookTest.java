package dev.headstart.files.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.problem.InvalidInputException;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks written as raw XML, with what our own writer never produces. */
class WorkbookTest {
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    @TempDir
    Path folder;

    private static String text(String cell, String text) {
        return "<c r='" + cell + "' t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    private static String sheet(String measure, String row) {
        return "<worksheet><sheetData><row r='1'>" + text("A1", "id") + text("B1", measure) + "</row><row r='2'>" + row
                + "</row></sheetData></worksheet>";
    }

    /** A problem of bin packing with this sheet of items. The styles are plain, percent, padded and date. */
    private Path workbook(String items) throws IOException {
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + TYPE + "sheet.main+xml'/>"
                        + "<Override PartName='/xl/styles.xml' ContentType='" + TYPE + "styles+xml'/></Types>",
                "xl/workbook.xml",
                "<workbook xmlns:r='" + RELATIONS + "'><sheets><sheet name='Bins' sheetId='1' r:id='a'/>"
                        + "<sheet name='Items' sheetId='2' r:id='b'/></sheets><calcPr fullCalcOnLoad='1'/></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='worksheets/1.xml'/>"
                        + "<Relationship Id='b' Target='/xl/worksheets/2.xml'/></Relationships>",
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='00000'/></numFmts><cellXfs><xf numFmtId='0'/>"
                        + "<xf numFmtId='9'/><xf numFmtId='164'/><xf numFmtId='14'/></cellXfs></styleSheet>",
                "xl/worksheets/1.xml",
                sheet("capacity", text("A2", "van") + "<c r='B2'><v>50000</v></c>"),
                "xl/worksheets/2.xml",
                items);
        Path file = folder.resolve("load.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <c r='A2'><v>1001</v></c><c r='B2'><v>1.1000000000000001</v></c>            | 1001  | 1.1
            <c r='A2' s='2'><v>42</v></c><c r='B2'><v>1.234</v></c>                     | 00042 | 1.234
            <c r='A2' t='str'><f>T(1)</f><v>a</v></c><c r='B2'><f>2*3</f><v>6</v></c>   | a     | 6
            <c r='A2'><v>4.006381333931E12</v></c><c r='B2'><v>0.30000000000000004</v></c> | 4006381333931 | 0.3
            <c><v>7</v></c><c><v>8</v></c>                                              | 7     | 8
            """)
    void cellsMeanWhatTheSpreadsheetShows(String row, String id, String size) throws IOException {
        assertThat(Samples.read(workbook(sheet("size", row)))
                        .getValue("/items/0")
                        .toString())
                .startsWith("{\"id\":\"" + id + "\",\"size\":[" + size + "]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <c r='B2' s='1'><v>0.2</v></c>                | "20%" is a percentage
            <c r='B2' s='3'><v>46143</v></c>              | "2026-05-01" is not a number
            <c r='B2' t='e'><f>1/0</f><v>#DIV/0!</v></c>  | spreadsheet's error
            <c r='B2'><f>2*3</f></c>                      | saved without its value
            <c r='B2'><f>2*3</f><v></v></c>               | saved without its value
            <c r='B2'><f>2*3</f><v>0</v></c>              | saved without its value
            <c r='B2' t='b'><v>1</v></c>                  | is not a number
            """)
    void whatIsNoPlainNumberIsRefusedAtItsCell(String cell, String cause) throws IOException {
        assertRefused(workbook(sheet("size", text("A2", "crate") + cell)), "sheet \"Items\", row 2, column B", cause);
    }

    @Test
    void whatInflatesBeyondReasonIsRefusedByName() throws IOException {
        assertRefused(
                workbook(sheet("size", "</row><row>".repeat(4_000_000))), "200 times its size", "worksheets/2.xml");
        assertRefused(workbook(sheet("size", text("A2", "x".repeat(2_000_000)))), "in one cell");
        assertRefused(workbook(sheet("size", "<c/>".repeat(300_000))), "in one row");
        assertRefused(workbook(sheet("size", "<c r='ZZZZZZ2'><v>1</v></c>")), "in one row");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "2000000000", "&#50;000000000"})
    void aReferenceToAMissingTextIsRefusedBeforeParsing(String number) throws IOException {
        assertRefused(
                workbook(sheet("size", "<c r='A2' t = 's'><v>" + number + "</v></c>")), "load.xlsx: This", "damaged");
    }

    /** Saved in a German locale, with merged titles, formulas, money and date formats, a total and a footnote. */
    @Test
    void aWorkbookThatLibreOfficeSavedIsTheCleanSample() throws URISyntaxException {
        Path saved = Path.of(WorkbookTest.class.getResource("libreoffice.xlsx").toURI());
        assertThat(Samples.read(saved)).isEqualTo(Samples.read(Samples.ROOT.resolve("order-lines")));
    }

    @Test
    void entitiesAreNotExpanded() throws IOException {
        String entities = "<!DOCTYPE worksheet [<!ENTITY a 'crate'><!ENTITY b '&a;&a;'>]>";
        assertRefused(workbook(entities + sheet("size", text("A2", "&b;") + "<c r='B2'><v>1</v></c>")), "damaged");
    }

    @Test
    void otherFilesSayWhatTheyAre() throws IOException {
        byte[] whole = Files.readAllBytes(workbook(sheet("size", "")));
        assertRefused(Files.write(folder.resolve("cut.xlsx"), Arrays.copyOf(whole, whole.length / 2)), "damaged");
        assertRefused(Files.write(folder.resolve("empty.xlsx"), new byte[0]), "not an XLSX workbook");
        assertRefused(Files.write(folder.resolve("old.xls"), new byte[] {-48, -49, 17, -32}), "XLS workbook");
        assertRefused(Files.writeString(folder.resolve("text.xls"), "item\tsize\n"), "not an XLSX workbook");
    }

    private static void assertRefused(Path file, String... words) {
        assertThatThrownBy(() -> Samples.FILES.read(file))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(file.toString())
                .hasMessageContainingAll(words);
    }
}

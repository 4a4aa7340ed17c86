package dev.headstart.files.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.headstart.problem.InvalidInputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Tables as people type them, each with the value that it means or the reason why it is refused. */
class MeaningTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "read.txt", delimiter = '|', quoteCharacter = '`')
    void isRead(String name, String sample, String changes, String pointer, String value) throws IOException {
        assertThat(Samples.read(Samples.changed(folder, sample, changes)).getValue(pointer))
                .hasToString(value);
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "refused.txt", delimiter = '|', quoteCharacter = '`')
    void isRefused(String name, String sample, String changes, String place, String cause) throws IOException {
        Samples.changed(folder, sample, changes);
        assertThatThrownBy(() -> Samples.read(folder))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(place, cause);
    }

    @Test
    void theUserSettlesWhatTheTablesLeaveOpen() throws IOException {
        Samples.changed(folder, "order-lines", "demand / item;date;qty / hinge;03/04/2027;1.250");
        assertThat(Samples.read(folder, "tables:decimal=comma,dates=day-first").getValue("/items/0/demand"))
                .hasToString("[0,0,0,0,1250]");
        assertThat(Samples.read(folder, "tables:decimal=point,dates=month-first")
                        .getValue("/items/0/demand"))
                .hasToString("[1.25,0,0,0,0]");
    }

    @Test
    void anotherAlphabetNeedsItsEncoding() throws IOException {
        Files.writeString(
                Samples.changed(folder, "bin-packing", "bins").resolve("bins.csv"),
                "bin,capacity kg,capacity m3\nфургон,1200,9",
                Charset.forName("windows-1251"));
        assertThatThrownBy(() -> Samples.read(folder)).hasMessageContainingAll("bins.csv, row 2", "encoding=");
        assertThat(Samples.read(folder, "tables:encoding=windows-1251").getValue("/bins/0/id"))
                .hasToString("\"фургон\"");
    }

    @Test
    void whateverIsLeftOutOrMovedIsTold() throws IOException {
        Samples.changed(
                folder,
                "order-lines",
                "demand / item,date,qty,buyer / hinge,2027-02-01,5,x / hinge,2028-01-01,7,y / Total,,12, & prices 2026 / a,b");
        List<String> notes = new ArrayList<>();
        Samples.FILES.withNotes(notes::add).read(folder);
        assertThat(String.join("\n", notes))
                .contains(
                        "not used: \"buyer\"",
                        "Row 4 was left out",
                        "before the start date: 1 line",
                        "after the last period: 1 figure",
                        "no demand: handle",
                        "not used: prices 2026");
    }
}

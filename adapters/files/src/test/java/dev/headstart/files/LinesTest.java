package dev.headstart.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.headstart.problem.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

class LinesTest {
    private static List<String> read(byte[] bytes) {
        List<String> lines = new ArrayList<>();
        new Lines(new ByteArrayInputStream(bytes), 100_000).forEachRemaining(line -> {
            try {
                lines.add(line.number() + " " + line.open().text().strip());
            } catch (InvalidInputException wrong) {
                lines.add(line.number() + " " + wrong.getMessage());
            }
        });
        return lines;
    }

    private static byte[] zipped(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream zip = new GZIPOutputStream(bytes)) {
            zip.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    @Test
    void readsEveryEncodingAlikeAndCountsBlankLines() throws IOException {
        String wide = "é".repeat(45_000);
        String text = "\r\n" + wide + "\r\n \t\nlast";
        for (byte[] bytes :
                List.of(text.getBytes(UTF_8), ("\ufeff" + text).getBytes(UTF_8), text.getBytes(UTF_16), zipped(text))) {
            assertThat(read(bytes)).containsExactly("2 " + wide, "4 last");
        }
        assertThat(read(new byte[0])).isEmpty();
    }

    @Test
    void aLineThatIsTooLongOrInAnotherEncodingFailsAlone() {
        List<String> lines = read(("x".repeat(100_001) + "\né\n" + "y".repeat(100_000)).getBytes(ISO_8859_1));
        assertThat(lines.get(0)).startsWith("1 The line is longer than the limit of 100000");
        assertThat(lines.get(1)).startsWith("2 The text is not valid UTF-8");
        assertThat(lines.get(2)).isEqualTo("3 " + "y".repeat(100_000));
    }

    @Test
    void aStreamThatIsCutShortEndsWithAnError() throws IOException {
        byte[] whole = zipped("one\ntwo\n");
        List<String> lines = read(Arrays.copyOf(whole, whole.length - 4));
        assertThat(lines).hasSize(3).startsWith("1 one", "2 two");
        assertThat(lines.get(2)).startsWith("3 The input cannot be read from here on");
    }
}

package dev.headstart.files.internal.spreadsheet;

import dev.headstart.files.spi.Phrases;
import dev.headstart.files.spi.Reading;
import dev.headstart.problem.InvalidInputException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Finds the encoding of a text file. */
final class Encodings {
    /** Western words have no more accented letters in a row; other alphabets consist of nothing else. */
    private static final int MOST_ACCENTS = 3;

    private Encodings() {}

    static Charset of(Path file, Reading reading) throws IOException {
        byte[] head;
        try (InputStream stream = Files.newInputStream(file)) {
            head = stream.readNBytes(4);
        }
        String start = new String(head, StandardCharsets.ISO_8859_1);
        if (start.startsWith("\u00ff\u00fe") || start.matches("(?s)[^\0]\0[^\0]\0")) {
            return StandardCharsets.UTF_16LE;
        } else if (start.startsWith("\u00fe\u00ff") || start.matches("(?s)\0[^\0]\0[^\0]")) {
            return StandardCharsets.UTF_16BE;
        } else if (start.startsWith("\u00ef\u00bb\u00bf") || isUtf8(file)) {
            return StandardCharsets.UTF_8;
        }
        Optional<String> named = reading.text("encoding");
        if (named.isPresent()) {
            return named(named.get());
        }
        checkWestern(file);
        reading.note(file + " is not UTF-8, so it was read as Windows-1252. If names look wrong, name the encoding: "
                + Tables.option("encoding=windows-1250") + ".");
        return Charset.forName("windows-1252");
    }

    private static Charset named(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new InvalidInputException(
                    "The encoding " + Phrases.quote(name)
                            + " is unknown. Maybe windows-1250, windows-1251 or Shift_JIS.",
                    unknown);
        }
    }

    private static boolean isUtf8(Path file) throws IOException {
        try (Reader reader = new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8.newDecoder())) {
            reader.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException other) {
            return false;
        }
    }

    private static void checkWestern(Path file) throws IOException {
        try (InputStream stream = new BufferedInputStream(Files.newInputStream(file))) {
            long line = 1;
            int accents = 0;
            for (int next = stream.read(); next >= 0; next = stream.read()) {
                line += next == '\n' ? 1 : 0;
                accents = next < 0x80 ? 0 : accents + 1;
                if (accents > MOST_ACCENTS) {
                    throw new InvalidInputException(file + ", row " + line
                            + ": The text is neither UTF-8 nor Western European. Maybe save it as \"CSV UTF-8\","
                            + " or name its encoding: " + Tables.option("encoding=windows-1251") + ".");
                }
            }
        }
    }
}

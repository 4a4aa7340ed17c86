package dev.headstart.cli;

import dev.headstart.replenishment.Periods;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Counts what takes memory in a problem's text, without parsing it and without taking any itself. */
final class Census {
    /** So much is counted of a file that inflates without end. */
    private static final long MOST_RATIO = 200;

    private static final int LONGEST_WORD = 24;

    /** Sites, customers, items and the like: the objects of JSON, and the rows of tables. */
    long parts;

    long numbers;
    long arrays;

    /** The parts with an opening cost. */
    long sites;

    /** The parts with a demand. */
    long demands;

    long periods;

    /** The sum of the counts of the parts. */
    long pieces;

    /** The type that the text names, if any. */
    String type = "";

    private final StringBuilder word = new StringBuilder();
    private String key = "";
    private long bytesLeft;

    private Census() {}

    /** Counts a file, gzipped or not, a workbook or a folder of tables. */
    static Census of(Path input) throws IOException {
        Census census = new Census();
        if (Files.isDirectory(input)) {
            try (Stream<Path> files = Files.list(input)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    census.count(file);
                }
            }
        } else if (Files.isRegularFile(input)) {
            census.count(input);
        }
        return census;
    }

    private void count(Path file) throws IOException {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        bytesLeft = MOST_RATIO * Files.size(file);
        if (name.endsWith(".xlsx")) {
            try (ZipFile book = new ZipFile(file.toFile())) {
                for (ZipEntry entry : Collections.list(book.entries())) {
                    try (InputStream text = book.getInputStream(entry)) {
                        count(text, false);
                    }
                }
            }
        } else {
            try (InputStream raw = Files.newInputStream(file);
                    InputStream text = name.endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
                // Lines of demand are added up as they are read.
                count(text, name.matches(".*\\.[ct]sv") && !name.contains("demand"));
            }
        }
    }

    private void count(InputStream text, boolean hasPartOnEachLine) throws IOException {
        byte[] buffer = new byte[1 << 16];
        for (int count = text.read(buffer); count > 0 && bytesLeft > 0; count = text.read(buffer)) {
            bytesLeft -= count;
            for (int place = 0; place < count; place++) {
                int next = buffer[place];
                if (next == '-' || next == '.' || Character.isLetterOrDigit(next)) {
                    if (word.length() < LONGEST_WORD) {
                        word.append((char) next);
                    }
                } else {
                    parts += next == '{' || (hasPartOnEachLine && next == '\n') ? 1 : 0;
                    arrays += next == '[' ? 1 : 0;
                    endWord();
                }
            }
        }
    }

    private void endWord() {
        if (word.isEmpty()) {
            return;
        }
        if (word.charAt(0) <= '9' || "null".contentEquals(word)) {
            numbers++;
            periods = key.equals("periods") ? Math.min(Periods.LIMIT, whole()) : periods;
            pieces += key.equals("count") ? whole() : 0;
            key = "";
        } else {
            type = key.equals("type") ? word.toString() : type;
            key = word.toString();
            sites += key.equals("openingCost") ? 1 : 0;
            demands += key.equals("demand") ? 1 : 0;
            parts += key.equals("row") ? 1 : 0;
        }
        word.setLength(0);
    }

    private long whole() {
        try {
            return (int) Double.parseDouble(word.toString());
        } catch (NumberFormatException noNumber) {
            return 0;
        }
    }
}

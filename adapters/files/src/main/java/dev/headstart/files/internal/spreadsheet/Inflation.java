package dev.headstart.files.internal.spreadsheet;

import dev.headstart.problem.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.InputStreamStatistics;

/** Refuses a workbook that inflates beyond reason, before it is parsed. The sizes that it declares are not trusted. */
final class Inflation {
    private static final long ALWAYS_ALLOWED = 16L << 20;
    private static final long NEVER_ALLOWED = 4L << 30;
    /** Spreadsheets shrink to a tenth or a twentieth; deflating can reach a thousandth. */
    private static final int MOST_RATIO = 200;
    /** A cell holds 32,767 letters, each of up to ten bytes when escaped. */
    private static final int LONGEST_TEXT = 1 << 20;
    /** A row holds 16,384 cells, each of a few tags. */
    private static final int MOST_TAGS_IN_ROW = 1 << 18;

    private static final int MOST_COLUMN_LETTERS = 3;
    private static final int ADDRESS = ' ' << 16 | 'r' << 8 | '=';
    private static final int ROW_START = '<' << 24 | 'r' << 16 | 'o' << 8 | 'w';
    /** The end of the rows, as in {@code </sheetData>}. */
    private static final int ROWS_END = 'a' << 24 | 't' << 16 | 'a' << 8 | '>';

    private final Path file;
    private final long fileSize;
    private final byte[] buffer = new byte[1 << 16];
    private final SharedTexts texts = new SharedTexts();
    private long inflated;
    private long deflated;
    private long resident;
    private int textLength;
    private int tagsInRow;
    private int columnLetters = -1;
    private boolean isInTag;
    private boolean isTooWide;
    private int lastFour;

    private Inflation(Path file) throws IOException {
        this.file = file;
        fileSize = Files.size(file);
    }

    static void check(Path file) throws IOException {
        Inflation inflation = new Inflation(file);
        try (ZipFile zip = ZipFile.builder().setPath(file).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream part = zip.getInputStream(entry)) {
                    inflation.check(entry.getName(), part);
                }
            }
        }
        if (inflation.texts.lacksOne()) {
            throw new IOException("A cell refers to a text that the workbook does not have.");
        }
    }

    private void check(String name, InputStream part) throws IOException {
        String plain = name.toLowerCase(Locale.ROOT);
        boolean isResident = plain.matches("(.*/)?(sharedstrings|styles|workbook)[^/]*\\.xml");
        boolean isSheet = plain.matches(".*worksheets/[^/]*\\.xml");
        long heap = Runtime.getRuntime().maxMemory();
        long before = deflated;
        textLength = 0;
        tagsInRow = -1;
        for (int read = part.read(buffer); read >= 0; read = part.read(buffer)) {
            inflated += read;
            resident += isResident ? read : 0;
            // Parts may share their bytes, so the sum over parts can pass the size of the file.
            deflated = Math.min(fileSize, before + ((InputStreamStatistics) part).getCompressedCount());
            texts.scan(buffer, read);
            if (isResident || isSheet) {
                measure(read);
            }
            if (inflated > NEVER_ALLOWED) {
                throw refusal(name, (NEVER_ALLOWED >> 30) + " GiB");
            } else if (inflated > ALWAYS_ALLOWED + MOST_RATIO * deflated) {
                throw refusal(name, MOST_RATIO + " times its size");
            } else if (textLength > LONGEST_TEXT || isTooWide) {
                throw refusal(name, "what a spreadsheet holds in one " + (textLength > LONGEST_TEXT ? "cell" : "row"));
            } else if (resident > heap / 4) {
                throw refusal(name, (heap >> 22) + " MiB of texts and styles, a quarter of the heap,");
            }
        }
    }

    /** The parser holds a whole text and a whole row in memory. Outside the rows, tags are not counted. */
    private void measure(int length) {
        for (int index = 0; index < length; index++) {
            byte next = buffer[index];
            lastFour = lastFour << 8 | (next & 0xff);
            textLength++;
            if (next == '<') {
                textLength = 0;
                tagsInRow += tagsInRow < 0 ? 0 : 1;
            } else if (lastFour == ROW_START) {
                tagsInRow = 0;
            } else if (lastFour == ROWS_END) {
                tagsInRow = -1;
            }
            isInTag = next == '<' || (isInTag && next != '>');
            boolean isAddress = isInTag && lastFour >> 8 == ADDRESS;
            columnLetters = isAddress ? 0 : columnLetters >= 0 && next >= 'A' && next <= 'Z' ? columnLetters + 1 : -1;
            isTooWide |= tagsInRow > MOST_TAGS_IN_ROW || columnLetters > MOST_COLUMN_LETTERS;
        }
    }

    private InvalidInputException refusal(String part, String limit) {
        return new InvalidInputException(file + ": The workbook inflates beyond the limit of " + limit + " in its part "
                + part + ". Maybe save the sheets as CSV files.");
    }
}

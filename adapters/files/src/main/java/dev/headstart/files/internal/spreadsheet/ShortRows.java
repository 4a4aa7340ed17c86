package dev.headstart.files.internal.spreadsheet;

import dev.headstart.problem.InvalidInputException;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;

/** Refuses a row of text before it fills the heap. */
final class ShortRows extends FilterReader {
    private static final int LONGEST = 2_000_000;

    /** What the parser may have read ahead of the row. */
    private static final int CHUNK = 1 << 13;

    private final String place;
    private long row = 1;
    private int length;

    ShortRows(Reader text, String place) {
        super(text);
        this.place = place;
    }

    /** Hears that a row has ended. */
    void nextRow() {
        row++;
        length = 0;
    }

    @Override
    public int read(char[] buffer, int offset, int most) throws IOException {
        if (length > LONGEST) {
            throw new InvalidInputException(place + ", row " + row + ": The row is longer than the limit of " + LONGEST
                    + " characters. Maybe a closing quote is missing.");
        }
        int count = super.read(buffer, offset, Math.min(most, CHUNK));
        length += count;
        return count;
    }
}

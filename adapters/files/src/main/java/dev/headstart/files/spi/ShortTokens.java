package dev.headstart.files.spi;

import dev.headstart.problem.InvalidInputException;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;

/** Refuses a string or a number of JSON before it fills the heap. */
final class ShortTokens extends FilterReader {
    private static final int LONGEST = 1_000_000;
    private static final int CHUNK = 1 << 16;

    ShortTokens(Reader text) {
        super(text);
    }

    /** The parser keeps an unfinished token at the start of its buffer, so the offset is that token's length. */
    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        if (offset > LONGEST) {
            throw new InvalidInputException("The string or number that starts with "
                    + Phrases.quote(new String(buffer, 0, 20)) + " is longer than the limit of " + LONGEST
                    + " characters. Maybe a closing quote is missing.");
        }
        return super.read(buffer, offset, Math.min(length, CHUNK));
    }
}

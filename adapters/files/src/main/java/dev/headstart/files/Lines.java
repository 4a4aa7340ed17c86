package dev.headstart.files;

import dev.headstart.files.spi.TextFile;
import dev.headstart.problem.InvalidInputException;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Supplier;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** The lines of a stream that are not blank. Each is decoded only when it is opened, so a bad one harms no other. */
final class Lines implements Iterator<Lines.Line> {
    private static final int GZIP = 0x1f8b;

    /** A line, with its number from 1 and its length. One that could not be read throws when it is opened. */
    record Line(long number, int length, Supplier<TextFile> content) {
        TextFile open() {
            return content.get();
        }
    }

    private final InputStream stream;
    private final int limit;
    private final char[] buffer = new char[1 << 16];
    private @Nullable Reader reader;
    private boolean isWide;
    private boolean isDamaged;
    private int position;
    private int filled;
    private long number;
    private @Nullable Line ahead;

    /** Reads UTF-8, or UTF-16 with a byte-order mark, gzipped or not. No line may be longer than the limit. */
    Lines(InputStream stream, int limit) {
        this.stream = stream;
        this.limit = limit;
    }

    @Override
    public boolean hasNext() {
        try {
            while (ahead == null && !isDamaged && fill()) {
                ahead = readLine();
            }
        } catch (IOException failure) {
            isDamaged = true;
            ahead = refused("The input cannot be read from here on: " + AtomicFile.reason(failure) + ".");
        }
        return ahead != null;
    }

    @Override
    public Line next() {
        Line line = hasNext() ? ahead : null;
        if (line == null) {
            throw new NoSuchElementException();
        }
        ahead = null;
        return line;
    }

    /** The next line, or null if it is blank. */
    private @Nullable Line readLine() throws IOException {
        StringBuilder read = new StringBuilder();
        boolean fits = true;
        boolean ended = false;
        while (!ended && fill()) {
            int start = position;
            while (position < filled && buffer[position] != '\n') {
                position++;
            }
            fits &= position - start <= limit - read.length();
            if (fits) {
                read.append(buffer, start, position - start);
            }
            ended = position++ < filled;
        }
        if (!fits) {
            return refused("The line is longer than the limit of " + limit
                    + " characters, which grows with the heap. Maybe solve this problem by itself.");
        }
        String text = read.toString();
        number++;
        return text.isBlank()
                ? null
                : new Line(number, text.length(), isWide ? () -> TextFile.of("", text) : () -> decode(text));
    }

    private static TextFile decode(String bytes) {
        try {
            ByteBuffer raw = ByteBuffer.wrap(bytes.getBytes(StandardCharsets.ISO_8859_1));
            return TextFile.of(
                    "", StandardCharsets.UTF_8.newDecoder().decode(raw).toString());
        } catch (CharacterCodingException foreign) {
            throw new InvalidInputException("The text is not valid UTF-8. Save it in that encoding.", foreign);
        }
    }

    private Line refused(String reason) {
        return new Line(++number, 0, () -> {
            throw new InvalidInputException(reason);
        });
    }

    private boolean fill() throws IOException {
        if (reader == null) {
            reader = open();
        }
        if (position >= filled) {
            filled = reader.read(buffer);
            position = 0;
        }
        return position < filled;
    }

    private Reader open() throws IOException {
        // A named pipe's stream throws when it is asked what is available.
        InputStream plain = new BufferedInputStream(claimingAvailable(0, stream));
        if (peek(plain) == GZIP) {
            // Gzip looks for a further member only if bytes are available, so a pause in a pipe would end it.
            plain = new BufferedInputStream(new GZIPInputStream(claimingAvailable(1, plain), 1 << 16));
        }
        int mark = peek(plain);
        if (mark == 0xefbb) {
            plain.skipNBytes(3);
        }
        isWide = mark == 0xfffe || mark == 0xfeff;
        // Latin-1 carries any bytes unchanged to the line's own strict decoder.
        return new InputStreamReader(plain, isWide ? StandardCharsets.UTF_16 : StandardCharsets.ISO_8859_1);
    }

    private static InputStream claimingAvailable(int bytes, InputStream stream) {
        return new FilterInputStream(stream) {
            @Override
            public int available() {
                return bytes;
            }
        };
    }

    private static int peek(InputStream stream) throws IOException {
        stream.mark(2);
        int both = stream.read() << 8 | stream.read();
        stream.reset();
        return both;
    }
}

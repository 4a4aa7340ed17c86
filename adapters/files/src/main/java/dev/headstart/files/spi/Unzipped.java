package dev.headstart.files.spi;

import dev.headstart.problem.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/** A gzipped stream, which is refused once it has inflated beyond reason. */
final class Unzipped extends GZIPInputStream {
    private static final long ALWAYS_ALLOWED = 16L << 20;

    /** A sparse matrix shrinks to a sixtieth; deflating can reach a thousandth. */
    private static final int MOST_RATIO = 200;

    private long deflated;
    private long inflated;

    Unzipped(InputStream zipped) throws IOException {
        super(zipped, 1 << 13);
    }

    @Override
    protected void fill() throws IOException {
        super.fill();
        deflated += len;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        // The next member of a file is read through this method again, so the count is set and not added to.
        long before = inflated;
        int count = super.read(bytes, offset, length);
        inflated = before + Math.max(0, count);
        if (inflated > ALWAYS_ALLOWED + MOST_RATIO * deflated) {
            throw new InvalidInputException(
                    "The file inflates beyond the limit of " + MOST_RATIO + " times its size. Maybe unpack it first.");
        }
        return count;
    }
}

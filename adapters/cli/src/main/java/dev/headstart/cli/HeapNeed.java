package dev.headstart.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** What to say when the heap has run out: how much the input needs, judged by a count that takes no memory. */
final class HeapNeed {
    /** A site, customer or item, as parsed, as built and as the algorithms hold it. */
    private static final long BYTES_PER_OBJECT = 2_000;

    /** A cost, as parsed, as built and in its customer's sorted list. */
    private static final long BYTES_PER_NUMBER = 40;

    /** So much is counted of a file that inflates without end. */
    private static final long MOST_BYTES = 1L << 33;

    private static final long STEP_IN_MIB = 128;

    private HeapNeed() {}

    static String message(@Nullable Path input, long heapInMiB) {
        String tooSmall = "The problem needs more memory than the heap limit of " + heapInMiB + " MiB";
        long needed = input == null || !Files.isRegularFile(input) ? 0 : mebibytes(input);
        return needed > heapInMiB
                ? tooSmall + ": about " + needed + " MiB, judging by its size. Set JAVA_OPTS=-Xmx" + needed + "m."
                : tooSmall + ". Maybe set JAVA_OPTS=-Xmx" + (4 * heapInMiB) + "m.";
    }

    private static long mebibytes(Path input) {
        try (InputStream file = Files.newInputStream(input);
                InputStream text = input.toString().endsWith(".gz") ? new GZIPInputStream(file) : file) {
            return ((bytes(text) >> 20) / STEP_IN_MIB + 1) * STEP_IN_MIB;
        } catch (IOException unreadable) {
            return 0;
        }
    }

    private static long bytes(InputStream text) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long needed = 0;
        long seen = 0;
        boolean inNumber = false;
        for (int count = text.read(buffer); count > 0 && seen < MOST_BYTES; count = text.read(buffer)) {
            seen += count;
            for (int place = 0; place < count; place++) {
                byte next = buffer[place];
                boolean isDigit = next >= '0' && next <= '9';
                needed += next == '{' ? BYTES_PER_OBJECT : isDigit && !inNumber ? BYTES_PER_NUMBER : 0;
                inNumber = isDigit || (inNumber && next == '.');
            }
        }
        return needed;
    }
}

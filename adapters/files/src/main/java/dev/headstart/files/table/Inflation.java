package dev.headstart.files.table;

import dev.headstart.problem.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Refuses a workbook that inflates beyond reason, before it is parsed. The sizes that it declares are not trusted. */
final class Inflation {
    private static final long ALWAYS_ALLOWED = 32L << 20;
    private static final long NEVER_ALLOWED = 4L << 30;
    /** Spreadsheets shrink to a tenth or a twentieth; deflating can reach a thousandth. */
    private static final int MOST_RATIO = 200;

    private Inflation() {}

    static void check(Path file) throws IOException {
        long size = Files.size(file);
        long limit = Math.min(NEVER_ALLOWED, Math.max(ALWAYS_ALLOWED, MOST_RATIO * size));
        long inflated = 0;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile zip = ZipFile.builder().setPath(file).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream part = zip.getInputStream(entry)) {
                    for (int read = part.read(buffer); read >= 0; read = part.read(buffer)) {
                        inflated += read;
                        if (inflated > limit) {
                            throw new InvalidInputException(file + ": The workbook has " + size
                                    + " bytes, but inflates beyond the limit of " + (limit >> 20) + " MiB in its part "
                                    + entry.getName() + ". Maybe save the sheets as CSV files.");
                        }
                    }
                }
            }
        }
    }
}

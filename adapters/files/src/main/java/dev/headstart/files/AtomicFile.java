package dev.headstart.files;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;

/** Writes a file so that readers see the old content or all of the new. A link's target is replaced, not the link. */
public final class AtomicFile {
    private static final int MOST_LINKS = 40;

    private AtomicFile() {}

    /**
     * Tries out everything that {@link #write} needs, and leaves no trace. Worth calling before a long solve.
     *
     * @throws UncheckedIOException with a message for an end user
     */
    public static void checkWritable(Path file) {
        if (!isDevice(file)) {
            attempt(file, () -> Files.delete(createBeside(target(file))));
        }
    }

    /**
     * Writes a file in UTF-8. If anything fails, the old file stays as it was.
     *
     * @throws UncheckedIOException with a message for an end user
     */
    public static void write(Path file, Consumer<Writer> content) {
        writeAll(Map.of(file, text(content::accept)));
    }

    /** Writes text to a writer, and leaves it open. */
    interface Text {
        void writeTo(Writer writer) throws IOException;
    }

    static Content text(Text text) {
        return stream -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
            text.writeTo(writer);
            writer.flush();
        };
    }

    /** Writes to a stream, and leaves it open. */
    interface Content {
        void writeTo(OutputStream stream) throws IOException;
    }

    /** Writes several files. None is replaced until all are on the disk. */
    static void writeAll(Map<Path, Content> contents) {
        Map<Path, Path> drafts = new LinkedHashMap<>();
        try {
            contents.forEach((file, content) -> attempt(file, () -> {
                if (isDevice(file)) {
                    try (OutputStream stream = Files.newOutputStream(file, StandardOpenOption.WRITE)) {
                        content.writeTo(stream);
                    }
                } else {
                    Path draft = createBeside(target(file));
                    drafts.put(file, draft);
                    fill(draft, file, content);
                }
            }));
            drafts.forEach((file, draft) ->
                    attempt(file, () -> Files.move(draft, target(file), StandardCopyOption.ATOMIC_MOVE)));
        } finally {
            drafts.forEach((file, draft) -> attempt(file, () -> Files.deleteIfExists(draft)));
        }
    }

    private interface Step {
        void take() throws IOException;
    }

    private static void attempt(Path file, Step step) {
        try {
            step.take();
        } catch (IOException failure) {
            throw cannotWrite(file, failure);
        } catch (UncheckedIOException failure) {
            throw cannotWrite(file, Objects.requireNonNull(failure.getCause()));
        }
    }

    private static void fill(Path draft, Path file, Content content) throws IOException {
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE);
                OutputStream stream = new BufferedOutputStream(Channels.newOutputStream(channel))) {
            if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
            }
            content.writeTo(stream);
            stream.flush();
            channel.force(false);
        }
    }

    /** A pipe or a device such as /dev/null must be written to, never replaced. */
    private static boolean isDevice(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
    }

    private static Path target(Path file) throws IOException {
        Path target = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("its links form a loop");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        if (Files.isDirectory(target)) {
            throw new IOException("it is a directory");
        }
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        return target;
    }

    private static Path createBeside(Path target) throws IOException {
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        return Files.createFile(target.resolveSibling(".headstart-" + unique + ".tmp"));
    }

    private static UncheckedIOException cannotWrite(Path file, IOException failure) {
        String reason = failure instanceof NoSuchFileException ? "its directory does not exist" : reason(failure);
        return new UncheckedIOException("Cannot write " + file + ": " + reason + ".", failure);
    }

    static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file";
        } else if (failure instanceof AccessDeniedException) {
            return "permission denied";
        } else if (failure instanceof FileSystemException known && known.getReason() != null) {
            return known.getReason();
        }
        return failure.getMessage() == null ? "it is damaged or cut short" : failure.getMessage();
    }
}

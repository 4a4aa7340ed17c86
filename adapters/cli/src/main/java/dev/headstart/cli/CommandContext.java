package dev.headstart.cli;

import dev.headstart.files.AtomicFile;
import dev.headstart.files.ProblemFiles;
import dev.headstart.files.spi.TextFile;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** What one run of the command works with: its streams, its files, and the signal to stop early. */
final class CommandContext {
    private static final int GRACE_SECONDS = 60;

    private final InputStream in;
    private final Terminal terminal;
    private final CountDownLatch finished = new CountDownLatch(1);
    private @Nullable ProblemFiles files;
    private final List<Path> inputs = new ArrayList<>();
    private volatile boolean stopsPolitely;
    private volatile boolean interrupted;

    CommandContext(InputStream in, Terminal terminal) {
        this.in = in;
        this.terminal = terminal;
    }

    Terminal terminal() {
        return terminal;
    }

    ProblemFiles files() {
        if (files == null) {
            files = ProblemFiles.load().withNotes(terminal::message);
        }
        return files;
    }

    /** The files that reading has begun on, which is what fills the heap. */
    List<Path> inputs() {
        return inputs;
    }

    /** Adds a file to those. */
    Path reading(Path file) {
        inputs.add(file);
        return file;
    }

    Problem<?> read(Path input, @Nullable String format) {
        reading(input);
        if (!input.toString().equals("-")) {
            return format == null ? files().read(input) : files().read(input, format);
        }
        try {
            TextFile piped = TextFile.of("-", in);
            return format == null ? files().read(piped) : files().read(piped, format);
        } catch (IOException | UncheckedIOException failure) {
            throw new InvalidInputException("Cannot read standard input: " + failure.getMessage() + ".", failure);
        }
    }

    /** A file, or standard input for a dash, as a stream. */
    InputStream open(Path input) throws IOException {
        if (input.toString().equals("-")) {
            return in;
        } else if (!Files.exists(input) || Files.isDirectory(input)) {
            throw new IOException(Files.exists(input) ? "it is a directory" : "there is no such file");
        }
        return Files.newInputStream(input);
    }

    /** Refuses, before any work is done, an output that cannot be written or that would destroy the input. */
    static void checkOutput(@Nullable Path output, Path input) {
        if (output == null) {
            return;
        } else if (output.toString().equals("-")) {
            throw new InvalidInputException("The --output must be a file. For standard output, use --json alone.");
        } else if (isSameFile(output, input)) {
            throw new InvalidInputException("The --output " + output + " is the input. Choose another file.");
        } else if (output.getParent() == null ? isFolder(Path.of(""), input) : isFolder(output.getParent(), input)) {
            checkAmongTables(output);
        }
        try {
            AtomicFile.checkWritable(output);
        } catch (UncheckedIOException failure) {
            throw new InvalidInputException(String.valueOf(failure.getMessage()), failure);
        }
    }

    private static boolean isFolder(Path one, Path other) {
        try {
            return Files.isDirectory(other) && Files.isSameFile(one, other);
        } catch (IOException missing) {
            return false;
        }
    }

    /** In a folder of tables, a CSV file that is not called a plan could replace one of them, or be taken for one. */
    private static void checkAmongTables(Path output) {
        String name = String.valueOf(output.getFileName());
        if (name.matches("(?is).*\\.(csv|tsv|txt)") && !name.matches("(?is).*(plan|solution|result).*")) {
            throw new InvalidInputException("The --output " + output + " is among the input's tables. Maybe call it"
                    + " plan.csv, or choose another folder.");
        }
    }

    static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isRegularFile(one) && Files.isSameFile(one, other);
        } catch (IOException missing) {
            return false;
        }
    }

    /** From now on, Ctrl-C makes the condition true and waits for the command to deliver what it has. */
    BooleanSupplier stopSignal() {
        stopsPolitely = true;
        return () -> interrupted;
    }

    /** Called as the JVM shuts down. */
    void interrupt() {
        interrupted = true;
        try {
            if (stopsPolitely && !finished.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
                terminal.message("headstart: Stopped before the result was ready.");
            }
        } catch (InterruptedException impatient) {
            Thread.currentThread().interrupt();
        }
    }

    void finish() {
        finished.countDown();
    }
}

package dev.headstart.cli;

import dev.headstart.files.AtomicFile;
import dev.headstart.problem.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that asks for a report. It names no class of the report, so none is loaded without it. */
final class ReportOption {
    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Write a report with pictures and tables, as one HTML file.")
    @Nullable
    Path file;

    /** The file, if one was given. Refuses one that cannot be written, or that is another of the command's files. */
    Optional<Path> checked(@Nullable Path... others) {
        if (file == null) {
            return Optional.empty();
        } else if (file.toString().equals("-")) {
            throw new InvalidInputException("The --report must be a file, such as report.html.");
        }
        for (Path other : others) {
            if (other != null
                    && (CommandContext.isSameFile(file, other) || place(file).equals(place(other)))) {
                throw new InvalidInputException("The --report " + file + " would overwrite " + other
                        + ", which this command reads or writes. Choose another file.");
            }
        }
        try {
            AtomicFile.checkWritable(file);
        } catch (UncheckedIOException failure) {
            throw new InvalidInputException(String.valueOf(failure.getMessage()), failure);
        }
        return Optional.of(file);
    }

    /** One name for a file that need not exist yet. */
    private static Path place(Path path) {
        Path absolute = path.toAbsolutePath();
        Path folder = absolute.getParent();
        try {
            return folder == null ? absolute : folder.toRealPath().resolve(absolute.getFileName());
        } catch (IOException missing) {
            return absolute;
        }
    }
}

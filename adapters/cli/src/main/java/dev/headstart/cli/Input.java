package dev.headstart.cli;

import dev.headstart.problem.Problem;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The problem's file and its format. */
final class Input {
    static final String FORMAT_HELP =
            "The input's format where it cannot be detected, such as orlib-cap:capacity=8000. See headstart formats.";

    @Parameters(
            index = "0",
            paramLabel = "INPUT",
            description = "The problem: a file, a folder of CSV files, or - for standard input.")
    Path file = Path.of("-");

    @Option(names = "--format", paramLabel = "NAME", description = FORMAT_HELP)
    @Nullable
    String format;

    Problem<?> read(CommandContext context) {
        return context.read(file, format);
    }
}

package dev.headstart.cli;

import dev.headstart.problem.Problem;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes any readable input as JSON, or as a workbook. */
@Command(name = "convert", description = "Write any readable input as JSON, or as a workbook.")
final class ConvertCommand implements Subcommand {
    @Mixin
    Input input = new Input();

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "The .json or .xlsx file to write; JSON on standard output by default.")
    @Nullable
    Path output;

    @Override
    public Exit run(CommandContext context) {
        Path target = output;
        CommandContext.checkOutput(target, input.file);
        Problem<?> problem = input.read(context);
        if (target == null) {
            context.terminal().stream(out -> context.files().write(problem, out));
            return Exit.DONE;
        }
        context.files().write(problem, target);
        context.terminal()
                .result(
                        out -> out.startObject()
                                .put("output", target.toString())
                                .put("type", problem.type().id())
                                .end(),
                        () -> List.of("Wrote " + target + " (" + context.files().describe(problem) + ")."));
        return Exit.DONE;
    }
}

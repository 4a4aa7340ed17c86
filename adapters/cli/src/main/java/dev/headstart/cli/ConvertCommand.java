package dev.headstart.cli;

import dev.headstart.problem.Problem;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes any readable input as JSON. */
@Command(name = "convert", description = "Write any readable input as JSON.")
final class ConvertCommand implements Subcommand {
    @Mixin
    Input input = new Input();

    @Option(names = "--output", paramLabel = "FILE", description = "The file to write; standard output by default.")
    @Nullable
    Path output;

    @Override
    public Exit run(Invocation invocation) {
        Path target = output;
        Invocation.checkOutput(target, input.file);
        Problem<?> problem = input.read(invocation);
        if (target == null) {
            invocation.terminal().stream(out -> invocation.files().write(problem, out));
            return Exit.DONE;
        }
        invocation.files().write(problem, target);
        invocation.terminal()
                .result(
                        out -> out.startObject()
                                .put("output", target.toString())
                                .put("type", problem.type().id())
                                .end(),
                        () -> List.of("Wrote " + target + " (" + invocation.files().describe(problem) + ")."));
        return Exit.DONE;
    }
}

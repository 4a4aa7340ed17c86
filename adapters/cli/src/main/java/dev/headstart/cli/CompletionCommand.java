package dev.headstart.cli;

import java.util.function.Supplier;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Prints the script that completes commands and options in a shell. */
@Command(name = "completion", description = "Print a completion script for Bash and Zsh.")
final class CompletionCommand implements Subcommand {
    private final Supplier<CommandLine> allCommands;

    CompletionCommand(Supplier<CommandLine> allCommands) {
        this.allCommands = allCommands;
    }

    @Override
    public Exit run(CommandContext context) {
        String script = AutoComplete.bash("headstart", allCommands.get());
        context.terminal()
                .result(
                        out -> out.startObject().put("script", script).end(),
                        () -> script.replace('\t', ' ').lines().toList());
        return Exit.DONE;
    }
}

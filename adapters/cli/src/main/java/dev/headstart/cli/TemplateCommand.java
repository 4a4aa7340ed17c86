package dev.headstart.cli;

import dev.headstart.problem.InvalidInputException;
import picocli.CommandLine.Command;

/** Write filled-in example tables for a problem type. */
@Command(name = "template", description = "Write filled-in example tables for a problem type.")
final class TemplateCommand implements Subcommand {
    @Override
    public Exit run(CommandContext context) {
        throw new InvalidInputException("The template command is not available yet.");
    }
}

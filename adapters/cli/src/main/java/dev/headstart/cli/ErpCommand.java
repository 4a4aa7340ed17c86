package dev.headstart.cli;

import dev.headstart.problem.InvalidInputException;
import picocli.CommandLine.Command;

/** Plan purchases from an ERP, and write them back as drafts. */
@Command(name = "erp", description = "Plan purchases from an ERP, and write them back as drafts.")
final class ErpCommand implements Subcommand {
    @Override
    public Exit run(CommandContext context) {
        throw new InvalidInputException("The erp command is not available yet.");
    }
}

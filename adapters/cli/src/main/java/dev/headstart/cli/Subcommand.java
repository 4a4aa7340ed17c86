package dev.headstart.cli;

/** One verb of the command, with its options filled in. */
interface Subcommand {
    Exit run(CommandContext context);
}

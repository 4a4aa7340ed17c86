package dev.headstart.cli;

import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine;

/** The examples at the end of {@code --help}. */
final class Examples {
    static final List<String> LINES = List.of(
            "headstart solve network.json --output plan.json --report plan.html",
            "headstart solve network.json --gap 0% --time-limit 30s",
            "headstart solve network.json --start today.json --what-if",
            "headstart solve network.xlsx --output plan.xlsx",
            "headstart verify network.json plan.json",
            "headstart compare network.json --search tuned --time-limit 10s",
            "headstart batch suppliers.jsonl --output plans.jsonl --gap 1%",
            "headstart algorithms network.json",
            "headstart convert capa.txt --format orlib-cap:capacity=8000 --output capa.json",
            "headstart template facility-location --output network.xlsx",
            "headstart template joint-replenishment --output purchasing",
            "headstart convert network.json --output network.xlsx",
            "headstart erp plan erp.json --output orders.xlsx --report orders.html",
            "headstart erp apply erp.json",
            "headstart erp apply erp.json --gap 0.5% --time-limit 10s --json",
            "headstart completion > ~/.local/share/bash-completion/completions/headstart");

    private Examples() {}

    /** A command's help, with its own examples and those of the commands under it. */
    static String help(CommandLine command) {
        String name = command.getCommandSpec().qualifiedName();
        String examples = LINES.stream()
                .filter(line -> line.startsWith(name + " "))
                .map(line -> "  " + line + "\n")
                .collect(Collectors.joining());
        return command.getUsageMessage(CommandLine.Help.Ansi.OFF)
                + (examples.isEmpty() ? "" : "\nExamples:\n" + examples);
    }
}

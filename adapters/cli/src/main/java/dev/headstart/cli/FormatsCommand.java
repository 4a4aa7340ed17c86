package dev.headstart.cli;

import dev.headstart.files.spi.JsonOutput;
import dev.headstart.files.spi.TextFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;

/** Lists the names that {@code --format} takes. */
@Command(name = "formats", description = "List the input formats and their parameters.")
final class FormatsCommand implements Subcommand {
    private record Entry(String name, List<String> parameters, String description) {}

    @Override
    public Exit run(CommandContext context) {
        List<Entry> entries = new ArrayList<>(List.of(new Entry("json", List.of(), "Headstart's own JSON")));
        for (TextFormat format : context.files().formats()) {
            entries.add(new Entry(format.name(), format.parameters(), format.description()));
        }
        context.terminal().result(out -> write(entries, out), () -> lines(entries));
        return Exit.DONE;
    }

    private static void write(List<Entry> entries, JsonOutput out) {
        out.startArray();
        for (Entry entry : entries) {
            out.startObject().put("name", entry.name()).array("parameters", entry.parameters(), out::add);
            out.put("description", entry.description()).end();
        }
        out.end();
    }

    private static List<String> lines(List<Entry> entries) {
        List<String> lines = new ArrayList<>();
        for (Entry entry : entries) {
            String parameters = entry.parameters().isEmpty() ? "" : " [" + String.join(", ", entry.parameters()) + "]";
            lines.add(String.format(Locale.ROOT, "%-18s %s%s", entry.name(), entry.description(), parameters));
        }
        lines.add("");
        lines.add("Parameters, in brackets above, follow the name: --format orlib-cap:capacity=8000,sourcing=single");
        return lines;
    }
}

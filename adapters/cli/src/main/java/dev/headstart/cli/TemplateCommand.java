package dev.headstart.cli;

import dev.headstart.files.TableFiles;
import dev.headstart.files.table.Sheet;
import dev.headstart.problem.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes filled-in example tables for a problem type, and never over anything. */
@Command(name = "template", description = "Write filled-in example tables for a problem type.")
final class TemplateCommand implements Subcommand {
    @Parameters(
            paramLabel = "TYPE",
            description = "facility-location, joint-replenishment, warehouse-retailer, bin-packing or circle-packing.")
    String type = "";

    @Option(
            names = "--output",
            paramLabel = "PATH",
            description = "An .xlsx workbook, or a folder for CSV files; a folder named TYPE by default.")
    @Nullable
    Path output;

    @Override
    public Exit run(CommandContext context) {
        List<Sheet> sheets = context.files().template(type);
        Path target = output == null ? Path.of(type) : output;
        if (target.toString().matches("(?is)-|.*\\.(csv|json|xls|ods)")) {
            throw new InvalidInputException("A template is several tables, so the --output " + target
                    + " cannot hold it. Maybe name a folder, or an .xlsx workbook.");
        } else if (Files.exists(target) && !isEmptyFolder(target)) {
            throw new InvalidInputException(
                    target + " exists, and a template overwrites nothing. Maybe choose another --output.");
        } else if (TableFiles.isTables(target)) {
            CommandContext.checkOutput(target, Path.of("-"));
        }
        TableFiles.write(sheets, target);
        List<String> names = sheets.stream().map(Sheet::name).toList();
        context.terminal()
                .result(
                        out -> out.startObject()
                                .put("output", target.toString())
                                .put("type", type)
                                .array("tables", names, out::add)
                                .end(),
                        () -> List.of(
                                "Wrote " + target + " with the tables " + String.join(", ", names) + ".",
                                "Put in your own data, then: headstart solve " + target + " --output plan.xlsx"));
        return Exit.DONE;
    }

    private static boolean isEmptyFolder(Path path) {
        try (Stream<Path> files = Files.list(path)) {
            return files.findAny().isEmpty();
        } catch (IOException noFolder) {
            return false;
        }
    }
}

package dev.headstart.cli;

import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.erp.Proposal;
import dev.headstart.erp.Purchasing;
import dev.headstart.erp.Release;
import dev.headstart.erp.Settings;
import dev.headstart.erp.spi.ErpException;
import dev.headstart.files.AtomicFile;
import dev.headstart.files.ProblemFiles;
import dev.headstart.files.TableFiles;
import dev.headstart.problem.InvalidInputException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Plans purchases from an ERP, and writes them back as drafts. */
@Command(
        name = "erp",
        description = "Plan purchases from an ERP, and write them back as drafts.",
        subcommands = {ErpCommand.Plan.class, ErpCommand.Apply.class})
final class ErpCommand implements Subcommand {
    @Override
    public Exit run(CommandContext context) {
        throw new InvalidInputException("Name what to do: erp plan or erp apply. See headstart erp --help.");
    }

    @Command(name = "plan", description = "Read the ERP and propose orders. Changes nothing in it.")
    static final class Plan extends Step {
        @Override
        ErpResult perform(Purchasing purchasing, LocalDate today, Options options) {
            return new ErpResult(purchasing.plan(today, options), Optional.empty());
        }
    }

    @Command(name = "apply", description = "Plan, and write the orders that are due as drafts. Safe to repeat.")
    static final class Apply extends Step {
        @Override
        ErpResult perform(Purchasing purchasing, LocalDate today, Options options) {
            Release release = purchasing.apply(today, options);
            return new ErpResult(release.proposal(), Optional.of(release));
        }
    }

    abstract static class Step implements Subcommand {
        @Parameters(paramLabel = "SETTINGS", description = "The settings, a JSON file.")
        Path file = Path.of("");

        @Option(names = "--date", paramLabel = "YYYY-MM-DD", description = "The first day to plan; today by default.")
        LocalDate date = LocalDate.now(ZoneId.systemDefault());

        @Option(
                names = "--output",
                paramLabel = "FILE",
                description = "Write the proposal to a .json or .xlsx file, or its orders to a .csv file.")
        @Nullable
        Path output;

        @Option(
                names = "--format",
                paramLabel = "NAME",
                description = "How to read the forecast, as tables:decimal=comma.")
        @Nullable
        String format;

        @Mixin
        ReportOption report = new ReportOption();

        @Mixin
        Effort effort = new Effort();

        abstract ErpResult perform(Purchasing purchasing, LocalDate today, Options options);

        @Override
        public Exit run(CommandContext context) {
            if (output != null
                    && !TableFiles.isTables(output)
                    && !output.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
                throw new InvalidInputException("The --output " + output + " must end in .json, .xlsx or .csv.");
            }
            Settings settings = format == null ? Settings.read(file) : Settings.read(file, format);
            for (Path input : settings.files()) {
                CommandContext.checkOutput(output, input);
                report.checked(input, output);
            }
            effort.requireKnownAlgorithm(Headstart.load());
            // Not asked for until there is something to save, so that Ctrl-C does not wait for a slow ERP's first
            // answers.
            Options options = effort.applyTo(Options.defaults())
                    .cancelWhen(() -> context.stopSignal().getAsBoolean());
            ErpResult result;
            try {
                result = perform(Purchasing.load(settings), date, options);
            } catch (ErpException failure) {
                context.terminal().fail(Exit.FAILED, "error", String.valueOf(failure.getMessage()), failure);
                return Exit.FAILED;
            }
            result.failures().forEach(failure -> context.terminal().message("headstart: " + failure));
            Deliveries.attemptAll(
                    () -> Optional.ofNullable(output).ifPresent(path -> save(result, path)),
                    () -> Optional.ofNullable(report.file).ifPresent(path -> ErpReport.write(result, path)),
                    () -> context.terminal().result(result::writeTo, () -> ErpSummary.of(result)));
            Proposal proposal = result.proposal();
            return !result.failures().isEmpty() ? Exit.FAILED : proposal.isComplete() ? Exit.DONE : Exit.NO_PLAN;
        }

        private static void save(ErpResult result, Path path) {
            if (TableFiles.isTables(path)) {
                TableFiles.write(ErpListings.sheets(result), path);
            } else {
                AtomicFile.write(path, writer -> ProblemFiles.print(writer, result::writeTo));
            }
        }
    }
}

package dev.headstart.cli;

import dev.headstart.NoPlanException;
import dev.headstart.problem.InvalidInputException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code headstart} command: parses the arguments, and turns every failure into a message and an exit status. */
@Command(
        name = "headstart",
        description = "Finds a good plan, and proves how far it can be from the best one.",
        synopsisSubcommandLabel = "COMMAND",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:done",
            "1:verify found a claim that is not supported",
            "2:bad input or usage, or the algorithm does not apply",
            "3:proven infeasible",
            "4:no feasible plan found in time",
            "5:something else failed, such as the disk or the memory"
        })
public final class Main {
    private static final List<String> COMMANDS = List.of(
            "solve", "verify", "compare", "batch", "algorithms", "convert", "formats", "template", "erp", "completion");

    @Option(names = "--json", scope = ScopeType.INHERIT, description = "Print one JSON document and nothing else.")
    boolean json;

    @Option(names = "--stack-trace", scope = ScopeType.INHERIT, description = "Show the stack trace of a failure.")
    boolean stackTrace;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    private Main() {}

    /** Runs the command, and exits with its status. */
    public static void main(String[] arguments) {
        Writer out = new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), StandardCharsets.UTF_8);
        Writer err = new OutputStreamWriter(System.err, StandardCharsets.UTF_8);
        // Whatever a provider or a library prints must not end up in the result.
        System.setOut(System.err);
        // Two lookups by which picocli would load the SQL module and search for Groovy on every start.
        System.setProperty("picocli.converters.excludes", "java.sql.*");
        System.setProperty("picocli.disable.closures", "true");
        CommandContext context = new CommandContext(System.in, new Terminal(out, err, Terminal.isWatched()));
        Runtime.getRuntime().addShutdownHook(new Thread(context::interrupt, "headstart-shutdown"));
        System.exit(run(context, arguments));
    }

    /** Runs the command in this process, with the providers of the context class loader, and returns its status. */
    static int run(InputStream in, Writer out, Writer err, String... arguments) {
        return run(new CommandContext(in, new Terminal(out, err)), arguments);
    }

    private static int run(CommandContext context, String[] arguments) {
        Terminal terminal = context.terminal();
        // Known before parsing, so that a usage error is JSON too.
        terminal.configure(
                List.of(arguments).contains("--json"), List.of(arguments).contains("--stack-trace"));
        try {
            return dispatch(context, arguments).status();
        } catch (ParameterException misuse) {
            return terminal.fail(Exit.BAD_INPUT, "error", explain(misuse), misuse);
        } catch (InvalidInputException wrong) {
            return terminal.fail(Exit.BAD_INPUT, "error", String.valueOf(wrong.getMessage()), wrong);
        } catch (NoPlanException none) {
            String status = none.status().name().toLowerCase(Locale.ROOT);
            return terminal.fail(Exit.of(none.status()), status, String.valueOf(none.getMessage()), none);
        } catch (UncheckedIOException failure) {
            return terminal.fail(Exit.FAILED, "error", String.valueOf(failure.getMessage()), failure);
        } catch (OutOfMemoryError full) {
            String message = HeapNeed.message(context.inputs());
            return terminal.fail(Exit.FAILED, "error", message, full);
        } catch (RuntimeException | Error failure) {
            String message = "Unexpected failure: " + failure + " (--stack-trace shows where).";
            return terminal.fail(Exit.FAILED, "error", message, failure);
        } finally {
            context.finish();
        }
    }

    private static Exit dispatch(CommandContext context, String[] arguments) {
        Main main = new Main();
        // Reading a command's annotations takes longer than a small solve, so only the one that is named is read.
        boolean isNamed = arguments.length > 0 && COMMANDS.contains(arguments[0]);
        CommandLine root = parser(main, isNamed ? List.of(arguments[0]) : COMMANDS);
        List<CommandLine> path = root.parseArgs(arguments).asCommandLineList();
        CommandLine chosen = path.get(path.size() - 1);
        Terminal terminal = context.terminal();
        terminal.configure(main.json, main.stackTrace);
        if (main.help || main.version) {
            String text = main.help ? Examples.help(chosen) : "headstart " + version();
            terminal.result(
                    out -> out.startObject()
                            .put(main.help ? "help" : "version", text)
                            .end(),
                    () -> text.lines().toList());
            return Exit.DONE;
        } else if (chosen.getCommand() instanceof Subcommand command) {
            return command.run(context);
        }
        throw new ParameterException(
                root,
                "Name a command: " + String.join(", ", root.getSubcommands().keySet()) + ".");
    }

    private static CommandLine parser(Main main, List<String> commands) {
        CommandLine root = new CommandLine(main);
        for (String name : commands) {
            root.addSubcommand(command(name));
        }
        return root.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100);
    }

    private static Subcommand command(String name) {
        return switch (name) {
            case "solve" -> new SolveCommand();
            case "verify" -> new VerifyCommand();
            case "compare" -> new CompareCommand();
            case "batch" -> new BatchCommand();
            case "algorithms" -> new AlgorithmsCommand();
            case "convert" -> new ConvertCommand();
            case "formats" -> new FormatsCommand();
            case "template" -> new TemplateCommand();
            case "erp" -> new ErpCommand();
            case "completion" -> new CompletionCommand(() -> parser(new Main(), COMMANDS));
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static String version() {
        String version = Main.class.getPackage().getImplementationVersion();
        return version == null ? "(not packaged)" : version;
    }

    private static String explain(ParameterException misuse) {
        String message = String.valueOf(misuse.getMessage());
        List<String> near = misuse instanceof UnmatchedArgumentException unknown ? unknown.getSuggestions() : List.of();
        return message + (message.endsWith(".") ? "" : ".")
                + (near.isEmpty() ? "" : " Did you mean " + String.join(" or ", near) + "?")
                + " See " + misuse.getCommandLine().getCommandSpec().qualifiedName() + " --help.";
    }
}

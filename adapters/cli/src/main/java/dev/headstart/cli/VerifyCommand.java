package dev.headstart.cli;

import dev.headstart.Verification;
import dev.headstart.files.Audit;
import dev.headstart.files.spi.JsonOutput;
import dev.headstart.files.spi.Phrases;
import dev.headstart.problem.Problem;
import dev.headstart.problem.Sense;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Checks a saved solution. It loads no algorithm. */
@Command(name = "verify", description = "Check a saved solution from scratch, running no algorithm.")
final class VerifyCommand implements Subcommand {
    @Mixin
    Input input = new Input();

    @Parameters(index = "1", paramLabel = "SOLUTION", description = "The solution's file.")
    Path solution = Path.of("");

    @Mixin
    ReportOption report = new ReportOption();

    @Override
    public Exit run(CommandContext context) {
        Optional<Reporter> reporter = report.checked(input.file, solution).map(file -> new Reporter(file, input.file));
        Problem<?> problem = input.read(context);
        Audit audit = context.files().verify(problem, context.reading(solution));
        Terminal terminal = context.terminal();
        if (!audit.isValid()) {
            terminal.message("headstart: " + solution + " does not hold:");
            Terminal.excerpt(audit.objections()).forEach(terminal::message);
        }
        Deliveries.attemptAll(
                () -> terminal.result(
                        out -> write(audit, out),
                        () -> lines(audit, problem.type().sense())),
                () -> reporter.ifPresent(writer -> writer.verified(problem, audit)));
        return audit.isValid() ? Exit.DONE : Exit.REJECTED;
    }

    private static void write(Audit audit, JsonOutput out) {
        out.startObject().put("valid", audit.isValid());
        audit.verification().ifPresent(found -> {
            found.cost().ifPresent(cost -> out.put("cost", cost));
            found.bound().ifPresent(bound -> out.put("bound", bound));
            found.gap().ifPresent(gap -> out.put("gap", gap));
            found.infeasibility().ifPresent(cause -> out.put("infeasibility", cause));
        });
        out.array("objections", audit.objections(), out::add);
        out.array("remarks", audit.remarks(), out::add).end();
    }

    private static List<String> lines(Audit audit, Sense sense) {
        if (!audit.isValid()) {
            return List.of("Rejected, with " + Phrases.count(audit.objections().size(), "objection") + ".");
        }
        Verification found = audit.verification().orElseThrow();
        List<String> lines = new ArrayList<>(List.of("Valid."));
        found.cost().ifPresent(cost -> lines.add(Summary.row(Summary.objective(sense), Phrases.number(cost))));
        found.bound().ifPresent(bound -> lines.add(Summary.row("Bound", Summary.bound(bound, sense))));
        found.gap().ifPresent(gap -> lines.add(Summary.row("Gap", Phrases.gap(gap))));
        found.infeasibility().ifPresent(cause -> lines.add("Proven infeasible. " + cause));
        lines.addAll(audit.remarks());
        return lines;
    }
}

package dev.headstart.cli;

import dev.headstart.Assessment;
import dev.headstart.Headstart;
import dev.headstart.files.spi.JsonOutput;
import dev.headstart.problem.Sense;
import dev.headstart.spi.Algorithm;
import dev.headstart.spi.Promise;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists the algorithms, or assesses them for one problem. */
@Command(name = "algorithms", description = "List the algorithms; with an input, which apply and with what guarantee.")
final class AlgorithmsCommand implements Subcommand {
    @Parameters(arity = "0..1", paramLabel = "INPUT", description = "A problem; - for standard input.")
    @Nullable
    Path input;

    @Option(names = "--format", paramLabel = "NAME", description = Input.FORMAT_HELP)
    @Nullable
    String format;

    @Override
    public Exit run(CommandContext context) {
        Headstart headstart = Headstart.load();
        if (input == null) {
            context.terminal().result(out -> writeAll(headstart, out), () -> listAll(headstart));
        } else {
            List<Assessment> assessments = headstart.assess(context.read(input, format));
            context.terminal().result(out -> write(assessments, out), () -> list(assessments));
        }
        return Exit.DONE;
    }

    private static void writeAll(Headstart headstart, JsonOutput out) {
        out.startArray();
        headstart.algorithms().forEach(algorithm -> start(algorithm, out).end());
        out.end();
    }

    private static JsonOutput start(Algorithm<?, ?> algorithm, JsonOutput out) {
        return out.startObject()
                .put("id", algorithm.id())
                .put("type", algorithm.problemType().id())
                .put("stage", stage(algorithm))
                .put("inDefaultRun", algorithm.role().inDefaultRun())
                .put("description", algorithm.description());
    }

    private static void write(List<Assessment> assessments, JsonOutput out) {
        out.startArray();
        for (Assessment assessment : assessments) {
            start(assessment.algorithm(), out)
                    .put("applies", assessment.applicability().isApplicable());
            assessment.applicability().obstacle().ifPresent(obstacle -> out.put("reason", obstacle));
            Promise promise = assessment.promise();
            if (promise.obstacle().isPresent()) {
                out.key("guarantee")
                        .addNull()
                        .put("noGuarantee", promise.obstacle().get());
            } else {
                out.startObject("guarantee").put("factor", promise.factor()).put("additive", promise.additive());
                if (assessment.algorithm().problemType().sense() == Sense.MAXIMISE) {
                    out.put("shift", promise.shift());
                }
                out.put("onlyIfChecked", promise.needsCheck()).put("source", promise.source());
                out.end();
            }
            out.end();
        }
        out.end();
    }

    private static List<String> listAll(Headstart headstart) {
        List<String> lines = new ArrayList<>();
        String type = "";
        for (Algorithm<?, ?> algorithm : headstart.algorithms()) {
            if (!algorithm.problemType().id().equals(type)) {
                type = algorithm.problemType().id();
                lines.addAll(lines.isEmpty() ? List.of(type) : List.of("", type));
            }
            lines.add(row(algorithm, algorithm.description()));
        }
        return withLegend(lines);
    }

    private static List<String> list(List<Assessment> assessments) {
        return withLegend(assessments.stream()
                .map(assessment -> row(assessment.algorithm(), verdict(assessment)))
                .toList());
    }

    private static List<String> withLegend(List<String> rows) {
        List<String> lines = new ArrayList<>(rows);
        lines.addAll(List.of("", "* is in the default run. Run any alone with solve --algorithm ID."));
        return lines;
    }

    private static String verdict(Assessment assessment) {
        Promise promise = assessment.promise();
        if (!assessment.applicability().isApplicable()) {
            return "Does not apply. " + assessment.applicability().obstacle().orElse("");
        } else if (promise.obstacle().isPresent()) {
            return "Applies, with no guarantee. " + promise.obstacle().get();
        }
        Sense sense = assessment.algorithm().problemType().sense();
        return "Applies: " + Summary.factor(promise.factor(), promise.additive(), promise.shift(), sense)
                + (promise.needsCheck() ? ", if the bound confirms it" : "") + ". " + promise.source();
    }

    private static String row(Algorithm<?, ?> algorithm, String text) {
        String mark = algorithm.role().inDefaultRun() ? "*" : " ";
        return String.format(Locale.ROOT, "%s %-26s %-9s %s", mark, algorithm.id(), stage(algorithm), text)
                .stripTrailing();
    }

    private static String stage(Algorithm<?, ?> algorithm) {
        return algorithm.role().stage().name().toLowerCase(Locale.ROOT);
    }
}

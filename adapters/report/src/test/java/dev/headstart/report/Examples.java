package dev.headstart.report;

import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.files.ProblemFiles;
import dev.headstart.files.spi.Result;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The manual's problems with markup before every id, each solved once. */
final class Examples {
    static final String MARKUP = "</title></text></svg><img src=x onerror=console.error(1)><b>\"'&amp;{{name}}";
    static final ProblemFiles FILES = ProblemFiles.load();
    static final Headstart HEADSTART = Headstart.load();
    /** Stops early, so that most plans have a gap to show. */
    static final Options QUICK = Options.defaults().threads(1).stopAtGap(0.6);

    private static final Path FOLDER = Path.of(System.getProperty("headstart.root"), "docs/examples");
    private static final Pattern ID = Pattern.compile("\"id\": *\"([^\"]+)\"");
    private static final Map<String, Solved<?>> SOLVED = new ConcurrentHashMap<>();

    record Solved<L extends Plan>(Result<L> result, History history) {
        Report<L> report() {
            return Report.of(result).history(history).title(MARKUP);
        }

        Report<L> verified() {
            Problem<L> problem = result.problem();
            return Report.of(problem, FILES.verifyJson(problem, FILES.toJson(problem, result.outcome())));
        }

        Report<L> restarted() {
            L plan = result.outcome().orElseThrow().plan();
            return Report.of(Result.of(result.problem(), HEADSTART.solve(result.problem(), plan, QUICK))
                    .startedFrom(plan));
        }

        Report<L> compared() {
            L plan = result.outcome().orElseThrow().plan();
            return report().comparedWith(MARKUP, plan, result.outcome().elapsed(), history)
                    .comparedWith("idle", plan, result.outcome().elapsed(), History.empty());
        }
    }

    private Examples() {}

    static List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".json"))
                    .sorted()
                    .toList();
        }
    }

    static Solved<?> named(String name) throws IOException {
        String text = Files.readString(FOLDER.resolve(name));
        return SOLVED.computeIfAbsent(name, key -> solve(FILES.fromJson(marked(text)), QUICK));
    }

    private static String marked(String json) {
        String text = json;
        for (String id : ID.matcher(json).results().map(found -> found.group(1)).toList()) {
            text = text.replace('"' + id + '"', '"' + MARKUP.replace("\"", "\\\"") + id + '"');
        }
        return text;
    }

    static <L extends Plan> Solved<L> solve(Problem<L> problem, Options options) {
        History history = History.empty();
        return new Solved<>(Result.of(problem, HEADSTART.solve(problem, options.listener(history))), history);
    }

    static Solved<?> optimum(String json) {
        return solve(FILES.fromJson(json), Options.defaults().threads(1).stopAtGap(0));
    }

    static <L extends Plan> L plan(Problem<L> problem, String json) {
        return FILES.claimFromJson(
                        problem,
                        "{\"format\": 1, \"type\": \"" + problem.type().id()
                                + "\", \"status\": \"feasible\", \"plan\": " + json + "}")
                .plan()
                .orElseThrow();
    }

    static <L extends Plan> Report<L> optimumFrom(Problem<L> problem, String today) {
        L start = plan(problem, today);
        return Report.of(Result.of(
                        problem,
                        HEADSTART.solve(problem, start, Options.defaults().stopAtGap(0)))
                .startedFrom(start));
    }
}

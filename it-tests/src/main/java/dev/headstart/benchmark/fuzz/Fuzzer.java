package dev.headstart.benchmark.fuzz;

import dev.headstart.Certificate;
import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.Verification;
import dev.headstart.files.Audit;
import dev.headstart.files.ProblemFiles;
import dev.headstart.files.spi.TextFile;
import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;

/** Makes a trial from a seed. A trial throws if it finds a fault. */
public final class Fuzzer {
    /**
     * One damaged input.
     *
     * @param input the text, to reproduce a fault
     * @param test what is done with it
     */
    public record Trial(String input, Runnable test) {}

    private record Solved(Problem<?> problem, Certificate certificate, JsonObject solution) {}

    private final Headstart headstart = Headstart.load();
    private final ProblemFiles files = ProblemFiles.load();
    private final List<String> problems;
    private final Options options;
    private final Map<String, Solved> solutions = new HashMap<>();

    /** Starts from these problems in JSON, and gives each solve this long. */
    public Fuzzer(List<String> problems, Duration limit) {
        options = Options.defaults().threads(1).timeLimit(limit);
        this.problems = List.copyOf(problems);
    }

    /** A damaged problem is refused clearly, or else it survives saving, and gets an outcome that verifies. */
    public Trial problem(long seed) {
        Damage damage = new Damage(new SplittableRandom(seed));
        String sound = damage.pick(problems);
        String text = seed % 8 == 0
                ? damage.toText(sound)
                : damage.toJson(Damage.parse(sound).asJsonObject(), "").toString();
        return new Trial(text, () -> read(text, "json").ifPresent(this::solveAndVerify));
    }

    /** A damaged file in a text format is read or refused clearly, both with its format named and without. */
    public Trial text(long seed, Map<String, String> texts) {
        Damage damage = new Damage(new SplittableRandom(seed));
        Map.Entry<String, String> sound = damage.pick(new ArrayList<>(texts.entrySet()));
        String text = damage.toText(sound.getValue());
        return new Trial(sound.getKey() + ": " + text, () -> read(text, seed % 4 == 0 ? "" : sound.getKey()));
    }

    /** Whatever is done to a solution, {@code verify} finds no plan beyond a true bound, nor a bound beyond a plan. */
    public Trial forgery(long seed) {
        Damage damage = new Damage(new SplittableRandom(seed));
        String json = damage.pick(problems);
        Solved truth = solutions.computeIfAbsent(json, key -> solved(files.fromJson(key)));
        String part = damage.pick(List.of("", "/plan", "/certificate", "/certificate/witness", "/certificate/witness"));
        JsonObject forged = damage.toJson(truth.solution(), part);
        return new Trial(json + "\n" + forged, () -> judge(truth, forged));
    }

    private Optional<Problem<?>> read(String text, String format) {
        try {
            TextFile file = TextFile.of("input", text);
            return Optional.of(format.isEmpty() ? files.read(file) : files.read(file, format));
        } catch (InvalidInputException refusal) {
            String message = String.valueOf(refusal.getMessage());
            require(!message.contains("Exception") && message.length() < 2_000, "Unclear refusal: " + message);
            return Optional.empty();
        }
    }

    private <L extends Plan> void solveAndVerify(Problem<L> problem) {
        String saved = files.toJson(problem);
        Problem<?> again = files.fromJson(saved);
        require(files.toJson(again).equals(saved), "Saving changed the problem.");
        Outcome<L> outcome = headstart.solve(problem, options);
        if (!outcome.failures().isEmpty()) {
            throw new IllegalStateException(
                    outcome.failures().get(0).toString(),
                    outcome.failures().get(0).cause().orElse(null));
        }
        Audit audit = files.verifyJson(again, files.toJson(problem, outcome));
        require(audit.isValid(), "Our own outcome does not verify: " + audit.objections());
    }

    private <L extends Plan> Solved solved(Problem<L> problem) {
        Outcome<L> outcome = headstart.solve(problem, Options.defaults().threads(1));
        return new Solved(
                problem,
                outcome.orElseThrow().certificate(),
                Damage.parse(files.toJson(problem, outcome)).asJsonObject());
    }

    private void judge(Solved truth, JsonObject forged) {
        Audit audit = files.verifyJson(truth.problem(), forged.toString());
        Verification found = audit.verification().orElse(null);
        if (found == null) {
            return;
        }
        Certificate known = truth.certificate();
        require(found.infeasibility().isEmpty(), "A feasible problem was proven infeasible.");
        found.bound().ifPresent(bound -> requireOrder(known, bound, known.cost(), "a bound beyond a plan"));
        if (audit.isValid() && forged.get("certificate") instanceof JsonObject stated) {
            if (stated.get("cost") instanceof JsonNumber cost) {
                requireOrder(known, known.bound(), cost.doubleValue(), "a cost beyond a bound");
            }
            if (stated.get("bound") instanceof JsonNumber bound) {
                requireOrder(known, bound.doubleValue(), known.cost(), "a false bound");
            }
        }
    }

    private static void requireOrder(Certificate known, double bound, double cost, String what) {
        require(
                !known.sense().prefers(cost, bound) || Math.abs(cost - bound) <= 2e-9 * Math.abs(cost),
                "Verification accepted " + what + ": the bound " + bound + " and the cost " + cost + ".");
    }

    private static void require(boolean condition, String fault) {
        if (!condition) {
            throw new IllegalStateException(fault);
        }
    }
}

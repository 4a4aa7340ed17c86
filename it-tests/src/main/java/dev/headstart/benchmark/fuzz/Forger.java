package dev.headstart.benchmark.fuzz;

import static dev.headstart.benchmark.fuzz.Trial.attempt;
import static dev.headstart.benchmark.fuzz.Trial.require;

import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.Status;
import dev.headstart.files.Audit;
import dev.headstart.files.ProblemFiles;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import dev.headstart.problem.Sense;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * Makes trials of {@code verify}, each from a seed. Whatever is done to a solution or to its problem, it must accept no
 * plan beyond a true bound, no bound beyond a plan, and no proof of infeasibility where there is a plan.
 */
public final class Forger {
    private static final List<String> PARTS =
            List.of("", "/plan", "/certificate", "/certificate/witness", "/certificate/witness");

    private record Solved(Problem<?> problem, Outcome<?> outcome) {}

    private final Headstart headstart = Headstart.load();
    private final ProblemFiles files = ProblemFiles.load();
    private final List<Map.Entry<String, String>> saved;
    private final Options options;
    private final Map<String, Solved> truths = new HashMap<>();

    /** Starts from these problems with their solutions, and gives each solve this long. */
    public Forger(Map<String, String> solutions, Duration limit) {
        saved = List.copyOf(solutions.entrySet());
        options = Options.defaults().threads(1).timeLimit(limit);
    }

    /** A damaged solution of a sound problem. */
    public Trial solution(long seed) {
        Damage damage = new Damage(new SplittableRandom(seed));
        Map.Entry<String, String> sound = damage.pick(saved);
        JsonObject forged = damage.toJson(Damage.parse(sound.getValue()).asJsonObject(), damage.pick(PARTS));
        return new Trial(
                sound.getKey() + forged,
                () -> judge(truths.computeIfAbsent(sound.getKey(), json -> solved(files.fromJson(json))), forged));
    }

    /** A sound solution of a problem that has changed since, which may have made it cheaper or feasible. */
    public Trial staleSolution(long seed) {
        Damage damage = new Damage(new SplittableRandom(seed));
        Map.Entry<String, String> sound = damage.pick(saved);
        String changed =
                damage.toJson(Damage.parse(sound.getKey()).asJsonObject(), "").toString();
        JsonObject stale = Damage.parse(sound.getValue()).asJsonObject();
        return new Trial(
                changed + "\n" + stale,
                () -> attempt(() -> files.fromJson(changed))
                        .filter(problem -> judge(solved(problem), stale))
                        .isPresent());
    }

    private <L extends Plan> Solved solved(Problem<L> problem) {
        return new Solved(problem, headstart.solve(problem, options));
    }

    /** Whether the solution passed. */
    private boolean judge(Solved truth, JsonObject forged) {
        Audit audit = files.verifyJson(truth.problem(), forged.toString());
        audit.objections().forEach(Trial::requireClear);
        Sense sense = truth.problem().type().sense();
        JsonObject stated = audit.isValid() && forged.get("certificate") instanceof JsonObject certificate
                ? certificate
                : JsonValue.EMPTY_JSON_OBJECT;
        if (stated.get("cost") instanceof JsonNumber cost) {
            require(truth.outcome().status() != Status.INFEASIBLE, "An infeasible problem has a valid plan.");
            truth.outcome().bound().ifPresent(bound -> requireOrder(sense, bound, cost.doubleValue()));
        }
        truth.outcome()
                .solution()
                .map(solution -> solution.certificate().cost())
                .ifPresent(cost -> {
                    audit.verification().ifPresent(found -> {
                        require(found.infeasibility().isEmpty(), "A feasible problem was proven infeasible.");
                        found.bound().ifPresent(bound -> requireOrder(sense, bound, cost));
                    });
                    if (stated.get("bound") instanceof JsonNumber bound) {
                        requireOrder(sense, bound.doubleValue(), cost);
                    }
                });
        return audit.isValid();
    }

    private static void requireOrder(Sense sense, double bound, double cost) {
        require(
                !sense.prefers(cost, bound) || Math.abs(cost - bound) <= 2e-9 * Math.abs(cost),
                "The bound " + bound + " and the cost " + cost + " both passed.");
    }
}

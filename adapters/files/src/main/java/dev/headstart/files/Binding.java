package dev.headstart.files;

import dev.headstart.AlgorithmFailure;
import dev.headstart.Certificate;
import dev.headstart.Claim;
import dev.headstart.Guarantee;
import dev.headstart.Outcome;
import dev.headstart.Solution;
import dev.headstart.Status;
import dev.headstart.files.spi.JsonMapping;
import dev.headstart.files.spi.JsonOutput;
import dev.headstart.files.spi.Members;
import dev.headstart.files.spi.Phrases;
import dev.headstart.files.spi.Presentation;
import dev.headstart.files.spi.Result;
import dev.headstart.files.spi.Value;
import dev.headstart.problem.Evaluation;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import dev.headstart.problem.Sense;
import dev.headstart.problem.Witness;
import dev.headstart.spi.Promise;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One problem with its type's services, and the members of a solution file that all types have. */
final class Binding<L extends Plan> {
    static final int FORMAT = 1;

    private static final List<String> MEMBERS = List.of(
            "format", "type", "status", "message", "plan", "breakdown", "certificate", "start", "failures", "seconds");

    private final Problem<L> problem;
    private final JsonMapping<Problem<L>, L> mapping;
    private final @Nullable Presentation<Problem<L>, L> presentation;

    @SuppressWarnings("unchecked") // both services were found by the id of the problem's type
    Binding(Problem<L> problem, JsonMapping<?, ?> mapping, @Nullable Presentation<?, ?> presentation) {
        this.problem = problem;
        this.mapping = (JsonMapping<Problem<L>, L>) mapping;
        this.presentation = (Presentation<Problem<L>, L>) presentation;
    }

    static void checkFormat(Value format) {
        if (format.integer() != FORMAT) {
            throw format.error("is " + format.integer() + ", but this release reads only format " + FORMAT + ".");
        }
    }

    String describe() {
        return problem.type().id() + (presentation == null ? "" : ": " + presentation.describe(problem));
    }

    List<String> summary(Result<L> result) {
        return presentation == null || result.outcome().solution().isEmpty()
                ? List.of()
                : presentation.summary(problem, result);
    }

    void writeProblem(JsonOutput out) {
        mapping.writeProblem(problem, start(out));
        out.end();
    }

    private JsonOutput start(JsonOutput out) {
        return out.startObject()
                .put("format", FORMAT)
                .put("type", problem.type().id());
    }

    void writeSolution(Result<L> result, JsonOutput out) {
        Outcome<L> outcome = result.outcome();
        start(out).put("status", word(outcome.status()));
        outcome.message().ifPresent(message -> out.put("message", message));
        Optional<Solution<L>> solution = outcome.solution();
        if (solution.isPresent()) {
            mapping.writePlan(problem, solution.get().plan(), out.startObject("plan"));
            writeBreakdown(solution.get().breakdown(), out.end());
        }
        out.startObject("certificate").put("sense", problem.type().sense() == Sense.MINIMISE ? "min" : "max");
        if (solution.isPresent()) {
            writeCertificate(solution.get().certificate(), out);
        } else {
            outcome.bound().ifPresent(bound -> out.put("bound", bound));
        }
        out.startObject("witness").put("kind", outcome.witness().kind());
        mapping.writeWitness(problem, outcome.witness(), out);
        out.end().end();
        outcome.start().ifPresent(start -> writeStart(start, outcome, out));
        if (presentation != null && solution.isPresent()) {
            presentation.writeExtras(problem, result, out);
        }
        if (!outcome.failures().isEmpty()) {
            out.objects(
                    "failures",
                    outcome.failures(),
                    (AlgorithmFailure failure) ->
                            out.put("algorithm", failure.algorithm()).put("message", failure.message()));
        }
        out.put("seconds", Math.rint((double) outcome.elapsed().toNanos() / 1e3) / 1e6)
                .end();
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private static void writeBreakdown(Map<String, Double> breakdown, JsonOutput out) {
        out.startObject("breakdown");
        breakdown.forEach((part, cost) -> out.put(part, cost.doubleValue()));
        out.end();
    }

    private static void writeCertificate(Certificate certificate, JsonOutput out) {
        out.put("cost", certificate.cost()).put("bound", certificate.bound()).put("gap", certificate.gap());
        certificate.guarantee().ifPresent(guarantee -> {
            out.startObject("guarantee").put("algorithm", guarantee.algorithm());
            out.put("factor", guarantee.factor()).put("additive", guarantee.additive());
            if (certificate.sense() == Sense.MAXIMISE) {
                out.put("shift", guarantee.shift());
            }
            out.put("basis", word(guarantee.basis())).put("source", guarantee.source());
            out.end();
        });
        certificate
                .noGuarantee()
                .ifPresent(reason -> out.key("guarantee").addNull().put("noGuarantee", reason));
    }

    private static void writeStart(Evaluation start, Outcome<?> outcome, JsonOutput out) {
        out.startObject("start").put("cost", start.cost()).put("feasible", start.isFeasible());
        if (start.isFeasible()) {
            outcome.bound().ifPresent(bound -> out.put("gap", Certificate.gap(start.cost(), bound)));
        }
        writeBreakdown(start.breakdown(), out);
        out.array("violations", start.violations(), out::add).end();
    }

    L readStart(Value document) {
        return mapping.readStart(problem, document.openObject().get("plan"));
    }

    Claim<L> readClaim(Value document) {
        document.openObject().find("format").ifPresent(Binding::checkFormat);
        document.openObject().find("type").ifPresent(type -> {
            if (!type.text().equals(problem.type().id())) {
                throw type.error("is " + Phrases.quote(type.text()) + ", but the problem's is "
                        + Phrases.quote(problem.type().id()) + ".");
            }
        });
        List<String> known = new ArrayList<>(MEMBERS);
        known.addAll(presentation == null ? List.of() : presentation.extraMembers());
        Members solution = document.object(known.toArray(String[]::new));
        String status = solution.find("status")
                .map(value -> value.choice("optimal", "feasible", "infeasible", "unknown"))
                .orElse("feasible");
        Claim.Builder<L> claim = Claim.builder(Status.valueOf(status.toUpperCase(Locale.ROOT)));
        solution.find("plan").ifPresent(plan -> claim.plan(mapping.readPlan(problem, plan)));
        solution.find("breakdown").ifPresent(parts -> {
            Map<String, Double> breakdown = new LinkedHashMap<>();
            parts.entries().forEach((part, cost) -> breakdown.put(part, cost.number()));
            claim.breakdown(breakdown);
        });
        solution.find("certificate").ifPresent(certificate -> readCertificate(certificate, claim));
        return claim.build();
    }

    private void readCertificate(Value json, Claim.Builder<L> claim) {
        Members certificate = json.object("sense", "cost", "bound", "gap", "guarantee", "noGuarantee", "witness");
        certificate
                .find("sense")
                .ifPresent(sense ->
                        claim.sense(sense.choice("min", "max").equals("min") ? Sense.MINIMISE : Sense.MAXIMISE));
        certificate.stated("cost").ifPresent(cost -> claim.cost(cost.number()));
        certificate.find("bound").ifPresent(bound -> claim.bound(bound.number()));
        certificate.find("gap").ifPresent(gap -> claim.gap(gap.number()));
        certificate.find("guarantee").ifPresent(guarantee -> readGuarantee(guarantee, claim));
        certificate.find("witness").ifPresent(witness -> claim.witness(readWitness(witness)));
    }

    private Witness readWitness(Value json) {
        return mapping.readWitness(problem, json.openObject().get("kind"), json.without("kind"));
    }

    private void readGuarantee(Value json, Claim.Builder<L> claim) {
        Members guarantee = json.object("algorithm", "factor", "additive", "shift", "basis", "source");
        double factor = guarantee.get("factor").number();
        double additive = guarantee.find("additive").map(Value::number).orElse(0.0);
        double shift = guarantee.find("shift").map(Value::number).orElse(0.0);
        if (factor <= 0 || additive < 0 || !Double.isFinite(additive + shift)) {
            throw json.error("needs a positive factor, and an additive term that is not negative.");
        }
        String source = guarantee.find("source").map(Value::text).orElse("");
        boolean checked = guarantee.get("basis").choice("checked", "claimed").equals("checked");
        claim.guarantee(
                Promise.factor(factor, source).plus(additive).shiftedBy(shift),
                checked ? Guarantee.Basis.CHECKED : Guarantee.Basis.CLAIMED);
    }

    List<String> checkExtras(Claim<L> claim, Members solution) {
        if (presentation == null) {
            return List.of();
        } else if (claim.plan().isPresent()) {
            return presentation.checkExtras(problem, claim, solution);
        }
        return presentation.extraMembers().stream()
                .filter(solution::has)
                .map(member -> "The member " + Phrases.quote(member) + " speaks of a plan, but there is none.")
                .toList();
    }
}

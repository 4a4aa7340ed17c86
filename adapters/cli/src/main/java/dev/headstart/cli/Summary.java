package dev.headstart.cli;

import dev.headstart.Certificate;
import dev.headstart.Guarantee;
import dev.headstart.Outcome;
import dev.headstart.Progress;
import dev.headstart.Solution;
import dev.headstart.files.ProblemFiles;
import dev.headstart.files.spi.Phrases;
import dev.headstart.files.spi.Result;
import dev.headstart.problem.Evaluation;
import dev.headstart.problem.Sense;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A result for a person. Bounds and gaps are rounded in the direction in which they stay true. */
final class Summary {
    private Summary() {}

    static List<String> of(ProblemFiles files, Result<?> result) {
        Outcome<?> outcome = result.outcome();
        Sense sense = result.problem().type().sense();
        List<String> lines = new ArrayList<>();
        lines.add(row("Problem", files.describe(result.problem())));
        lines.add(row("Status", status(outcome) + ", after " + seconds(outcome.elapsed())));
        outcome.solution().ifPresent(solution -> lines.add(row(objective(sense), cost(solution))));
        outcome.bound().ifPresent(bound -> lines.add(row("Bound", bound(bound, sense))));
        outcome.solution().map(Solution::certificate).ifPresent(certificate -> {
            lines.add(row("Gap", Phrases.gap(certificate.gap())));
            lines.add(row("Guarantee", guarantee(certificate)));
        });
        outcome.start().ifPresent(start -> addStart(lines, start, outcome, sense));
        List<String> plan = files.summary(result);
        if (!plan.isEmpty()) {
            lines.add("");
            lines.addAll(plan);
        }
        return lines;
    }

    static String row(String label, String text) {
        return label + " ".repeat(Math.max(1, 11 - label.length())) + text;
    }

    static String objective(Sense sense) {
        return sense == Sense.MINIMISE ? "Cost" : "Profit";
    }

    static String bound(double bound, Sense sense) {
        boolean isLower = sense == Sense.MINIMISE;
        return Phrases.bound(bound, sense) + (isLower ? " (no plan costs less)" : " (no plan earns more)");
    }

    static String seconds(Duration time) {
        return String.format(Locale.ROOT, "%.2f s", (double) time.toNanos() / 1e9);
    }

    static String progress(Progress state, Sense sense) {
        String bound = ", bound " + Phrases.bound(state.bound(), sense);
        String plan = state.cost().isEmpty()
                ? "no plan yet" + bound
                : "plan " + Phrases.number(state.cost().getAsDouble()) + bound + ", gap " + Phrases.gap(state.gap());
        return seconds(state.elapsed()) + "  " + state.algorithm() + ": " + plan;
    }

    private static String status(Outcome<?> outcome) {
        return switch (outcome.status()) {
            case OPTIMAL -> "optimal";
            case FEASIBLE -> "feasible";
            case INFEASIBLE -> "infeasible (proven)";
            case UNKNOWN -> "unknown (no plan found, but one may exist)";
        };
    }

    private static String cost(Solution<?> solution) {
        String parts = solution.breakdown().entrySet().stream()
                .map(part -> part.getKey() + " " + Phrases.number(part.getValue()))
                .collect(Collectors.joining(", "));
        return Phrases.number(solution.certificate().cost())
                + (solution.breakdown().size() > 1 ? " (" + parts + ")" : "");
    }

    private static String guarantee(Certificate certificate) {
        Guarantee guarantee = certificate.guarantee().orElse(null);
        if (guarantee == null) {
            return "none. " + certificate.noGuarantee().orElse("");
        }
        return factor(guarantee.factor(), guarantee.additive(), guarantee.shift(), certificate.sense()) + ", by "
                + guarantee.algorithm()
                + (guarantee.basis() == Guarantee.Basis.CHECKED ? " (checked)" : " (claimed by its theorem)");
    }

    static String factor(double factor, double additive, double shift, Sense sense) {
        boolean isCost = sense == Sense.MINIMISE;
        return (isCost ? "at most " : "at least ")
                + Phrases.number(factor, isCost ? RoundingMode.CEILING : RoundingMode.FLOOR) + " x the optimum"
                + (additive == 0 ? "" : " + " + Phrases.number(additive, RoundingMode.CEILING))
                + (shift == 0 ? "" : ", both measured from " + Phrases.number(shift));
    }

    private static void addStart(List<String> lines, Evaluation start, Outcome<?> outcome, Sense sense) {
        StringBuilder text = new StringBuilder(Phrases.number(start.cost()));
        if (start.isFeasible()) {
            outcome.bound()
                    .ifPresent(bound -> text.append(", gap " + Phrases.gap(Certificate.gap(start.cost(), bound))));
            outcome.solution()
                    .ifPresent(best -> text.append(sense == Sense.MINIMISE ? "; the plan saves " : "; the plan gains ")
                            .append(Phrases.number(
                                    Math.abs(start.cost() - best.certificate().cost()))));
        } else {
            text.append(", but it breaks ")
                    .append(Phrases.count(start.violations().size(), "rule"))
                    .append(':');
        }
        lines.add(row("Start", text.toString()));
        lines.addAll(Terminal.excerpt(start.violations()));
    }
}

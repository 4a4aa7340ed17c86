package dev.headstart.report;

import dev.headstart.Certificate;
import dev.headstart.Guarantee;
import dev.headstart.Outcome;
import dev.headstart.Solution;
import dev.headstart.Status;
import dev.headstart.files.spi.Phrases;
import dev.headstart.problem.Evaluation;
import dev.headstart.report.internal.text.Numbers;
import dev.headstart.report.spi.Cell;
import dev.headstart.report.spi.Table;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** The cost, the bound and what they mean, in plain words. Each figure is rounded the way in which it stays true. */
final class Verdict {
    private static final int MOST_LISTED = 5;
    private static final String GAP_HOLDS = "gap holds all the same.";

    final List<Tile> tiles = new ArrayList<>();
    final List<Remark> remarks = new ArrayList<>();
    /** The lists that are too long for a remark. */
    final List<Table> appendix = new ArrayList<>();

    final String headline;
    final String tone;
    private final Findings<?> findings;
    private final boolean minimises;

    record Tile(String label, String value, String meaning) {}

    record Remark(String lead, String text, List<String> points) {}

    Verdict(Findings<?> findings) {
        this.findings = findings;
        minimises = findings.minimises();
        headline = headline();
        tone = findings.best().isPresent() ? "good" : "bad";
        if (findings.best().isPresent()) {
            explainPlan();
        } else if (!findings.isRejected()) {
            explainAbsence();
        }
        findings.today().ifPresent(this::compareWith);
        compareRivals();
        findings.outcome().flatMap(Outcome::solution).map(Solution::certificate).ifPresent(this::explainGuarantee);
        findings.audit().ifPresent(audit -> {
            if (audit.isValid()) {
                remark(
                        "Checked from scratch.",
                        "Everything here was worked out again from the problem and the saved solution, without any algorithm.",
                        audit.remarks());
            } else {
                remark(
                        "Do not rely on it.",
                        "The check against the problem has "
                                + Numbers.count(audit.objections().size(), "objection") + ":",
                        audit.objections());
            }
        });
        findings.outcome()
                .map(outcome -> outcome.failures().stream()
                        .map(failure -> failure.message())
                        .toList())
                .filter(failures -> !failures.isEmpty())
                .ifPresent(failures ->
                        remark("Some algorithms failed.", "The figures above hold all the same.", failures));
    }

    private String headline() {
        if (findings.isRejected()) {
            return "This solution does not hold";
        }
        return switch (findings.status()) {
            case OPTIMAL -> "This plan is proven optimal";
            case FEASIBLE ->
                findings.gap() < 1
                        ? "No plan can beat this one by more than " + Phrases.gap(findings.gap())
                        : "This plan obeys every rule, but a much better one may exist";
            case INFEASIBLE -> "No plan can obey all the rules";
            case UNKNOWN -> "No plan was found, but one may exist";
        };
    }

    /** A bound on the objective, rounded away from the optimum. */
    static String bound(Findings<?> findings, double bound) {
        return findings.minimises() ? Numbers.atLeast(bound) : Numbers.atMost(bound);
    }

    private void addBound() {
        if (Double.isFinite(findings.bound())) {
            tiles.add(new Tile(
                    "Proven bound",
                    bound(findings, findings.bound()),
                    minimises ? "No plan costs less" : "No plan earns more"));
        }
    }

    private void explainPlan() {
        String maker = findings.best().orElseThrow().maker();
        tiles.add(new Tile(
                findings.objective(),
                Numbers.plain(findings.cost()),
                maker.isEmpty() ? "Of this plan" : "Of the best plan, by " + maker));
        addBound();
        tiles.add(new Tile(
                "Gap", Phrases.gap(findings.gap()), "The most that is left to " + (minimises ? "save" : "gain")));
        String text = "The plan obeys every rule of the problem. ";
        if (findings.gap() == 0) {
            text += "It meets the bound, so no plan " + (minimises ? "costs less." : "earns more.");
        } else if (findings.status() == Status.OPTIMAL) {
            text += "No plan is better by more than a millionth of its " + (minimises ? "cost." : "profit.");
        } else if (Double.isFinite(findings.bound())) {
            double room = Math.abs(Numbers.difference(findings.cost(), findings.bound()));
            text += "The best possible plan lies between it and the bound, so further search could "
                    + (minimises ? "save" : "gain") + " at most " + Numbers.rounded(room, 3, RoundingMode.CEILING)
                    + ", and perhaps nothing.";
        } else {
            text += "No limit is proven on how much better another plan could be.";
        }
        remark("What this means.", text + " This holds for the data as given.", List.of());
    }

    private void explainAbsence() {
        addBound();
        boolean isProven = findings.status() == Status.INFEASIBLE;
        remark("Why.", findings.reason(), List.of());
        if (isProven) {
            remark(
                    "What this means.",
                    "This is proven, so more time will not help. The data or a rule has to change.",
                    List.of());
        }
    }

    private void compareWith(Evaluation today) {
        String figure = (minimises ? "It costs " : "It earns ") + Numbers.plain(today.cost());
        if (!today.isFeasible()) {
            remark("Today’s plan breaks rules.", figure + ", which is no fair comparison:", today.violations());
        } else if (findings.best().isPresent()) {
            double gain = Math.abs(Numbers.difference(today.cost(), findings.cost()));
            String share = today.cost() > 0 ? Numbers.percent(gain / today.cost()) + " of today’s " : "Today: ";
            tiles.add(
                    new Tile(minimises ? "Saving" : "Gain", Numbers.plain(gain), share + Numbers.plain(today.cost())));
        }
    }

    private void compareRivals() {
        findings.rivals().stream()
                .filter(rival -> !rival.evaluation().isFeasible())
                .forEach(rival -> remark(
                        rival.name() + " has no plan that obeys every rule.",
                        "Its last plan breaks these, so it has no " + (minimises ? "cost" : "profit") + " to compare:",
                        rival.evaluation().violations()));
        if (findings.rivals().size() != 2
                || !findings.rivals().stream()
                        .allMatch(rival -> rival.evaluation().isFeasible())) {
            return;
        }
        Findings.Rival first = findings.rivals().get(0);
        Findings.Rival second = findings.rivals().get(1);
        double base = first.evaluation().cost();
        double change = Numbers.difference(second.evaluation().cost(), base);
        String amount = Numbers.plain(Math.abs(change))
                + (base > 0 ? " (" + Numbers.percent(Math.abs(change) / base) + ")" : "");
        boolean isLevel = Math.abs(change) <= 1e-12 * Math.abs(base);
        remark(
                "The runs.",
                "The plan of " + second.name() + (minimises ? " costs " : " earns ")
                        + (isLevel ? "the same as" : amount + (change < 0 ? " less than" : " more than")) + " that of "
                        + first.name() + ".",
                List.of());
    }

    private void explainGuarantee(Certificate certificate) {
        Guarantee guarantee = certificate.guarantee().orElse(null);
        if (findings.status() == Status.OPTIMAL) {
            return;
        } else if (guarantee == null) {
            String reason = certificate.noGuarantee().orElse("");
            remark(
                    "No worst-case factor.",
                    reason + (reason.endsWith(GAP_HOLDS) ? "" : " The " + GAP_HOLDS),
                    List.of());
            return;
        }
        String factor = Numbers.rounded(guarantee.factor(), 4, minimises ? RoundingMode.CEILING : RoundingMode.FLOOR);
        String promise = minimises
                ? "The plan costs at most " + factor + " times the best possible"
                        + (guarantee.additive() == 0 ? "" : ", plus " + Numbers.atMost(guarantee.additive()))
                : "The plan earns at least " + factor + " times the best possible"
                        + (guarantee.shift() == 0 ? "" : ", both measured from " + Numbers.atLeast(guarantee.shift()));
        boolean isChecked = guarantee.basis() == Guarantee.Basis.CHECKED;
        remark(
                isChecked ? "Worst-case guarantee, checked." : "Worst-case guarantee, claimed.",
                promise + ". "
                        + (isChecked
                                ? "The bound confirms it."
                                : "This rests on the algorithm’s theorem alone: the bound does not confirm it.")
                        + " It comes from " + guarantee.algorithm() + ": " + guarantee.source() + ".",
                List.of());
    }

    private void remark(String lead, String text, List<String> points) {
        if (points.size() <= MOST_LISTED + 1) {
            remarks.add(new Remark(lead, text, points));
            return;
        }
        String rest = "And " + Numbers.plain(points.size() - MOST_LISTED) + " more, in a table below.";
        remarks.add(new Remark(lead, text, Report.appended(points.subList(0, MOST_LISTED), rest)));
        appendix.add(Table.titled(lead.replace(".", ": all findings"), "Finding")
                .rows(points, point -> List.of(Cell.text(point))));
    }
}

package dev.headstart.planner.internal.seeding;

import dev.headstart.Certificate;
import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.Status;
import dev.headstart.planner.internal.model.WorkingModel;
import dev.headstart.planner.internal.seeding.Findings.Proven;
import dev.headstart.planner.internal.translation.Appraisal;
import dev.headstart.planner.internal.translation.Audit;
import dev.headstart.planner.internal.translation.Reading;
import dev.headstart.planner.internal.translation.Snapshot;
import dev.headstart.planner.internal.translation.Translation;
import dev.headstart.problem.Evaluation;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import java.util.Optional;
import java.util.OptionalDouble;

/** One look at a working solution: solve its problem, try the plan, check the binding, and give a verdict. */
final class Examination<L extends Plan> {
    /** A working solution as the binding sees it and as the score does. */
    private record Scored<L extends Plan>(Appraisal<L> appraisal, Reading reading) {}

    private final WorkingModel<?> model;
    private final Translation<L> translation;
    private final Audit audit;
    private final Budget budget;
    private final Snapshot original;
    private final Scored<L> start;

    /** What the solver keeps unless the seed beats it: the start, or that with its few missing values filled in. */
    private Snapshot ownValues;

    private Scored<L> own;

    Examination(WorkingModel<?> model, Translation<L> translation, Audit audit, Budget budget) {
        this.model = model;
        this.translation = translation;
        this.audit = audit;
        this.budget = budget;
        original = new Snapshot(model);
        start = score(translation.appraise());
        ownValues = original;
        own = start;
    }

    /** Seeds from a binding that proves nothing about the score. */
    Findings approximate(Headstart headstart, boolean mayReplace) {
        Outcome<L> outcome = solve(headstart, mayReplace);
        if (outcome.solution().isEmpty()) {
            return withoutPlan(outcome);
        }
        boolean isSeeded = keepBetter(plant(outcome), mayReplace);
        return Findings.unproven(
                outcome,
                isSeeded,
                action(isSeeded, mayReplace) + ", at a score of " + audit.read()
                        + ". The binding is UNRELATED to the score, so there is no bound.");
    }

    /** Seeds from a binding that claims to state the score, or only judges the plan that the solution has. */
    Findings prove(Headstart headstart, boolean mayReplace) {
        if (start.appraisal().fault() == null) {
            requireCost(start, "the solution's own plan");
        }
        Outcome<L> outcome = solve(headstart, mayReplace);
        if (outcome.solution().isEmpty()) {
            // With no plan to compare with, a reward that an unassigned entity forgoes cannot be seen.
            if (!original.hasNull()) {
                requireNoInventedRule(start.reading());
            }
            return withoutPlan(outcome);
        }
        Scored<L> seed = plant(outcome);
        requireCost(seed, "Headstart's plan");
        boolean isPriced = seed.appraisal().cost().isPresent();
        boolean triedAll = isPriced && translation.checkMoves(audit, budget.forFinishing(needsMending(seed) ? 2 : 1));
        requireNoInventedRule(seed.reading());
        boolean isSeeded = keepBetter(seed, mayReplace);
        String action = action(isSeeded, mayReplace);
        if (!isPriced) {
            String fault = seed.appraisal().fault();
            return Findings.unproven(
                    outcome,
                    isSeeded,
                    action + ", but there is no bound: the model cannot hold Headstart's plan as it is, so the binding"
                            + " could not be checked. "
                            + (fault == null ? "Maybe implement its read method." : fault));
        }
        Scored<L> kept = !isSeeded ? own : needsMending(seed) ? score(translation.appraise()) : seed;
        // Beside a plan that the score rejects anyway, a rule that it does not enforce cannot be told from one it does.
        boolean sawRules = seed.reading().obeysRules();
        if (!sawRules && kept.reading().obeysRules() && kept.appraisal().plan() != null) {
            sawRules = translation.checkMoves(audit, budget.forRest());
        }
        Gauge gauge = new Gauge(audit.richestOr(seed.reading()), bound(outcome));
        // The score does not show a value outside its range, and the bound does not hold for one.
        boolean isMeasurable = isSeeded || original.isInRange();
        OptionalDouble gap = isMeasurable && kept.appraisal().fault() == null
                ? gauge.gap(kept.reading().score())
                : OptionalDouble.empty();
        Proven proven = new Proven(
                OptionalDouble.of(shown(gauge.bound())),
                isMeasurable ? gauge : null,
                gap,
                gap.isPresent() ? certificateOf(kept, outcome.orElseThrow().certificate()) : Optional.empty(),
                triedAll && sawRules);
        String caveat = (triedAll ? "" : " The binding was checked on a sample of plans, not on every pair.")
                + (sawRules ? "" : " The binding's rules could not be checked, as the score rejects Headstart's plan.");
        return new Findings(
                Optional.of(outcome),
                false,
                isSeeded,
                proven,
                OptionalDouble.empty(),
                action + finding(kept, proven) + caveat);
    }

    private Outcome<L> solve(Headstart headstart, boolean mayReplace) {
        if (mayReplace && Completion.complete(model, original, budget.forFinishing(2))) {
            ownValues = new Snapshot(model);
            own = score(translation.appraise());
            original.write();
        }
        L plan = own.appraisal().plan();
        Options options = budget.forSolving();
        return plan == null
                ? headstart.solve(translation.problem(), options)
                : headstart.solve(translation.problem(), plan, options);
    }

    private Scored<L> plant(Outcome<L> outcome) {
        return score(translation.write(outcome.orElseThrow().plan(), budget.forFinishing(2)));
    }

    private Scored<L> score(Appraisal<L> appraisal) {
        return new Scored<>(appraisal, audit.read());
    }

    private boolean needsMending(Scored<L> seed) {
        return !seed.reading().obeysRules() && !seed.reading().isBetterThan(own.reading());
    }

    /** Leaves the seed in the working solution if it scores better, and says so; or else puts its own plan back. */
    private boolean keepBetter(Scored<L> seed, boolean mayReplace) {
        if (mayReplace && needsMending(seed)) {
            Mending.mend(model.variables(), audit, budget.forFinishing(2));
        }
        Reading reading = audit.read();
        if (mayReplace
                && reading.isBetterThan(start.reading())
                && !own.reading().isBetterThan(reading)) {
            return true;
        }
        ownValues.write();
        return false;
    }

    private void requireCost(Scored<L> scored, String name) {
        Reading reading = scored.reading();
        if (scored.appraisal().fault() != null && scored.appraisal().cost().isPresent() && reading.obeysRules()) {
            throw audit.inventedRule(
                    name + " is infeasible. " + scored.appraisal().fault(), reading);
        }
        scored.appraisal().cost().ifPresent(cost -> audit.requireCost(reading, reading, cost, () -> name));
    }

    private void requireNoInventedRule(Reading yardstick) {
        String fault = start.appraisal().fault();
        if (fault != null && start.reading().seesNoFaultBeside(yardstick) && original.isInRange()) {
            throw audit.inventedRule("the solution's own plan is infeasible. " + fault, start.reading());
        }
    }

    private static Findings withoutPlan(Outcome<?> outcome) {
        String message = "Headstart left the solution as it was"
                + (outcome.status() == Status.INFEASIBLE
                        ? ": as the binding states it, no plan obeys the rules. "
                        : ". ")
                + outcome.message().orElseThrow();
        return Findings.unproven(outcome, false, message);
    }

    private double bound(Outcome<L> outcome) {
        return translation.scale().bound(outcome.orElseThrow().certificate().bound());
    }

    private boolean isProfit() {
        return translation.scale().factor() < 0;
    }

    /** A cost on the score as the user speaks of it. */
    private double shown(double cost) {
        return isProfit() ? 0.0 - cost : cost;
    }

    /** A certificate speaks of the problem, so there is none where the score charges anything besides. */
    private Optional<Certificate> certificateOf(Scored<L> scored, Certificate found) {
        L plan = scored.appraisal().plan();
        if (plan == null || translation.scale().sunk().signum() != 0) {
            return Optional.empty();
        }
        Problem<L> problem = translation.problem();
        Evaluation evaluation = problem.type().checkerFor(problem).evaluate(plan);
        if (!evaluation.isFeasible()
                || scored.reading().compareCost(translation.scale().cost(evaluation.cost()), 0) != 0) {
            return Optional.empty();
        }
        return evaluation.cost() == found.cost() ? Optional.of(found) : Replay.certify(problem, plan, found.witness());
    }

    private static String action(boolean isSeeded, boolean mayReplace) {
        if (isSeeded) {
            return "Headstart seeded the solver";
        }
        return mayReplace
                ? "Headstart's plan scores no better, so the solver keeps its own"
                : "The solution is checked";
    }

    private String finding(Scored<L> kept, Proven proven) {
        if (proven.certificate().isPresent() && Math.abs(translation.scale().factor()) == 1) {
            return ": " + proven.certificate().get() + ".";
        }
        String bound = Reading.format(proven.bound().orElseThrow());
        if (proven.gap().isPresent()) {
            return (isProfit() ? ": profit " : ": cost ")
                    + Reading.format(shown(kept.reading().cost())) + ", bound " + bound + ", gap "
                    + Findings.percent(proven.gap().getAsDouble()) + ".";
        }
        String fault = kept.appraisal().fault();
        String unstated = proven.gauge() == null
                ? "A value lies outside its range."
                : "The score, " + kept.reading()
                        + ", shows a broken rule that the binding does not state, or lacks a reward above the cost.";
        return ", but there is no gap. " + (fault == null ? unstated : fault) + " No solution that obeys the rules "
                + (isProfit() ? "earns more than " : "costs less than ") + bound + ".";
    }
}

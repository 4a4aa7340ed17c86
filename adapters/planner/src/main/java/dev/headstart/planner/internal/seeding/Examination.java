package dev.headstart.planner.internal.seeding;

import dev.headstart.Certificate;
import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.Outcome;
import dev.headstart.Solution;
import dev.headstart.Status;
import dev.headstart.binding.Binding;
import dev.headstart.binding.FacilityLocationBinding;
import dev.headstart.binding.Verdict;
import dev.headstart.location.facility.Assignment;
import dev.headstart.location.facility.FacilityLocation;
import dev.headstart.planner.internal.model.WorkingModel;
import dev.headstart.problem.Checker;
import dev.headstart.problem.Evaluation;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** One look at a working solution: read it through its binding, solve, check the binding, and give a verdict. */
public final class Examination<S> {
    /** A placement with the checker's view of it and the solver's. */
    @SuppressWarnings("ArrayRecordComponent") // It is private, and never compared.
    private record Scored(int[] placement, Assignment plan, Evaluation evaluation, Reading reading) {}

    private final Budget budget;
    private final Translation<S> translation;
    private final FacilityLocation problem;
    private final Checker<Assignment> checker;
    private final Audit<S> audit;

    /** Reads the model. */
    public Examination(WorkingModel<S> model, Binding<S> binding, Options options) {
        budget = new Budget(options);
        @SuppressWarnings("unchecked") // Translation explains the ClassCastException if the types do not fit.
        FacilityLocationBinding<S, Object, Object> location = (FacilityLocationBinding<S, Object, Object>) binding;
        translation = new Translation<>(model, location);
        problem = translation.problem();
        checker = problem.type().checker(problem);
        audit = new Audit<>(model, translation, binding.costLevel());
    }

    /** Leaves Headstart's plan in the working solution if it scores better, and judges the plan that is left. */
    public Verdict seed(Headstart headstart) {
        return examine(headstart, true);
    }

    /** Judges the plan that the working solution has. */
    public Verdict certify(Headstart headstart) {
        return examine(headstart, false);
    }

    private Verdict examine(Headstart headstart, boolean mayReplace) {
        Scored start = place(translation.original(), "the solution's own plan");
        Outcome<Assignment> outcome = headstart.solve(problem, start.plan(), budget.forSolving());
        Optional<Solution<Assignment>> solution = outcome.solution();
        if (solution.isEmpty()) {
            return withoutPlan(start, outcome);
        }
        Scored seed = place(translation.placementOf(solution.get().plan()), "Headstart's plan");
        boolean triedAllMoves = audit.checkMoves(seed.placement(), seed.reading(), budget.forChecking());
        // Beside a plan that the score rejects anyway, a rule that it does not enforce cannot be told from one it does.
        boolean sawRules = seed.reading().obeysRules();
        requireNoInventedRule(start, seed.reading());
        boolean isSeeded = mayReplace && seed.reading().isBetterThan(start.reading());
        Scored kept = isSeeded ? seed : start;
        translation.write(kept.placement());

        Certificate found = solution.get().certificate();
        Optional<Certificate> certificate = certificateOf(kept, found);
        String action = isSeeded
                ? "Headstart seeded the solver"
                : mayReplace
                        ? "Headstart's plan scores no better, so the solver keeps its own"
                        : "The solution is checked";
        String finding = certificate.isPresent()
                ? ": " + certificate.get() + "."
                : ", but there is no certificate. " + fault(kept) + " No solution that obeys the rules costs less than "
                        + Reading.format(found.bound()) + ".";
        String caveat = (triedAllMoves ? "" : " In the time given, the binding was checked on a sample of pairs.")
                + (sawRules ? "" : " The binding's rules could not be checked, as the score rejects Headstart's plan.");
        return new Findings(
                certificate,
                OptionalDouble.of(found.bound()),
                isSeeded,
                triedAllMoves && sawRules,
                outcome,
                action + finding + caveat);
    }

    /** Writes a placement and scores it. If the checker accepts it, the two must agree on its cost. */
    private Scored place(int[] placement, String name) {
        translation.write(placement);
        Assignment plan = translation.planOf(placement);
        Scored scored = new Scored(placement, plan, checker.evaluate(plan), audit.read());
        if (scored.evaluation().isFeasible()) {
            audit.requireCost(scored.reading(), scored.evaluation().cost(), name);
        }
        return scored;
    }

    private void requireNoInventedRule(Scored start, Reading yardstick) {
        int[] placement = start.placement();
        boolean inRange =
                IntStream.range(0, placement.length).allMatch(entity -> translation.mayTake(entity, placement[entity]));
        if (inRange && !start.evaluation().isFeasible() && start.reading().seesNoFaultBeside(yardstick)) {
            throw audit.inventedRule(
                    "By the binding, the solution's own plan is infeasible. "
                            + start.evaluation().violations().get(0),
                    start.reading());
        }
    }

    private Verdict withoutPlan(Scored start, Outcome<Assignment> outcome) {
        // With no plan to compare with, a reward that an unassigned entity forgoes cannot be seen.
        if (Arrays.stream(start.placement()).noneMatch(site -> site == Translation.UNASSIGNED)) {
            requireNoInventedRule(start, start.reading());
        }
        String message = "Headstart left the solution as it was"
                + (outcome.status() == Status.INFEASIBLE
                        ? ": as the binding states it, no plan obeys the rules. "
                        : ". ")
                + outcome.message().orElseThrow();
        return new Findings(Optional.empty(), OptionalDouble.empty(), false, false, outcome, message);
    }

    private Optional<Certificate> certificateOf(Scored scored, Certificate found) {
        if (!scored.evaluation().isFeasible() || !scored.reading().obeysRules()) {
            return Optional.empty();
        }
        return Optional.of(
                scored.evaluation().cost() == found.cost()
                        ? found
                        : Replay.certify(problem, scored.plan(), found.witness()));
    }

    private static String fault(Scored scored) {
        return scored.evaluation().isFeasible()
                ? "The score, " + scored.reading() + ", shows a broken rule that the binding does not state."
                : scored.evaluation().violations().get(0);
    }
}

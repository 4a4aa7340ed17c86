package dev.headstart.planner.internal.seeding;

import dev.headstart.Headstart;
import dev.headstart.Options;
import dev.headstart.binding.Binding;
import dev.headstart.binding.ScoreRelation;
import dev.headstart.planner.internal.model.PlannerScore;
import dev.headstart.planner.internal.model.WorkingModel;
import dev.headstart.planner.internal.probing.Probing;
import dev.headstart.planner.internal.translation.Audit;
import dev.headstart.planner.internal.translation.Snapshot;
import dev.headstart.planner.internal.translation.Translation;
import dev.headstart.problem.InvalidInputException;
import java.util.function.Supplier;

/** Chooses how far a binding is believed, and examines a working solution accordingly. Thread-safe. */
final class Examiner {
    private final Headstart headstart = Headstart.load();

    Headstart headstart() {
        return headstart;
    }

    <S> Findings examine(WorkingModel<S> model, Binding<S> binding, Budget budget, boolean mayReplace) {
        Audit audit = new Audit(model, binding);
        Translation<?> translation = ask(binding, () -> Translation.of(model, binding));
        Examination<?> examination = new Examination<>(model, translation, audit, budget);
        return binding.relation() == ScoreRelation.UNRELATED
                ? examination.approximate(headstart, mayReplace)
                : examination.prove(headstart, mayReplace);
    }

    /** Seeds a model that has no binding. */
    <S> Findings learn(WorkingModel<S> model, Options options, Budget budget) {
        Snapshot original = new Snapshot(model);
        Probing.Result result = Probing.seed(model, headstart, options, budget.limit());
        boolean isBeaten = result.isSeeded() && keepsOwnPlan(model, original, budget);
        return new Findings(
                result.outcome(),
                true,
                result.isSeeded() && !isBeaten,
                Findings.Proven.NOTHING,
                result.estimate(),
                result.message()
                        + (isBeaten
                                ? " The solver's own plan scores better once it is completed, so that stays."
                                : ""));
    }

    /** Leaves the better of the seed and the completed original, and says whether that is the latter. */
    private static boolean keepsOwnPlan(WorkingModel<?> model, Snapshot original, Budget budget) {
        if (!original.isNearlyComplete()) {
            return false;
        }
        Snapshot seed = new Snapshot(model);
        PlannerScore score = model.score();
        original.write();
        if (Completion.complete(model, original, budget.forFinishing(2))
                && model.score().isBetterThan(score)) {
            return true;
        }
        seed.write();
        return false;
    }

    /** Puts a first question to a binding, which shows whether it was written for other classes. */
    static <R> R ask(Binding<?> binding, Supplier<R> question) {
        try {
            return question.get();
        } catch (ClassCastException cause) {
            throw new InvalidInputException(
                    "The binding " + binding.getClass().getName() + " does not fit the model: " + cause.getMessage()
                            + ". Check its type arguments, which begin with the planning solution.",
                    cause);
        }
    }
}

package dev.headstart.planner.internal.translation;

import dev.headstart.binding.BinPackingBinding;
import dev.headstart.binding.Binding;
import dev.headstart.binding.FacilityLocationBinding;
import dev.headstart.binding.ProblemBinding;
import dev.headstart.binding.ReplenishmentBinding;
import dev.headstart.planner.internal.model.WorkingModel;
import dev.headstart.problem.Plan;
import dev.headstart.problem.Problem;
import java.util.function.BooleanSupplier;

/**
 * A working solution as a problem, and the way back. Every solution that obeys the binding stands for a feasible plan
 * of the problem at the same cost, so the problem's bound holds for it. The problem may allow more than the model does.
 *
 * @param <L> the problem's plans
 */
public interface Translation<L extends Plan> {
    /** Reads a model through its binding. One that was written for other classes throws a ClassCastException. */
    @SuppressWarnings("unchecked")
    static <S> Translation<?> of(WorkingModel<S> model, Binding<S> binding) {
        if (binding instanceof ProblemBinding<S, ?> custom) {
            return new CustomTranslation<>(model, custom);
        }
        Choices choices = new Choices(model);
        S solution = model.solution();
        if (binding instanceof BinPackingBinding<S, ?, ?> bins) {
            return new ChoiceTranslation<>(
                    choices, new BinTariff<>(choices, solution, (BinPackingBinding<S, Object, Object>) bins));
        }
        if (binding instanceof ReplenishmentBinding<S, ?, ?, ?> orders) {
            return new ChoiceTranslation<>(
                    choices,
                    new OrderTariff<>(choices, solution, (ReplenishmentBinding<S, Object, Object, Object>) orders));
        }
        return new ChoiceTranslation<>(
                choices, new NetworkTariff<>(choices, solution, (FacilityLocationBinding<S, Object, Object>) binding));
    }

    /** The problem. */
    Problem<L> problem();

    /** How the problem's costs become those of the score. */
    Scale scale();

    /** What the binding says of the working solution as it is now. */
    Appraisal<L> appraise();

    /** Gives the working solution a feasible plan, or the nearest that the model can hold, and appraises that. */
    Appraisal<L> write(L plan, BooleanSupplier outOfTime);

    /**
     * Compares the score with the binding on the single moves from the working solution, which has a cost and is the
     * same afterwards.
     *
     * @return whether all moves were tried
     */
    boolean checkMoves(Audit audit, BooleanSupplier outOfTime);
}

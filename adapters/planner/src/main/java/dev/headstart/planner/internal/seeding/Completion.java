package dev.headstart.planner.internal.seeding;

import dev.headstart.planner.internal.model.PlannerScore;
import dev.headstart.planner.internal.model.Variable;
import dev.headstart.planner.internal.model.WorkingModel;
import dev.headstart.planner.internal.translation.Snapshot;
import java.util.function.BooleanSupplier;

/**
 * Gives the few entities that lack a value their best one, as a construction heuristic would.
 *
 * <p>Any complete seed scores better than a good plan to which one entity has just been added. So the seed has to beat
 * what the solver would make of that plan.
 */
final class Completion {
    private Completion() {}

    /** Completes the working solution, which is as the snapshot has it, and says whether its score has risen. */
    static boolean complete(WorkingModel<?> model, Snapshot present, BooleanSupplier outOfTime) {
        if (!present.isNearlyComplete() || !present.isInRange()) {
            return false;
        }
        PlannerScore before = model.score();
        for (Variable variable : model.variables()) {
            for (int entity = 0; entity < variable.entityCount(); entity++) {
                if (variable.value(entity) == null
                        && Mending.isMovable(variable, entity)
                        && !outOfTime.getAsBoolean()) {
                    place(model, variable, entity);
                }
            }
        }
        PlannerScore after = model.score();
        if (after.isInitialized() && after.isBetterThan(before)) {
            return true;
        }
        present.write();
        return false;
    }

    private static void place(WorkingModel<?> model, Variable variable, int entity) {
        Object chosen = null;
        PlannerScore best = model.score();
        for (Object value : variable.range(entity)) {
            variable.assign(entity, value);
            PlannerScore score = model.score();
            if (score.isBetterThan(best)) {
                best = score;
                chosen = value;
            }
        }
        variable.assign(entity, chosen);
    }
}

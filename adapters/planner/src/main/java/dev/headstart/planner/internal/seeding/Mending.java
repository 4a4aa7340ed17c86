package dev.headstart.planner.internal.seeding;

import dev.headstart.planner.internal.model.Variable;
import dev.headstart.planner.internal.translation.Audit;
import dev.headstart.planner.internal.translation.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Moves single entities of a seed that breaks rules which only the score knows.
 *
 * <p>That is local search's job, but a planner drops a seed that scores below its own plan: any feasible warm start, or
 * a nullable model with nothing assigned. So such a seed is mended first.
 */
final class Mending {
    private static final int MOST_VALUES = 100_000;

    private Mending() {}

    static void mend(List<Variable> variables, Audit audit, BooleanSupplier outOfTime) {
        Reading reading = audit.read();
        Reading before;
        do {
            before = reading;
            for (Variable variable : variables) {
                for (int entity = 0; entity < variable.entityCount(); entity++) {
                    if (reading.obeysRules() || outOfTime.getAsBoolean()) {
                        return;
                    }
                    if (isMovable(variable, entity)) {
                        reading = move(variable, entity, audit, reading);
                    }
                }
            }
        } while (reading.isBetterThan(before));
    }

    /** Whether the entity's values may be tried one by one. */
    static boolean isMovable(Variable variable, int entity) {
        return variable.kind() == Variable.Kind.BASIC
                && !variable.isPinned(entity)
                && variable.rangeSize(entity) <= MOST_VALUES;
    }

    /** Gives an entity the best of the values at which less is broken, if there is one. */
    private static Reading move(Variable variable, int entity, Audit audit, Reading present) {
        List<@Nullable Object> values = new ArrayList<>(variable.range(entity));
        if (variable.isNullable()) {
            values.add(null);
        }
        Object chosen = variable.value(entity);
        Reading best = present;
        for (Object value : values) {
            variable.assign(entity, value);
            Reading reading = audit.read();
            if (reading.breaksLessThan(present) && reading.isBetterThan(best)) {
                best = reading;
                chosen = value;
            }
        }
        variable.assign(entity, chosen);
        return best;
    }
}

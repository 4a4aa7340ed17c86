package dev.headstart.planner.internal.translation;

import dev.headstart.planner.internal.model.Variable;
import dev.headstart.planner.internal.model.WorkingModel;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The values of all genuine variables of a working solution. */
public final class Snapshot {
    private final List<Variable> variables;
    private final @Nullable Object[][] values;

    /** Notes the values as they are now. */
    public Snapshot(WorkingModel<?> model) {
        variables = model.variables();
        values = new Object[variables.size()][];
        for (int number = 0; number < values.length; number++) {
            Variable variable = variables.get(number);
            values[number] = new Object[variable.entityCount()];
            for (int entity = 0; entity < variable.entityCount(); entity++) {
                Object value = variable.value(entity);
                boolean isList = variable.kind() == Variable.Kind.LIST;
                values[number][entity] = isList && value instanceof List<?> list ? List.copyOf(list) : value;
            }
        }
    }

    @Nullable
    Object get(int variable, int entity) {
        return values[variable][entity];
    }

    void set(int variable, int entity, @Nullable Object value) {
        values[variable][entity] = value;
    }

    /** Gives the working solution these values. Chains and lists are undone first, so nothing is in two places. */
    public void write() {
        for (int number = 0; number < values.length; number++) {
            Variable variable = variables.get(number);
            @Nullable Object[] wanted = values[number];
            int[] changed = IntStream.range(0, wanted.length)
                    .filter(entity -> !Objects.equals(variable.value(entity), wanted[entity]))
                    .toArray();
            if (variable.kind() != Variable.Kind.BASIC) {
                for (int entity : changed) {
                    variable.assign(entity, variable.kind() == Variable.Kind.LIST ? List.of() : null);
                }
            }
            for (int entity : changed) {
                variable.assign(entity, wanted[entity]);
            }
        }
    }

    /** Whether any variable is null. */
    public boolean hasNull() {
        for (@Nullable Object[] row : values) {
            for (Object value : row) {
                if (value == null) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether some entities that may move lack a value, but no more than have one. */
    public boolean isNearlyComplete() {
        int missing = 0;
        int present = 0;
        for (int number = 0; number < values.length; number++) {
            for (int entity = 0; entity < values[number].length; entity++) {
                if (!variables.get(number).isPinned(entity)) {
                    missing += values[number][entity] == null ? 1 : 0;
                    present += values[number][entity] == null ? 0 : 1;
                }
            }
        }
        return missing > 0 && missing <= present;
    }

    /** Whether each entity is pinned, or has no value, or one that the solver could give it. */
    public boolean isInRange() {
        return IntStream.range(0, values.length).allMatch(number -> {
            Variable variable = variables.get(number);
            return IntStream.range(0, variable.entityCount())
                    .allMatch(entity -> variable.isPinned(entity)
                            || get(number, entity) == null
                            || admits(variable, entity, get(number, entity)));
        });
    }

    static boolean admits(Variable variable, int entity, @Nullable Object value) {
        if (value == null) {
            return variable.isNullable();
        }
        return variable.kind() == Variable.Kind.LIST
                ? ((List<?>) value).stream().allMatch(element -> variable.isInRange(entity, element))
                : variable.isInRange(entity, value);
    }
}

package dev.headstart.planner.internal.translation;

import dev.headstart.planner.internal.model.Variable;
import dev.headstart.planner.internal.model.WorkingModel;
import dev.headstart.problem.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A model's one planning variable, with its values numbered from 0.
 *
 * <p>A <em>placement</em> is an array with each entity's value, or {@link #NONE}.
 */
final class Choices {
    static final int NONE = -1;

    private static final int MOST_VALUES = 10_000_000;

    private final Variable variable;
    private final List<Object> values = new ArrayList<>();
    private final Map<Object, Integer> numbers = new HashMap<>();
    private final BitSet[] ranges;
    private final BitSet pinned = new BitSet();
    private final int[] original;

    Choices(WorkingModel<?> model) {
        List<Variable> variables = model.variables();
        if (variables.size() != 1 || variables.get(0).kind() != Variable.Kind.BASIC) {
            throw new InvalidInputException("This binding needs a model with one planning variable, neither a list nor"
                    + " chained. This one has "
                    + variables.stream().map(Variable::name).toList()
                    + ". Maybe make the others shadow variables, or implement ProblemBinding.");
        }
        variable = variables.get(0);
        ranges = new BitSet[variable.entityCount()];
        for (int entity = 0; entity < ranges.length; entity++) {
            ranges[entity] = entity > 0 && variable.hasOneRangeForAll() ? ranges[0] : readRange(entity);
            pinned.set(entity, variable.isPinned(entity));
        }
        original = placement();
    }

    private BitSet readRange(int entity) {
        if (variable.rangeSize(entity) > MOST_VALUES) {
            throw new InvalidInputException("The value range of " + variable.name() + " is continuous or has over "
                    + MOST_VALUES + " values. Maybe narrow it, or implement ProblemBinding.");
        }
        BitSet range = new BitSet();
        variable.range(entity).forEach(value -> range.set(number(value)));
        return range;
    }

    /** The number of a value, which is added if it is new. */
    int number(@Nullable Object value) {
        if (value == null) {
            return NONE;
        }
        Integer known = numbers.putIfAbsent(value, values.size());
        if (known != null) {
            return known;
        }
        values.add(value);
        return values.size() - 1;
    }

    int entityCount() {
        return ranges.length;
    }

    int valueCount() {
        return values.size();
    }

    Object entity(int entity) {
        return variable.entity(entity);
    }

    Object value(int value) {
        return values.get(value);
    }

    /** The values in an entity's range. Not to be changed. */
    BitSet range(int entity) {
        return ranges[entity];
    }

    boolean isPinned(int entity) {
        return pinned.get(entity);
    }

    /** The value that the entity had when the model was read. */
    int original(int entity) {
        return original[entity];
    }

    /** Whether the solver itself could give the entity this value, or none. */
    boolean mayTake(int entity, int value) {
        if (pinned.get(entity)) {
            return value == original[entity];
        }
        return value == NONE ? variable.isNullable() : ranges[entity].get(value);
    }

    /** The binding's penalty for leaving an entity out, which only a nullable variable can have. */
    OptionalDouble checkPenalty(int entity, OptionalDouble penalty) {
        if (penalty.isPresent() && !variable.isNullable()) {
            throw new InvalidInputException("The binding gives " + entity(entity) + " a penalty for going unserved,"
                    + " but " + variable.name() + " may not be null. Allow that in its @PlanningVariable, or remove"
                    + " the penalty.");
        }
        return penalty;
    }

    /** The placement in which only the pinned entities have values. */
    int[] pins() {
        int[] placement = new int[ranges.length];
        Arrays.setAll(placement, entity -> pinned.get(entity) ? original[entity] : NONE);
        return placement;
    }

    /** The placement that the working solution has. */
    int[] placement() {
        int[] placement = new int[ranges.length];
        Arrays.setAll(placement, entity -> number(variable.value(entity)));
        return placement;
    }

    void write(int entity, int value) {
        variable.assign(entity, value == NONE ? null : values.get(value));
    }

    /** Messages name things as the user's classes do, but those names need not be unique. */
    static String uniqueName(Object object, Set<String> used) {
        String text = object.toString();
        String name = text == null || text.isBlank() ? object.getClass().getName() : text;
        while (!used.add(name)) {
            name += " #" + (used.size() + 1);
        }
        return name;
    }
}

package dev.headstart.planner.internal.probing;

import dev.headstart.planner.internal.model.PlannerScore;
import dev.headstart.planner.internal.model.Variable;
import dev.headstart.planner.internal.model.WorkingModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A working solution as numbered entities that are put on numbered values. Pinned entities get no number and never
 * move, so whatever is learnt is about the room that they leave.
 *
 * <p>A <em>placement</em> is an array with each entity's value, or {@link #NOWHERE}.
 */
final class Board {
    static final int NOWHERE = -1;

    private static final long MOST_VALUES = 100_000;

    /** A pinned entity on its value. */
    record Pin(Object entity, int value) {}

    private final WorkingModel<?> model;
    private final Runnable watch;
    private final Variable variable;
    private final int[] movable;
    private final BitSet[] ranges;
    private final int[] placement;
    private final BitSet placed = new BitSet();
    private final List<Object> values = new ArrayList<>();
    private final Map<Object, Integer> numbers = new HashMap<>();
    private final List<Pin> pins = new ArrayList<>();

    /** @param watch runs before each change, and may refuse to go on */
    Board(WorkingModel<?> model, Runnable watch) {
        this.model = model;
        this.watch = watch;
        variable = onlyVariable(model.variables());
        movable = IntStream.range(0, variable.entityCount())
                .filter(entity -> !variable.isPinned(entity))
                .toArray();
        ranges = new BitSet[movable.length];
        for (int entity = 0; entity < movable.length; entity++) {
            ranges[entity] = entity > 0 && variable.hasOneRangeForAll() ? ranges[0] : readRange(movable[entity]);
        }
        if (values.isEmpty()) {
            throw new Refusal("No entity can be moved: there is none, or each is pinned or has an empty value range.");
        }
        placement = new int[movable.length];
        int next = 0;
        for (int index = 0; index < variable.entityCount(); index++) {
            Object value = variable.value(index);
            int number = value == null ? NOWHERE : number(value);
            if (next < movable.length && movable[next] == index) {
                placed.set(next, number != NOWHERE);
                placement[next++] = number;
            } else if (number != NOWHERE) {
                pins.add(new Pin(variable.entity(index), number));
            }
        }
    }

    private static Variable onlyVariable(List<Variable> variables) {
        if (variables.size() != 1) {
            throw new Refusal("Probing reads one planning variable, but the model has "
                    + variables.stream().map(Variable::name).toList()
                    + ". Maybe name a bindingClass that is a ProblemBinding.");
        }
        Variable only = variables.get(0);
        if (only.kind() != Variable.Kind.BASIC) {
            throw new Refusal("Probing reads a variable that holds one value, but " + only.name() + " is a "
                    + (only.kind() == Variable.Kind.LIST ? "list" : "chained")
                    + " variable. Maybe name a bindingClass that is a ProblemBinding.");
        }
        return only;
    }

    private BitSet readRange(int index) {
        watch.run();
        if (variable.rangeSize(index) > MOST_VALUES) {
            throw new Refusal("The value range of " + variable.name() + " is continuous, or past the limit of "
                    + MOST_VALUES + " values that can be probed.");
        }
        BitSet range = new BitSet();
        variable.range(index).forEach(value -> range.set(number(value)));
        return range;
    }

    private int number(Object value) {
        return numbers.computeIfAbsent(value, fresh -> {
            values.add(fresh);
            return values.size() - 1;
        });
    }

    WorkingModel<?> model() {
        return model;
    }

    boolean isNullable() {
        return variable.isNullable();
    }

    int entityCount() {
        return movable.length;
    }

    int valueCount() {
        return values.size();
    }

    Object entity(int entity) {
        return variable.entity(movable[entity]);
    }

    Object value(int value) {
        return values.get(value);
    }

    List<Pin> pins() {
        return pins;
    }

    /** The value ranges, as pairs. */
    Pairs ranges() {
        return new Pairs(ranges, values.size());
    }

    int[] placement() {
        return placement.clone();
    }

    /** The entities that have a value. Not a copy. */
    BitSet placed() {
        return placed;
    }

    void put(int entity, int value) {
        if (placement[entity] != value) {
            watch.run();
            variable.assign(movable[entity], value == NOWHERE ? null : values.get(value));
            placement[entity] = value;
            placed.set(entity, value != NOWHERE);
        }
    }

    /** Gives the watch its turn, in long work that changes nothing. */
    void pause() {
        watch.run();
    }

    void write(int[] target) {
        for (int entity = 0; entity < target.length; entity++) {
            put(entity, target[entity]);
        }
    }

    void clear() {
        for (int entity = placed.nextSetBit(0); entity >= 0; entity = placed.nextSetBit(entity + 1)) {
            put(entity, NOWHERE);
        }
    }

    PlannerScore score() {
        return model.score();
    }

    static int[] nowhere(int entities) {
        int[] empty = new int[entities];
        Arrays.fill(empty, NOWHERE);
        return empty;
    }
}

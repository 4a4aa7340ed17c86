package dev.headstart.planner.internal.moves;

import dev.headstart.planner.internal.model.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A numbered copy of one planning variable, with each value's members and load, on which moves are drafted without
 * the score. A draft is any number of calls to {@link #move}, and ends with {@link #takeDraft}.
 */
final class Board {
    /** The value of an entity whose variable is null. */
    static final int NONE = -1;

    /** Loads are running sums of doubles. The score has the last word on a fit. */
    private static final double LEEWAY = 1 + 1e-9;

    private final Variable variable;
    private final List<Object> values = new ArrayList<>();
    private final Map<Object, Integer> numbers = new HashMap<>();
    private final BitSet[] ranges;
    private final boolean[] pinned;
    private final @Nullable Object[] seen;
    private final int[] committed;
    private final int[] current;
    private final int[] position;
    private final int[][] members;
    private final int[] counts;
    private final BitSet drafted = new BitSet();
    private final double[][] sizes;
    private final double[][] capacities;
    private final double[][] loads;

    /** Sizes and capacities have one length. */
    Board(Variable variable, Function<Object, double[]> size, Function<Object, double[]> capacity) {
        this.variable = variable;
        int entities = variable.entityCount();
        ranges = new BitSet[entities];
        pinned = new boolean[entities];
        sizes = new double[entities][];
        for (int entity = 0; entity < entities; entity++) {
            ranges[entity] = entity > 0 && variable.hasOneRangeForAll() ? ranges[0] : readRange(entity);
            pinned[entity] = variable.isPinned(entity);
            sizes[entity] = size.apply(variable.entity(entity));
            Object value = variable.value(entity);
            if (value != null) {
                number(value);
            }
        }
        capacities = values.stream().map(capacity).toArray(double[][]::new);
        loads = Arrays.stream(capacities).map(row -> new double[row.length]).toArray(double[][]::new);
        members = new int[values.size()][1];
        counts = new int[values.size()];
        position = new int[entities];
        seen = new Object[entities];
        current = new int[entities];
        Arrays.fill(current, NONE);
        committed = current.clone();
    }

    private BitSet readRange(int entity) {
        BitSet range = new BitSet();
        variable.range(entity).forEach(value -> range.set(number(value)));
        return range;
    }

    private int number(Object value) {
        Integer known = numbers.putIfAbsent(value, values.size());
        if (known != null) {
            return known;
        }
        values.add(value);
        return values.size() - 1;
    }

    /** Reads what the solver has changed. */
    void catchUp() {
        for (int entity = 0; entity < seen.length; entity++) {
            Object value = variable.value(entity);
            if (value != seen[entity]) {
                seen[entity] = value;
                committed[entity] = value == null ? NONE : numbers.getOrDefault(value, NONE);
                place(entity, committed[entity]);
            }
        }
    }

    int entityCount() {
        return current.length;
    }

    int valueCount() {
        return counts.length;
    }

    Object entity(int entity) {
        return variable.entity(entity);
    }

    Object value(int value) {
        return values.get(value);
    }

    boolean hasValue(Object value) {
        return numbers.containsKey(value);
    }

    int valueOf(int entity) {
        return current[entity];
    }

    boolean isUsed(int value) {
        return counts[value] > 0;
    }

    int[] members(int value) {
        return Arrays.copyOf(members[value], counts[value]);
    }

    /** The members in a random order. */
    int[] shuffledMembers(int value, RandomGenerator random) {
        int[] shuffled = members(value);
        for (int index = shuffled.length - 1; index > 0; index--) {
            int other = random.nextInt(index + 1);
            int member = shuffled[other];
            shuffled[other] = shuffled[index];
            shuffled[index] = member;
        }
        return shuffled;
    }

    /** A random value that passes a test, or {@link #NONE}. */
    int anyValue(IntPredicate test, RandomGenerator random) {
        int[] passing = new int[counts.length];
        int count = 0;
        for (int value = 0; value < counts.length; value++) {
            if (test.test(value)) {
                passing[count++] = value;
            }
        }
        return count == 0 ? NONE : passing[random.nextInt(count)];
    }

    double[] size(int entity) {
        return sizes[entity];
    }

    double[] capacity(int value) {
        return capacities[value];
    }

    double[] load(int value) {
        return loads[value];
    }

    /** Whether the solver may give the entity this value, or {@link #NONE}. */
    boolean mayTake(int entity, int value) {
        return !pinned[entity] && (value == NONE ? variable.isNullable() : ranges[entity].get(value));
    }

    /** Whether the entity may join a value's members, and there is room for it. */
    boolean fits(int entity, int value) {
        return fitsInsteadOf(entity, value, NONE);
    }

    /** The same if a member left first; {@link #NONE} for no member. */
    boolean fitsInsteadOf(int entity, int value, int leaving) {
        double[] size = sizes[entity];
        for (int dimension = 0; dimension < size.length; dimension++) {
            double freed = leaving == NONE ? 0 : sizes[leaving][dimension];
            if (loads[value][dimension] - freed + size[dimension] > capacities[value][dimension] * LEEWAY) {
                return false;
            }
        }
        return current[entity] != value && mayTake(entity, value);
    }

    void move(int entity, int value) {
        drafted.set(entity);
        place(entity, value);
    }

    private void place(int entity, int value) {
        int from = current[entity];
        if (from != NONE) {
            int last = members[from][--counts[from]];
            members[from][position[entity]] = last;
            position[last] = position[entity];
            addLoad(from, entity, -1);
        }
        if (value != NONE) {
            if (counts[value] == members[value].length) {
                members[value] = Arrays.copyOf(members[value], 2 * counts[value]);
            }
            position[entity] = counts[value];
            members[value][counts[value]++] = entity;
            addLoad(value, entity, 1);
        }
        current[entity] = value;
    }

    private void addLoad(int value, int entity, int sign) {
        for (int dimension = 0; dimension < loads[value].length; dimension++) {
            loads[value][dimension] =
                    counts[value] == 0 ? 0 : loads[value][dimension] + sign * sizes[entity][dimension];
        }
    }

    /** What the draft changes. The board is then as the solver has it again. */
    Reassignment takeDraft(String kind) {
        List<Object> entities = new ArrayList<>();
        List<@Nullable Object> targets = new ArrayList<>();
        for (int entity = drafted.nextSetBit(0); entity >= 0; entity = drafted.nextSetBit(entity + 1)) {
            if (current[entity] != committed[entity]) {
                entities.add(entity(entity));
                targets.add(current[entity] == NONE ? null : values.get(current[entity]));
                place(entity, committed[entity]);
            }
        }
        drafted.clear();
        return new Reassignment(kind, entities, targets);
    }
}

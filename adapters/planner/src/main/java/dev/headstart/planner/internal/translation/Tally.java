package dev.headstart.planner.internal.translation;

import static dev.headstart.planner.internal.translation.Choices.NONE;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A placement with its loads, so that a {@link Tariff} can price and judge a move at once. */
final class Tally {
    private final Choices choices;
    private final Tariff<?> tariff;
    private final int[] placement;
    private final long[][] loads;
    private final int[] users;
    private final int[][] usersByKind;
    private int openCount;

    Tally(Choices choices, Tariff<?> tariff, int[] start) {
        this.choices = choices;
        this.tariff = tariff;
        loads = new long[tariff.dimensions()][choices.valueCount()];
        users = new int[choices.valueCount()];
        usersByKind = new int[tariff.kindCount()][choices.valueCount()];
        for (int value = 0; value < users.length; value++) {
            users[value] = tariff.isAlwaysOpen(value) ? 1 : 0; // so that it never closes
            openCount += users[value];
        }
        placement = new int[start.length];
        Arrays.fill(placement, NONE);
        for (int entity = 0; entity < start.length; entity++) {
            move(entity, start[entity]);
        }
    }

    int valueOf(int entity) {
        return placement[entity];
    }

    void move(int entity, int target) {
        count(entity, -1);
        placement[entity] = target;
        count(entity, 1);
    }

    private void count(int entity, int step) {
        int value = placement[entity];
        if (value == NONE) {
            return;
        }
        openCount += Integer.signum(users[value] + step) - Integer.signum(users[value]);
        users[value] += step;
        usersByKind[tariff.kindOf(entity)][value] += step;
        for (int dimension = 0; dimension < loads.length; dimension++) {
            loads[dimension][value] += step * tariff.size(entity, dimension);
        }
    }

    /** The cost of the placement; infinite if an entity is where it has no price. */
    double cost() {
        DoubleStream.Builder terms = DoubleStream.builder();
        for (int entity = 0; entity < placement.length; entity++) {
            boolean isAllowed = choices.mayTake(entity, placement[entity]);
            terms.add(isAllowed ? tariff.cost(entity, placement[entity]) : Tariff.FORBIDDEN);
        }
        for (int value = 0; value < users.length; value++) {
            if (users[value] > 0) {
                terms.add(tariff.openingCost(value));
                for (int kind = 0; kind < usersByKind.length; kind++) {
                    terms.add(usersByKind[kind][value] > 0 ? tariff.kindCost(kind, value) : 0);
                }
            }
        }
        return terms.build().sum();
    }

    /** What an entity adds to the cost at a value, given where the others are. */
    double share(int entity, int value) {
        double share = tariff.cost(entity, value);
        if (value == NONE) {
            return share;
        }
        int own = placement[entity] == value ? 1 : 0;
        int kind = tariff.kindOf(entity);
        return share
                + (users[value] == own ? tariff.openingCost(value) : 0)
                + (usersByKind[kind][value] == own ? tariff.kindCost(kind, value) : 0);
    }

    boolean isOpen(int value) {
        return users[value] > 0;
    }

    /** The rule against an entity at a value that leaves the pair without a price, as the end of a sentence. */
    @Nullable
    String ban(int entity, int value) {
        if (!choices.mayTake(entity, value)) {
            return value == NONE ? "is not allowed." : "is outside its value range.";
        }
        String own = value == NONE ? null : tariff.ban(entity, value, placement);
        if (own == null && tariff.cost(entity, value) == Tariff.FORBIDDEN) {
            return value == NONE ? "is not allowed: it has no penalty." : "makes a forbidden pair.";
        }
        return own;
    }

    /** Whether the value's capacity holds the entity beside the others that are there. */
    boolean hasRoom(int entity, int value) {
        for (int dimension = 0; value != NONE && dimension < loads.length; dimension++) {
            long added = placement[entity] == value ? 0 : tariff.size(entity, dimension);
            if (loads[dimension][value] + added > tariff.capacity(value, dimension)) {
                return false;
            }
        }
        return true;
    }

    /** Any rule against an entity at a value, as the end of a sentence. */
    @Nullable
    String objection(int entity, int value) {
        String ban = ban(entity, value);
        if (ban != null || value == NONE) {
            return ban;
        }
        if (!hasRoom(entity, value)) {
            return "exceeds that " + tariff.noun() + "'s capacity.";
        }
        int source = placement[entity];
        int closed = source != NONE && source != value && users[source] == 1 ? 1 : 0;
        int opened = isOpen(value) ? 0 : 1;
        return openCount + opened - closed > tariff.maxOpen() ? "opens more sites than maxOpen." : null;
    }

    /** A sentence on the first rule that the placement breaks. */
    @Nullable
    String fault() {
        for (int entity = 0; entity < placement.length; entity++) {
            String objection = objection(entity, placement[entity]);
            if (objection != null) {
                return "Having " + tariff.entityName(entity) + " at " + name(placement[entity]) + " " + objection;
            }
        }
        return null;
    }

    String name(int value) {
        return value == NONE ? "no " + tariff.noun() : tariff.noun() + " \"" + choices.value(value) + "\"";
    }
}

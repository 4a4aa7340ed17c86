package dev.headstart.planner.internal.translation;

import static dev.headstart.planner.internal.translation.Choices.NONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Makes a placement obey the rules that its problem left out: value ranges, and demands that are ordered whole.
 *
 * <p>Entities keep their values where they can, the largest first. The others go to their cheapest value with room, or
 * push entities out of one. An entity for which even that fails overloads a value, for the solver to repair.
 */
final class Fitting {
    private static final int NOWHERE = -2;

    private final Choices choices;
    private final BooleanSupplier outOfTime;
    private final Tally tally;
    private final List<Integer> movable;

    private Fitting(Choices choices, Tariff<?> tariff, BooleanSupplier outOfTime) {
        this.choices = choices;
        this.outOfTime = outOfTime;
        tally = new Tally(choices, tariff, choices.pins());
        movable = IntStream.range(0, choices.entityCount())
                .filter(entity -> !choices.isPinned(entity))
                .boxed()
                .sorted(Comparator.comparingLong(entity -> -tariff.size(entity, 0)))
                .toList();
    }

    static Tally fit(Choices choices, Tariff<?> tariff, int[] wishes, BooleanSupplier outOfTime) {
        Tally wished = new Tally(choices, tariff, wishes);
        return wished.fault() == null ? wished : new Fitting(choices, tariff, outOfTime).place(wishes);
    }

    private Tally place(int[] wishes) {
        List<Integer> homeless = new ArrayList<>();
        for (int entity : movable) {
            if (tally.objection(entity, wishes[entity]) == null) {
                tally.move(entity, wishes[entity]);
            } else {
                homeless.add(entity);
            }
        }
        for (int entity : homeless) {
            int target = cheapest(entity, NOWHERE, true);
            if (target != NOWHERE) {
                tally.move(entity, target);
            } else if (!pushIn(entity)) {
                tally.move(entity, Math.max(NONE, cheapest(entity, NOWHERE, false)));
            }
        }
        descend();
        return tally;
    }

    private int cheapest(int entity, int excluded, boolean needsRoom) {
        int best = NOWHERE;
        double least = Tariff.FORBIDDEN;
        for (int value = NONE; value < choices.valueCount(); value++) {
            if (value != excluded
                    && (!needsRoom || tally.hasRoom(entity, value))
                    && tally.ban(entity, value) == null
                    && tally.share(entity, value) < least) {
                best = value;
                least = tally.share(entity, value);
            }
        }
        return best;
    }

    private boolean pushIn(int entity) {
        return IntStream.range(0, choices.valueCount())
                .filter(value -> tally.ban(entity, value) == null)
                .boxed()
                .sorted(Comparator.comparingDouble(value -> tally.share(entity, value)))
                .anyMatch(value -> !outOfTime.getAsBoolean() && pushInto(entity, value));
    }

    private boolean pushInto(int entity, int value) {
        List<Integer> pushed = new ArrayList<>();
        for (int other : movable) {
            int refuge = tally.valueOf(other) == value ? cheapest(other, value, true) : NOWHERE;
            if (refuge != NOWHERE) {
                tally.move(other, refuge);
                pushed.add(other);
                if (tally.hasRoom(entity, value)) {
                    tally.move(entity, value);
                    return true;
                }
            }
        }
        pushed.forEach(other -> tally.move(other, value));
        return false;
    }

    /** Moves single entities while that ends an overload or saves cost. */
    private void descend() {
        boolean moved = true;
        while (moved && !outOfTime.getAsBoolean()) {
            moved = false;
            for (int entity : movable) {
                int source = tally.valueOf(entity);
                int target = cheapest(entity, source, true);
                if (target != NOWHERE
                        && (tally.objection(entity, source) != null
                                || tally.share(entity, target) < tally.share(entity, source) * (1 - 1e-9))) {
                    tally.move(entity, target);
                    moved = true;
                }
            }
        }
    }
}

package dev.headstart.planner.internal.probing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;

/**
 * Reads a capacity from a penalty that grows in step with the overload.
 *
 * <p>Entities are piled onto a value until it overflows. Each one then added or taken off changes the penalty by
 * its size, and the limit is the pile less the overflow. If taking one off ends the overflow even with every entity on
 * the pile, its size shows only in part. That part serves as well: it allows exactly the same sets.
 */
final class Overflow {
    private static final int FIRST_PILE = 4;

    private final Board board;
    private final DoubleSupplier penalty;
    private final double[] sizes;
    private final BitSet known = new BitSet();

    private Overflow(Board board, DoubleSupplier penalty) {
        this.board = board;
        this.penalty = penalty;
        sizes = new double[board.entityCount()];
    }

    /** The capacity, which is nonsense if the penalty has another form; empty if nothing ever overflows. */
    static Optional<Capacity> read(Board board, Pairs pairs, DoubleSupplier penalty, SplittableRandom random) {
        Overflow reader = new Overflow(board, penalty);
        int[][] piles = new int[board.valueCount()][];
        double[] limits = new double[piles.length];
        for (int value = 0; value < piles.length; value++) {
            board.clear();
            double overflow = reader.pileUp(value, pairs.entitiesOf(value, random));
            piles[value] = overflow > 0 ? board.placed().stream().toArray() : new int[0];
            limits[value] = overflow > 0 ? -overflow : Double.POSITIVE_INFINITY;
        }
        for (int value = 0; value < piles.length; value++) {
            for (int entity : piles[value]) {
                limits[value] += reader.sizes[entity];
            }
        }
        return Arrays.stream(limits).anyMatch(Double::isFinite)
                ? Optional.of(new Capacity(reader.sizes, limits))
                : Optional.empty();
    }

    /** Doubles the pile until it overflows and shows every size, or has all entities. Returns the overflow. */
    private double pileUp(int value, int[] entities) {
        double overflow = 0;
        int height = 0;
        while (height < entities.length) {
            for (int next = Math.min(entities.length, Math.max(FIRST_PILE, 2 * height)); height < next; height++) {
                board.put(entities[height], value);
            }
            overflow = penalty.getAsDouble();
            if (overflow > 0 && weigh(value, entities, height, overflow)) {
                break;
            }
        }
        return overflow;
    }

    private boolean weigh(int value, int[] entities, int height, double overflow) {
        boolean allKnown = true;
        for (int index = 0; index < entities.length; index++) {
            int entity = entities[index];
            if (known.get(entity)) {
                continue;
            }
            boolean onPile = index < height;
            board.put(entity, onPile ? Board.NOWHERE : value);
            double changed = penalty.getAsDouble();
            board.put(entity, onPile ? value : Board.NOWHERE);
            sizes[entity] = Math.max(sizes[entity], Math.abs(changed - overflow));
            known.set(entity, changed > 0);
            allKnown &= changed > 0;
        }
        return allKnown;
    }
}

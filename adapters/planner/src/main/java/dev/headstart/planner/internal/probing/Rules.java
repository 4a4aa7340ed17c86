package dev.headstart.planner.internal.probing;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A guess at the rules: the pairs that are allowed, and the capacities. */
record Rules(Pairs allowed, List<Capacity> capacities) {
    private static final int ROUNDS = 8;
    private static final int MOVES = 100;

    /** The loads of the values under a placement that is being built. */
    final class Loads {
        private final double[][] loads;

        Loads(int values) {
            loads = new double[values][capacities.size()];
        }

        boolean fits(int entity, int value) {
            for (int resource = 0; resource < capacities.size(); resource++) {
                Capacity capacity = capacities.get(resource);
                if (!capacity.holds(value, loads[value][resource] + capacity.size(entity))) {
                    return false;
                }
            }
            return allowed.has(entity, value);
        }

        void add(int entity, int value) {
            for (int resource = 0; resource < capacities.size(); resource++) {
                loads[value][resource] += capacities.get(resource).size(entity);
            }
        }
    }

    /**
     * Whether the score agrees on which random assignments are feasible. Wholly random ones seldom are, so others are
     * packed to the brim by these rules, and then tried with single moves across the line.
     */
    boolean explain(Board board, Gauge gauge, SplittableRandom random) {
        for (int round = 0; round < ROUNDS; round++) {
            if (!agreeAtTheBrim(board, gauge, round % 4 == 3, random)) {
                return false;
            }
        }
        for (int round = 0; round < ROUNDS / 2; round++) {
            int[] placement = allowed.draw(round, random);
            board.write(placement);
            if (accept(placement, board.valueCount()) != (gauge.breach(board) == 0)) {
                return false;
            }
        }
        return true;
    }

    /** Whether these rules accept an entity alone on a value that is not among the given pairs. */
    boolean acceptMoreThan(Pairs harmless, Board board) {
        Loads empty = new Loads(board.valueCount());
        return IntStream.range(0, board.entityCount())
                .anyMatch(entity -> allowed.valuesOf(entity)
                        .anyMatch(value -> !harmless.has(entity, value) && empty.fits(entity, value)));
    }

    private boolean accept(int[] placement, int values) {
        Loads loads = new Loads(values);
        for (int entity = 0; entity < placement.length; entity++) {
            if (placement[entity] != Board.NOWHERE) {
                if (!loads.fits(entity, placement[entity])) {
                    return false;
                }
                loads.add(entity, placement[entity]);
            }
        }
        return true;
    }

    private boolean agreeAtTheBrim(Board board, Gauge gauge, boolean spread, SplittableRandom random) {
        Loads loads = new Loads(board.valueCount());
        int[] placement = Board.nowhere(board.entityCount());
        int[] order = Pairs.shuffled(IntStream.range(0, board.valueCount()), random);
        for (int entity : Pairs.shuffled(IntStream.range(0, placement.length), random)) {
            board.pause();
            int first = spread ? random.nextInt(order.length) : 0;
            for (int step = 0; step < order.length && placement[entity] == Board.NOWHERE; step++) {
                int value = order[(first + step) % order.length];
                if (loads.fits(entity, value)) {
                    loads.add(entity, value);
                    placement[entity] = value;
                }
            }
        }
        board.write(placement);
        boolean agree = gauge.breach(board) == 0;
        Pairs ranges = board.ranges();
        for (int move = 0; move < MOVES && agree; move++) {
            int entity = random.nextInt(placement.length);
            int value = move % 4 == 0 ? ranges.anyValue(entity, random) : placement[random.nextInt(placement.length)];
            if (value != Board.NOWHERE && value != placement[entity] && ranges.has(entity, value)) {
                board.put(entity, value);
                agree = loads.fits(entity, value) == (gauge.breach(board) == 0);
                board.put(entity, placement[entity]);
            }
        }
        return agree;
    }
}

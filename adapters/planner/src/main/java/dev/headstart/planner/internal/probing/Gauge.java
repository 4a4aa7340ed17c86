package dev.headstart.planner.internal.probing;

import dev.headstart.planner.internal.model.PlannerScore;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Reads a score as a cost on one level, and as a breach of the rules on the levels above it.
 *
 * <p>A rule may reward an entity for having a value, or punish it for having none. That is its <em>gain</em>. A breach
 * is what a level lacks beside the empty board and the gains of the entities that are placed.
 */
final class Gauge {
    /** A decimal score is a few roundings away from its double. */
    private static final double NOISE = 1e-13;

    private static final int VALUES_FOR_A_GAIN = 64;

    private final int costLevel;
    private final PlannerScore empty;
    private final double[][] gains;

    Gauge(Board board, int costLevel, SplittableRandom random) {
        this.costLevel = costLevel;
        board.clear();
        empty = board.score();
        gains = new double[costLevel][board.entityCount()];
        Pairs ranges = board.ranges();
        boolean punishesNull = IntStream.range(0, costLevel).anyMatch(level -> empty.level(level) != 0);
        for (int entity = 0; entity < board.entityCount() && costLevel > 0; entity++) {
            // A value that is too small for the entity hides its gain, so one is not enough where there are gains.
            for (int sample = 0; sample < (punishesNull ? VALUES_FOR_A_GAIN : 1); sample++) {
                board.put(entity, ranges.anyValue(entity, random));
                PlannerScore score = board.score();
                for (int level = 0; level < costLevel; level++) {
                    gains[level][entity] = Math.max(gains[level][entity], score.level(level) - empty.level(level));
                    punishesNull |= gains[level][entity] > 0;
                }
            }
            board.put(entity, Board.NOWHERE);
        }
    }

    int costLevel() {
        return costLevel;
    }

    double emptyCost() {
        return cost(empty);
    }

    double cost(PlannerScore score) {
        return 0.0 - score.level(costLevel);
    }

    /** What the rules give for placing the entity, over all their levels. */
    double gain(int entity) {
        double sum = 0;
        for (double[] level : gains) {
            sum += level[entity];
        }
        return sum;
    }

    /** By how much the board breaks the rules, over all their levels; zero if it does not. */
    double breach(Board board) {
        return breach(board.score(), board.placed());
    }

    double breach(PlannerScore score, BitSet placed) {
        double sum = 0;
        for (int level = 0; level < costLevel; level++) {
            double gained = 0;
            for (int entity = placed.nextSetBit(0); entity >= 0; entity = placed.nextSetBit(entity + 1)) {
                gained += gains[level][entity];
            }
            double expected = empty.level(level) + gained;
            double size = (placed.cardinality() + 1) * (Math.abs(empty.level(level)) + gained);
            if (differ(expected, score.level(level), size)) {
                sum += Math.max(0, expected - score.level(level));
            }
        }
        return sum;
    }

    /** Whether two numbers differ by more than the rounding of terms whose sizes add up to {@code size}. */
    static boolean differ(double one, double other, double size) {
        double gap = Math.abs(one - other);
        boolean exact = one == Math.rint(one) && other == Math.rint(other) && size < 0x1p53;
        return gap > (exact ? 0 : NOISE * size);
    }
}

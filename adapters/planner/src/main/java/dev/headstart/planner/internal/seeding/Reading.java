package dev.headstart.planner.internal.seeding;

import dev.headstart.planner.internal.model.PlannerScore;
import java.math.BigDecimal;

/** A score, seen as a cost on one level and as rules on the levels above it. */
final class Reading {
    /** Costs in doubles are a few roundings away from the score's exact sum. */
    private static final double TOLERANCE = 1e-13;

    private final PlannerScore score;
    private final double[] levels;
    private final int costLevel;

    Reading(PlannerScore score, int costLevel) {
        this.score = score;
        this.costLevel = costLevel;
        levels = new double[score.levelCount()];
        java.util.Arrays.setAll(levels, score::level);
    }

    double cost() {
        return 0.0 - levels[costLevel];
    }

    /** Whether the cost is as expected, where that was worked out from terms of up to the given size. */
    boolean costs(double expected, double largestTerm) {
        return Math.abs(cost() - expected) <= TOLERANCE * Math.max(largestTerm, expected);
    }

    /** Whether every variable is set and no level above the cost is negative. */
    boolean obeysRules() {
        for (int level = 0; level < costLevel; level++) {
            if (levels[level] < 0) {
                return false;
            }
        }
        return score.isInitialized();
    }

    /** Whether the levels above the cost show nothing wrong: no penalty, nor less reward than the other score has. */
    boolean seesNoFaultBeside(Reading other) {
        for (int level = 0; level < costLevel; level++) {
            if (levels[level] < other.levels[level]) {
                return false;
            }
        }
        return obeysRules();
    }

    boolean isBetterThan(Reading other) {
        return score.isBetterThan(other.score);
    }

    /** A cost with all its digits, since a mismatch may be in the last of them. */
    static String format(double cost) {
        return BigDecimal.valueOf(cost).stripTrailingZeros().toPlainString();
    }

    @Override
    public String toString() {
        return score.toString();
    }
}

package dev.headstart.planner.internal.translation;

import dev.headstart.planner.internal.model.PlannerScore;
import java.math.BigDecimal;

/**
 * A score, seen as a cost on one level and as rules on the levels above it and on the other hard ones.
 *
 * @param score the score
 * @param costLevel the position of the level that holds the cost
 * @param hardLevelCount how many of the first levels are hard
 */
public record Reading(PlannerScore score, int costLevel, int hardLevelCount) {
    /** Costs in doubles are a few roundings away from the score's exact sum. */
    private static final double TOLERANCE = 1e-13;

    /** The same view of another score. */
    public Reading of(PlannerScore other) {
        return new Reading(other, costLevel, hardLevelCount);
    }

    /** Minus the cost level. */
    public double cost() {
        return 0.0 - score.level(costLevel);
    }

    /** The sign of the cost less an expected one, where that was worked out from terms of up to the given size. */
    public int compareCost(double expected, double largestTerm) {
        double difference = cost() - expected;
        double tolerance = TOLERANCE * Math.max(Math.abs(largestTerm), Math.abs(expected));
        return Math.abs(difference) <= tolerance ? 0 : (int) Math.signum(difference);
    }

    /** Whether every variable is set and no level of rules is negative. */
    public boolean obeysRules() {
        return seesNoFaultBeside(this);
    }

    /** Whether the levels of rules show nothing wrong: no penalty, nor less reward than the other score has. */
    public boolean seesNoFaultBeside(Reading other) {
        for (int level = 0; level < Math.max(costLevel, hardLevelCount); level++) {
            if (level != costLevel && score.level(level) < Math.max(0, other.score.level(level))) {
                return false;
            }
        }
        return score.isInitialized();
    }

    /** Whether this is the better score already on the levels above the cost. */
    public boolean breaksLessThan(Reading other) {
        for (int level = 0; level < costLevel; level++) {
            if (score.level(level) != other.score.level(level)) {
                return isBetterThan(other);
            }
        }
        return false;
    }

    /** Compares as the planner does. */
    public boolean isBetterThan(Reading other) {
        return score.isBetterThan(other.score);
    }

    /** A cost with all its digits, since a mismatch may be in the last of them. */
    public static String format(double cost) {
        return BigDecimal.valueOf(cost).stripTrailingZeros().toPlainString();
    }

    @Override
    public String toString() {
        return score.toString();
    }
}

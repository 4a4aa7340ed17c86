package dev.headstart.planner.internal.translation;

import dev.headstart.binding.Binding;
import dev.headstart.binding.ScoreLevel;
import dev.headstart.binding.ScoreRelation;
import dev.headstart.planner.internal.model.WorkingModel;
import dev.headstart.problem.InvalidInputException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Compares the solver's score with what the binding states.
 *
 * <p>Agreement on Headstart's own plan is not enough. A binding that overstates a cost or invents a rule steers the
 * plan away from the very pairs that it gets wrong, and its bound is false for the score. So each entity is also moved
 * to each of its other values, one move at a time.
 */
public final class Audit {
    private final WorkingModel<?> model;
    private final ScoreLevel level;
    private final ScoreRelation relation;
    private final int levelIndex;
    private final int hardLevelCount;
    private @Nullable Reading richest;

    /** Fails unless the score has the binding's level. */
    public Audit(WorkingModel<?> model, Binding<?> binding) {
        this.model = model;
        level = binding.costLevel();
        relation = binding.relation();
        levelIndex = model.levels().indexOf(level);
        hardLevelCount = model.hardLevelCount();
        if (levelIndex < 0) {
            throw new InvalidInputException(
                    "The binding's costLevel is \"" + level + "\", but the levels of the score are " + model.levels()
                            + ". Return the one that holds the cost.");
        }
    }

    /** The score of the working solution. */
    public Reading read() {
        Reading reading = new Reading(model.score(), levelIndex, hardLevelCount);
        if (reading.obeysRules() && (richest == null || reading.breaksLessThan(richest))) {
            richest = reading;
        }
        return reading;
    }

    /** Of the scores read so far that obey the rules, the one with most reward above the cost; or else this one. */
    public Reading richestOr(Reading other) {
        return richest == null ? other : richest;
    }

    /**
     * Fails unless the score shows the cost that the binding gives a solution. Where it rejects the solution it may
     * charge more, which harms no bound; but not less, since other plans can use the same pairs.
     *
     * @param base a score nearby, which shows what rewards the rules earn
     * @param subject names the solution, such as {@code Headstart's plan}
     */
    public void requireCost(Reading reading, Reading base, double expected, Supplier<String> subject) {
        int sign = reading.compareCost(expected, base.cost());
        boolean mayChargeMore = relation == ScoreRelation.AT_LEAST || !reading.seesNoFaultBeside(base);
        if (sign == 0 || (sign > 0 && mayChargeMore)) {
            return;
        }
        throw new InvalidInputException("The binding and the score disagree, so no bound would hold. By the binding, "
                + subject.get() + " costs " + Reading.format(expected) + ", but its score is " + reading
                + ", which is a cost of " + Reading.format(reading.cost())
                + ". Make the binding state what the constraints on the " + level
                + " level charge, with their weights and rounding. Or, "
                + (sign > 0
                        ? "if they charge more on purpose, make relation() return AT_LEAST."
                        : "for a seed without a bound, make relation() return UNRELATED."));
    }

    /** The error for a plan that breaks a rule of the binding, and that the score accepts. */
    public InvalidInputException inventedRule(String finding, Reading reading) {
        return new InvalidInputException("The binding states a rule that the score does not have, so no bound would"
                + " hold. By the binding, " + finding + " Yet the score is then " + reading
                + ", with no loss above the " + level
                + " level. Remove the rule from the binding, or add it to the constraints on a higher level.");
    }
}

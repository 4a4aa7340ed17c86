package dev.headstart.planner.internal.seeding;

import dev.headstart.Certificate;
import dev.headstart.planner.internal.model.PlannerScore;
import dev.headstart.planner.internal.translation.Reading;
import dev.headstart.problem.InvalidInputException;
import java.util.OptionalDouble;

/**
 * Measures scores against a proven bound.
 *
 * @param yardstick a score that shows what rewards can be earned above the cost
 * @param bound no solution that obeys the rules has a lower {@link Reading#cost()}
 */
record Gauge(Reading yardstick, double bound) {
    /** Empty while a rule is broken. A score that beats the bound disproves the binding, and is refused. */
    OptionalDouble gap(PlannerScore score) {
        Reading reading = yardstick.of(score);
        if (!reading.seesNoFaultBeside(yardstick)) {
            return OptionalDouble.empty();
        }
        int sign = reading.compareCost(bound, 0);
        if (sign < 0) {
            throw new InvalidInputException("The score " + reading + " beats the bound of " + Reading.format(-bound)
                    + " on its cost level, so the binding overstates a cost or states a rule that the score does not"
                    + " have. Maybe a constraint gives a discount that shows only when several entities move. Correct"
                    + " the binding, or make relation() return UNRELATED.");
        }
        return OptionalDouble.of(sign == 0 ? 0 : Certificate.gap(reading.cost(), bound));
    }
}

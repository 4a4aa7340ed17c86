package dev.headstart.optaplanner.models.replenishment;

import dev.headstart.binding.CertificateHolder;
import dev.headstart.binding.ProblemBinding;
import dev.headstart.binding.ScoreLevel;
import dev.headstart.binding.ScoreRelation;
import dev.headstart.binding.Variables;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.OrderPlan;
import java.util.Optional;

/**
 * The ready model for the Headstart phase, with all the problem's rules. Batches move whole, so the solver gets the
 * nearest solution that they allow, which under a tight capacity its local search may have to repair.
 */
public final class ScheduleBinding implements ProblemBinding<Schedule, OrderPlan> {
    /** The binding. It has no state. */
    public ScheduleBinding() {}

    @Override
    public ScoreLevel costLevel() {
        return ScoreLevel.SOFT;
    }

    /** Each term of the score is rounded up to a whole unit. */
    @Override
    public ScoreRelation relation() {
        return ScoreRelation.AT_LEAST;
    }

    @Override
    public CertificateHolder holder(Schedule schedule) {
        return schedule.holder();
    }

    @Override
    public JointReplenishment problem(Schedule schedule) {
        return schedule.problem();
    }

    @Override
    public double scoreUnitsPerCost(Schedule schedule) {
        return schedule.scoreUnitsPerCost();
    }

    @Override
    public void write(Schedule schedule, OrderPlan plan, Variables variables) {
        Placement.of(schedule, plan).forEach((batch, slot) -> variables.set(batch, "slot", slot));
    }

    @Override
    public Optional<OrderPlan> read(Schedule schedule) {
        return Optional.of(schedule.plan());
    }
}

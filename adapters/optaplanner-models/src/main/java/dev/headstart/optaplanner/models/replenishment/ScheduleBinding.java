package dev.headstart.optaplanner.models.replenishment;

import dev.headstart.binding.CertificateHolder;
import dev.headstart.binding.ProblemBinding;
import dev.headstart.binding.ScoreLevel;
import dev.headstart.binding.Variables;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.OrderPlan;
import java.util.LinkedHashMap;
import java.util.Optional;
import java.util.stream.Collectors;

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
        long[][] orders = plan.scaledQuantities(schedule.problem());
        boolean[] rejected = plan.rejections(schedule.problem());
        schedule.getBatches().stream()
                .collect(Collectors.groupingBy(Batch::product, LinkedHashMap::new, Collectors.toList()))
                .forEach((product, batches) -> Placement.follow(
                        batches, orders[product.number], rejected, (batch, slot) -> variables.set(batch, "slot", slot)));
    }

    @Override
    public Optional<OrderPlan> read(Schedule schedule) {
        return Optional.of(schedule.plan());
    }
}

package dev.headstart.optaplanner.models.replenishment;

import static org.optaplanner.core.api.score.buildin.hardsoftlong.HardSoftLongScore.ONE_HARD;
import static org.optaplanner.core.api.score.buildin.hardsoftlong.HardSoftLongScore.ONE_SOFT;
import static org.optaplanner.core.api.score.stream.ConstraintCollectors.sumLong;

import dev.headstart.optaplanner.models.internal.RunningTotal;
import dev.headstart.replenishment.joint.CustomerGroup;
import dev.headstart.replenishment.joint.JointReplenishment;
import org.optaplanner.core.api.score.stream.Constraint;
import org.optaplanner.core.api.score.stream.ConstraintFactory;
import org.optaplanner.core.api.score.stream.ConstraintProvider;
import org.optaplanner.core.api.score.stream.uni.UniConstraintStream;

/**
 * The costs and rules of a {@link Schedule}. Lead times and order periods are in the value ranges, and each
 * {@link Ledger} rounds to packs and minimums.
 */
public final class ScheduleConstraints implements ConstraintProvider {
    /** For OptaPlanner. */
    public ScheduleConstraints() {}

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        UniConstraintStream<Batch> batches = factory.forEach(Batch.class);
        UniConstraintStream<Ledger> ledgers = batches.groupBy(
                        Batch::product, new RunningTotal<>(Ledger.Tally::new, Ledger.Tally::add, Ledger.Tally::ledger))
                .map((product, ledger) -> ledger);
        UniConstraintStream<Calendar.Totals> periods =
                ledgers.groupBy(new RunningTotal<>(Calendar::new, Calendar::add, Calendar::totals));
        UniConstraintStream<Batch> rejected = batches.filter(Batch::isRejected);
        return new Constraint[] {
            ledgers.penalizeLong(ONE_SOFT, ledger -> ledger.cost).asConstraint("item orders, holding and spend"),
            factory.forEach(Ledger.class)
                    .penalizeLong(ONE_SOFT, ledger -> ledger.cost)
                    .asConstraint("holding of items that need no order"),
            periods.penalizeLong(ONE_SOFT, Calendar.Totals::cost).asConstraint("joint and family orders"),
            rejected.penalizeLong(ONE_SOFT, ScheduleConstraints::penalty).asConstraint("penalties"),
            // Going short weighs more than the overload that it would avoid.
            ledgers.filter(ledger -> ledger.shortage > 0)
                    .penalizeLong(ONE_HARD, ledger -> 2 * ledger.shortage)
                    .asConstraint("shortage"),
            periods.penalizeLong(ONE_HARD, Calendar.Totals::overload).asConstraint("capacity"),
            periods.penalizeLong(ONE_HARD, Calendar.Totals::missingValue).asConstraint("minimum order value"),
            rejected.filter(batch -> batch.single().group().isPresent())
                    .groupBy(
                            ScheduleConstraints::group,
                            sumLong(batch -> batch.single().scaledWeight()))
                    .filter((group, weight) -> weight > group.scaledRejectionBudget())
                    .penalizeLong(ONE_HARD, (group, weight) -> weight - group.scaledRejectionBudget())
                    .asConstraint("rejection budget")
        };
    }

    private static long penalty(Batch batch) {
        return batch.product().scale.toScoreAtLeast(batch.single().penalty().orElse(0));
    }

    private static CustomerGroup group(Batch batch) {
        JointReplenishment problem = batch.product().problem;
        return problem.groups().get(problem.groupOf(batch.product().singles[batch.place()]));
    }
}

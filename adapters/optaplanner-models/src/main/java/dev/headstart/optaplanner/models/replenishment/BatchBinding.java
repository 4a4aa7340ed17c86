package dev.headstart.optaplanner.models.replenishment;

import dev.headstart.binding.ReplenishmentBinding;
import dev.headstart.binding.ScoreLevel;
import dev.headstart.binding.ScoreRelation;
import dev.headstart.problem.Quantities;
import dev.headstart.replenishment.joint.Item;
import java.util.OptionalDouble;

/**
 * The ready model for Headstart's moves. It knows nothing of the supplier's terms, families or rejections, and so
 * only approximates the score. The phase is better served by {@link ScheduleBinding}.
 */
public final class BatchBinding implements ReplenishmentBinding<Schedule, Batch, Slot, Item> {
    /** The binding. It has no state. */
    public BatchBinding() {}

    @Override
    public ScoreLevel costLevel() {
        return ScoreLevel.SOFT;
    }

    @Override
    public ScoreRelation relation() {
        return ScoreRelation.UNRELATED;
    }

    /** The slots without an order come after the horizon, where they are too late for any batch. */
    @Override
    public int number(Schedule schedule, Slot slot) {
        return slot.index() < 0 ? schedule.problem().periods() - 1 - slot.index() : slot.index();
    }

    @Override
    public Item item(Schedule schedule, Batch batch) {
        return batch.item();
    }

    /** The lead time is counted in: it is the last period in which the batch can be ordered. */
    @Override
    public int deadline(Schedule schedule, Batch batch) {
        return Math.max(0, batch.lastIndex());
    }

    @Override
    public double quantity(Schedule schedule, Batch batch) {
        return batch.quantity().doubleValue();
    }

    @Override
    public double orderCost(Schedule schedule, Slot slot) {
        return slot.index() < 0
                ? 0
                : schedule.scoreUnitsPerCost() * schedule.problem().orderCost().at(slot.index());
    }

    @Override
    public double itemOrderCost(Schedule schedule, Item item, Slot slot) {
        return slot.index() < 0
                ? 0
                : schedule.scoreUnitsPerCost() * item.orderCost().at(slot.index());
    }

    @Override
    public double holdingCost(Schedule schedule, Item item) {
        return schedule.scoreUnitsPerCost()
                * item.holdingCost().at(schedule.problem().periods() / 2);
    }

    @Override
    public OptionalDouble capacity(Schedule schedule, Slot slot) {
        return slot.index() < 0 || schedule.problem().capacity().isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                        Quantities.toDouble(schedule.problem().timeline().scaledCapacity(slot.index())));
    }
}

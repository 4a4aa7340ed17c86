package dev.headstart.optaplanner.models.replenishment;

import dev.headstart.problem.Quantities;
import dev.headstart.replenishment.joint.Demand;
import dev.headstart.replenishment.joint.Item;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.domain.entity.PlanningEntity;
import org.optaplanner.core.api.domain.entity.PlanningPin;
import org.optaplanner.core.api.domain.lookup.PlanningId;
import org.optaplanner.core.api.domain.valuerange.ValueRangeProvider;
import org.optaplanner.core.api.domain.variable.PlanningVariable;

/**
 * A quantity of one item that is ordered in one period: the planning entity. It is a period's net demand or a part of
 * it, a single demand, or an optional top-up towards a price break or the minimum order value.
 */
@PlanningEntity
public final class Batch {
    /** The place of a batch of net demand. */
    static final int NEED = -1;

    /** The place of a top-up. */
    static final int TOP_UP = -2;

    @PlanningId
    private Integer id;

    private Product product;
    private long quantity;
    private int place;
    private SlotRange range;
    private int lastIndex;

    @PlanningPin
    private boolean pinned;

    @PlanningVariable(valueRangeProviderRefs = "slots")
    private @Nullable Slot slot;

    @SuppressWarnings({"NullAway.Init", "unused"}) // For OptaPlanner's cloner, which sets every field.
    private Batch() {}

    Batch(int id, Product product, long quantity, int place, SlotRange range) {
        this.id = id;
        this.product = product;
        this.quantity = quantity;
        this.place = place;
        this.range = range;
        lastIndex = range.get(0).index();
    }

    /** What it is a batch of. */
    public Item item() {
        return product.item;
    }

    /** How much of it. */
    public BigDecimal quantity() {
        return Quantities.toDecimal(quantity);
    }

    /** The slots that it may take, the latest period first. */
    @ValueRangeProvider(id = "slots")
    public List<Slot> getPossibleSlots() {
        return range;
    }

    /** When it is ordered; null while that is undecided. */
    public @Nullable Slot getSlot() {
        return slot;
    }

    /** Sets when it is ordered. */
    public void setSlot(@Nullable Slot slot) {
        this.slot = slot;
    }

    /** Whether the solver must leave it as it is. */
    public boolean isPinned() {
        return pinned;
    }

    /** Sets whether the solver must leave it as it is. */
    public void setPinned(boolean pinned) {
        this.pinned = pinned;
    }

    Product product() {
        return product;
    }

    long scaledQuantity() {
        return quantity;
    }

    SlotRange range() {
        return range;
    }

    /** Its place among its product's single demands, or {@link #NEED} or {@link #TOP_UP}. */
    int place() {
        return place;
    }

    boolean isNeed() {
        return place == NEED;
    }

    /** The index of the last period in which it can be ordered; negative if there is none. */
    int lastIndex() {
        return lastIndex;
    }

    Demand single() {
        return product.single(place);
    }

    int slotIndex() {
        return slot == null ? Slot.NO_ORDER : slot.index();
    }

    boolean isRejected() {
        return slotIndex() == Slot.REJECTED;
    }

    @Override
    public String toString() {
        return Quantities.format(quantity) + " of " + product.item.id() + " (batch " + id + ")";
    }
}

package dev.headstart.optaplanner.models.packing;

import dev.headstart.packing.bins.Item;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.domain.entity.PlanningEntity;
import org.optaplanner.core.api.domain.entity.PlanningPin;
import org.optaplanner.core.api.domain.lookup.PlanningId;
import org.optaplanner.core.api.domain.variable.PlanningVariable;

/** One piece of an item: the planning entity. */
@PlanningEntity
public final class Piece {
    @PlanningId
    private Integer id;

    private Cargo cargo;

    @PlanningPin
    private boolean pinned;

    @PlanningVariable(valueRangeProviderRefs = "bins")
    private @Nullable Bin bin;

    @SuppressWarnings({"NullAway.Init", "unused"}) // For OptaPlanner's cloner, which sets every field.
    private Piece() {}

    Piece(int id, Cargo cargo) {
        this.id = id;
        this.cargo = cargo;
    }

    /** What it is a piece of. */
    public Item item() {
        return cargo.item;
    }

    /** The bin that holds it; null while that is undecided. */
    public @Nullable Bin getBin() {
        return bin;
    }

    /** Sets the bin that holds it. */
    public void setBin(@Nullable Bin bin) {
        this.bin = bin;
    }

    /** Whether the solver must leave it as it is. */
    public boolean isPinned() {
        return pinned;
    }

    /** Sets whether the solver must leave it as it is. */
    public void setPinned(boolean pinned) {
        this.pinned = pinned;
    }

    long[] scaledSize() {
        return cargo.size;
    }

    @Override
    public String toString() {
        return item().id() + " (piece " + id + ")";
    }
}

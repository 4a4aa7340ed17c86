package dev.headstart.optaplanner.models.replenishment;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** The slots of one batch, as a view that takes no room: a run of its product's periods, latest first, then others. */
final class SlotRange extends AbstractList<Slot> implements RandomAccess {
    private final Product product;
    private final int from;
    private final int to;
    private final List<Slot> others;

    /** The product's order periods between two indexes, both included. */
    SlotRange(Product product, int first, int last, List<Slot> others) {
        this.product = product;
        this.others = others;
        from = countBefore(first);
        to = Math.max(from, countBefore(last + 1));
    }

    private int countBefore(int index) {
        int found = Arrays.binarySearch(product.orderIndexes, index);
        return found >= 0 ? found : -found - 1;
    }

    int periodCount() {
        return to - from;
    }

    @Override
    public Slot get(int position) {
        return position < periodCount()
                ? product.slot(product.orderIndexes[to - 1 - position])
                : others.get(position - periodCount());
    }

    @Override
    public int size() {
        return periodCount() + others.size();
    }

    @Override
    public boolean contains(@Nullable Object value) {
        if (!(value instanceof Slot slot)) {
            return false;
        }
        return slot.index() < 0
                ? others.contains(slot)
                : Arrays.binarySearch(product.orderIndexes, from, to, slot.index()) >= 0;
    }
}

package dev.headstart.optaplanner.models.replenishment;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;

/** Finds the slots that bring whole batches as near to a plan as they can come. */
final class Placement {
    private Placement() {}

    /** Takes a batch whole out of the earliest order that it may use; its slot is "no order" if none has room. */
    static Slot claim(Batch batch, long[] left) {
        SlotRange range = batch.range();
        for (int position = range.periodCount() - 1; position >= 0; position--) {
            Slot slot = range.get(position);
            if (left[slot.index()] >= batch.scaledQuantity()) {
                left[slot.index()] -= batch.scaledQuantity();
                return slot;
            }
        }
        return batch.product().slot(Slot.NO_ORDER);
    }

    /**
     * Places the batches of one product, given in the order in which they were cut. A batch that must be ordered goes
     * with the order that brings its last unit; the others take what is left.
     */
    static void follow(List<Batch> batches, long[] orders, boolean[] rejected, BiConsumer<Batch, Slot> place) {
        long[] left = Arrays.copyOf(orders, orders.length);
        int index = 0;
        for (Batch batch : batches) {
            Product product = batch.product();
            if (batch.isNeed()) {
                long wanted = batch.scaledQuantity();
                for (; wanted > left[index] && index < left.length - 1; index++) {
                    wanted -= left[index];
                    left[index] = 0;
                }
                left[index] = Math.max(0, left[index] - wanted);
                Slot slot = product.slot(index);
                place.accept(batch, batch.range().contains(slot) ? slot : batch.range().get(0));
            } else if (batch.place() >= 0 && rejected[product.singles[batch.place()]]) {
                place.accept(batch, product.slot(Slot.REJECTED));
            } else {
                place.accept(batch, claim(batch, left));
            }
        }
    }
}

package dev.headstart.optaplanner.models.replenishment;

import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.OrderPlan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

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

    /** A slot for each batch of a schedule. */
    static Map<Batch, Slot> of(Schedule schedule, OrderPlan plan) {
        JointReplenishment problem = schedule.problem();
        long[][] orders = plan.scaledQuantities(problem);
        boolean[] rejected = plan.rejections(problem);
        Map<Batch, Slot> slots = new LinkedHashMap<>();
        schedule.getBatches().stream()
                .collect(Collectors.groupingBy(Batch::product, LinkedHashMap::new, Collectors.toList()))
                .forEach((product, batches) -> follow(batches, orders[product.number].clone(), rejected, slots));
        if (problem.capacity().isPresent()) {
            relieve(problem, slots);
        }
        return slots;
    }

    /**
     * Places the batches of one product, given as they were cut. A batch that must be ordered goes with the order that
     * brings its last unit; the others take what is left.
     */
    private static void follow(List<Batch> batches, long[] left, boolean[] rejected, Map<Batch, Slot> slots) {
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
                slots.put(
                        batch,
                        batch.range().contains(slot) ? slot : batch.range().get(0));
            } else if (batch.place() >= 0 && rejected[product.singles[batch.place()]]) {
                slots.put(batch, product.slot(Slot.REJECTED));
            } else {
                slots.put(batch, claim(batch, left));
            }
        }
    }

    /** Batches that the plan splits can overload an order. From the last order back, each hands its excess on. */
    private static void relieve(JointReplenishment problem, Map<Batch, Slot> slots) {
        TreeMap<Integer, List<Batch>> orders = new TreeMap<>();
        slots.forEach((batch, slot) ->
                orders.computeIfAbsent(slot.index(), index -> new ArrayList<>()).add(batch));
        orders.headMap(0).clear();
        for (Map.Entry<Integer, List<Batch>> order : orders.descendingMap().entrySet()) {
            Map.Entry<Integer, List<Batch>> earlier = orders.lowerEntry(order.getKey());
            long excess =
                    order.getValue().stream().mapToLong(Batch::scaledQuantity).sum()
                            - problem.timeline().scaledCapacity(order.getKey());
            while (earlier != null && excess > 0) {
                Batch batch = easiest(order.getValue(), earlier.getValue(), earlier.getKey(), excess);
                if (batch == null) {
                    break;
                }
                order.getValue().remove(batch);
                earlier.getValue().add(batch);
                slots.put(batch, batch.product().slot(earlier.getKey()));
                excess -= batch.scaledQuantity();
            }
        }
    }

    /** The batch nearest in size to the excess, of a product that the earlier order has already if there is one. */
    private static @Nullable Batch easiest(List<Batch> batches, List<Batch> earlier, int index, long excess) {
        Set<Product> ordered = earlier.stream().map(Batch::product).collect(Collectors.toSet());
        return batches.stream()
                .filter(batch -> batch.range().contains(batch.product().slot(index)))
                .min(Comparator.comparing((Batch batch) -> !ordered.contains(batch.product()))
                        .thenComparingLong(batch -> Math.abs(batch.scaledQuantity() - excess)))
                .orElse(null);
    }
}

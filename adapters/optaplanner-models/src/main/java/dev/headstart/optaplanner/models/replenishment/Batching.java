package dev.headstart.optaplanner.models.replenishment;

import dev.headstart.problem.InvalidInputException;
import dev.headstart.problem.Quantities;
import dev.headstart.replenishment.joint.Demand;
import dev.headstart.replenishment.joint.JointReplenishment;
import dev.headstart.replenishment.joint.PriceBreak;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Cuts the products' demand into the batches of one planning solution. */
final class Batching {
    private static final int MOST_BATCHES = 200_000;
    private static final int BATCHES_PER_LOAD = 10;
    private static final int MOST_PARTS = 100;
    private static final int MOST_TOP_UPS = 10;

    private final List<Batch> batches = new ArrayList<>();
    private final long largestBatch;

    Batching(JointReplenishment problem) {
        long[] capacities = IntStream.range(0, problem.periods())
                .mapToLong(problem.timeline()::scaledCapacity)
                .filter(capacity -> capacity > 0)
                .sorted()
                .toArray();
        largestBatch = capacities.length == 0 ? Quantities.LIMIT : capacities[capacities.length / 2] / BATCHES_PER_LOAD;
    }

    List<Batch> batches() {
        return batches;
    }

    /** Adds a product's batches, with no slots yet. */
    void addUndecided(Product product) {
        long[] needs = needs(product);
        for (int index = 0; index < needs.length; index++) {
            addNeed(product, index, needs[index]);
        }
        for (int place = 0; place < product.singles.length; place++) {
            addSingle(product, place);
        }
        topUps(product).forEach(quantity -> addTopUp(product, quantity));
    }

    /** Adds a product's batches, cut along the orders of a feasible plan so that they state it exactly. */
    void addOrdered(Product product, long[] orders, boolean[] rejected) {
        long[] left = orders.clone();
        long[] needs = needs(product);
        int placed = 0;
        for (int index = 0; index < needs.length; index++) {
            while (needs[index] > 0) {
                while (left[placed] == 0) {
                    placed++;
                }
                long part = Math.min(needs[index], left[placed]);
                for (Batch batch : addNeed(product, index, part)) {
                    batch.setSlot(product.slot(placed));
                }
                needs[index] -= part;
                left[placed] -= part;
            }
        }
        for (int place = 0; place < product.singles.length; place++) {
            Batch batch = addSingle(product, place);
            batch.setSlot(
                    rejected[product.singles[place]] ? product.slot(Slot.REJECTED) : Placement.claim(batch, left));
        }
        for (int index = 0; index < left.length; index++) {
            if (left[index] > 0) {
                addTopUp(product, left[index]).setSlot(product.slot(index));
            }
        }
        topUps(product).forEach(quantity -> addTopUp(product, quantity).setSlot(product.slot(Slot.NO_ORDER)));
    }

    /** What orders must newly bring by each period, apart from single demands; in whole packs where there are none. */
    private static long[] needs(Product product) {
        long[] needs = product.needs(product.due);
        long before = 0;
        for (int index = 0; index < needs.length; index++) {
            long total = product.singles.length == 0 ? product.inPacks(needs[index]) : needs[index];
            needs[index] = total - before;
            before = total;
        }
        return needs;
    }

    /** Under a capacity a need is cut into parts, in whole packs or units as far as it goes. */
    private List<Batch> addNeed(Product product, int due, long quantity) {
        int last = due - product.item.leadTime();
        SlotRange range = new SlotRange(product, 0, last, List.of());
        if (range.isEmpty() || (product.hasWindows && product.smallestOrder > 1)) {
            range = new SlotRange(product, 0, last, List.of(product.slot(Slot.NO_ORDER)));
        }
        long size = Math.max(largestBatch, quantity / MOST_PARTS + 1);
        long step = product.pack > 1 || size < Quantities.ONE ? product.pack : Quantities.ONE;
        size = Math.max(step, size - size % step);
        List<Batch> parts = new ArrayList<>();
        for (long left = quantity; left > 0; left -= size) {
            parts.add(add(product, Math.min(size, left), Batch.NEED, range));
        }
        return parts;
    }

    private Batch addSingle(Product product, int place) {
        Demand demand = product.single(place);
        List<Slot> others = demand.isRejectable()
                ? List.of(product.slot(Slot.NO_ORDER), product.slot(Slot.REJECTED))
                : List.of(product.slot(Slot.NO_ORDER));
        int leadTime = product.item.leadTime();
        SlotRange range =
                new SlotRange(product, demand.earliest() - 1 - leadTime, product.deadline(place) - leadTime, others);
        return add(product, demand.scaledQuantity(), place, range);
    }

    private Batch addTopUp(Product product, long quantity) {
        SlotRange range = new SlotRange(product, 0, product.due.length, List.of(product.slot(Slot.NO_ORDER)));
        return add(product, quantity, Batch.TOP_UP, range);
    }

    /** Sizes that double, and together reach the product's last price break, or the minimum order value by itself. */
    static LongStream topUps(Product product) {
        long lastBreak = product.item.priceBreaks().stream()
                .mapToLong(PriceBreak::scaledQuantity)
                .max()
                .orElse(0);
        double price = product.item.lowestPrice();
        double worthIt = price > 0 ? product.problem.minOrderValue() / price * Quantities.ONE : 0;
        long reach = (long) Math.min((double) Quantities.LIMIT, Math.max((double) lastBreak, worthIt));
        long step = product.pack > 1 ? product.pack : Quantities.ONE;
        long least = step * (1 + (reach >> MOST_TOP_UPS) / step);
        return LongStream.iterate(least, size -> size - least < reach, size -> 2 * size);
    }

    private Batch add(Product product, long quantity, int place, SlotRange range) {
        if (batches.size() == MOST_BATCHES) {
            throw new InvalidInputException("The OptaPlanner model has an entity for each batch of demand, and with "
                    + product.item + " there are more than its limit of " + MOST_BATCHES
                    + ". Maybe compare on fewer items or periods, or use solve.");
        }
        Batch batch = new Batch(batches.size(), product, quantity, place, range);
        batches.add(batch);
        return batch;
    }
}

package dev.headstart.optaplanner.models.replenishment;

import dev.headstart.problem.Quantities;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One product's orders and stock over the horizon, as its batches' slots imply them. Immutable.
 *
 * <p>An order is its batches, rounded up to the pack and the minimum, so those two rules always hold. What the rounding
 * adds is taken off later orders, unless the product has windows, which older goods cannot meet.
 */
final class Ledger {
    final Product product;
    /** The scaled quantities, by the index of the period of the order. */
    final long[] orders;
    /** Item orders, holding and extra spend, in score units. */
    final long cost;
    /** The scaled quantity that is missing. */
    final long shortage;

    /** Adds up batches by slot, as OptaPlanner moves them. */
    static final class Tally {
        private @Nullable Product product;
        private long[] wanted = {};
        private boolean[] rejected = {};

        /** Counts a batch, and returns how to take it back. */
        Runnable add(Batch batch) {
            if (product == null) {
                product = batch.product();
                wanted = new long[product.due.length];
                rejected = new boolean[product.singles.length];
            }
            int index = batch.slotIndex();
            long quantity = batch.scaledQuantity();
            if (index >= 0) {
                wanted[index] += quantity;
                return () -> wanted[index] -= quantity;
            }
            int place = batch.place();
            if (batch.isRejected()) {
                rejected[place] = true;
                return () -> rejected[place] = false;
            }
            return () -> {};
        }

        Ledger ledger() {
            return new Ledger(Objects.requireNonNull(product), wanted, rejected);
        }
    }

    /** The ledger of a product for which nothing is ordered or rejected. */
    static Ledger idle(Product product) {
        return new Ledger(product, new long[product.due.length], new boolean[product.singles.length]);
    }

    private Ledger(Product product, long[] wanted, boolean[] rejected) {
        this.product = product;
        orders = new long[wanted.length];
        int leadTime = product.item.leadTime();
        double lowestPrice = product.item.lowestPrice();
        double total = 0;
        long surplus = 0;
        long bought = 0;
        long stock = 0;
        long missing = 0;
        int place = 0;
        for (int index = 0; index < wanted.length; index++) {
            if (wanted[index] > surplus) {
                long quantity = Math.max(product.smallestOrder, product.inPacks(wanted[index] - surplus));
                orders[index] = quantity;
                bought += quantity;
                total += product.orderCost[index]
                        + (product.item.priceOfScaled(quantity) - lowestPrice) * Quantities.toDouble(quantity);
            }
            surplus = product.hasWindows ? 0 : surplus + orders[index] - wanted[index];
            stock += product.supply[index] - product.due[index] + (index < leadTime ? 0 : orders[index - leadTime]);
            for (; place < rejected.length && product.deadline(place) == index; place++) {
                stock -= rejected[place] ? 0 : product.single(place).scaledQuantity();
            }
            total += product.holdingCost[index] * ((double) Math.max(0, stock) * (1.0 / Quantities.ONE));
            missing = Math.max(missing, product.floor[index] - stock);
        }
        total += lowestPrice * Quantities.toDouble(Math.max(0, bought - product.netDemand));
        cost = product.scale.toScoreAtLeast(total);
        shortage = missing + (product.hasWindows ? missingInWindows(rejected) : 0);
    }

    /** By rising deadline, each demand with a window takes the oldest goods that it may. */
    private long missingInWindows(boolean[] rejected) {
        long[] unclaimed = product.supply.clone();
        for (int index = product.item.leadTime(); index < unclaimed.length; index++) {
            unclaimed[index] += orders[index - product.item.leadTime()];
        }
        long missing = 0;
        for (int place = 0; place < rejected.length; place++) {
            int earliest = product.single(place).earliest();
            long left =
                    rejected[place] || earliest == 1 ? 0 : product.single(place).scaledQuantity();
            for (int index = earliest - 1; left > 0 && index <= product.deadline(place); index++) {
                long rest = Math.max(0, left - unclaimed[index]);
                unclaimed[index] -= left - rest;
                left = rest;
            }
            missing += left;
        }
        return missing;
    }
}

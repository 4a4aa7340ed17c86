package dev.headstart.packing.bins;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What all the pieces are worth at one set of prices, and for each bin type at least what one bin can be worth. */
final class Valuation {
    final long needed;
    final long[] worths;
    /** What is left of the work that the searches were allowed. */
    final long workLeft;

    Valuation(BinPacking problem, int[] prices, long work) {
        List<PricedItem> items = PricedItem.merge(problem.items(), prices);
        long total = items.stream().mapToLong(item -> item.price * item.count).sum();
        Map<long[], Long> byCapacity = new TreeMap<>(Arrays::compare);
        problem.bins().forEach(bin -> byCapacity.put(bin.scaledCapacity(), total));
        WorthTable table = new WorthTable(items, problem.bins());
        long left = work;
        if (table.isAffordable()) {
            byCapacity.replaceAll((capacity, unknown) -> table.worth(capacity));
        } else {
            for (Map.Entry<long[], Long> entry : byCapacity.entrySet()) {
                WorthSearch search = new WorthSearch(items, entry.getKey(), left);
                entry.setValue(search.worth());
                left = search.workLeft();
            }
        }
        needed = total;
        workLeft = left;
        worths = problem.bins().stream()
                .mapToLong(bin -> byCapacity.getOrDefault(bin.scaledCapacity(), total))
                .toArray();
    }

    /** The bound of these prices alone. */
    double bound(BinPacking problem) {
        return Cover.leastCost(
                problem,
                BigInteger.valueOf(needed),
                Arrays.stream(worths).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new));
    }
}

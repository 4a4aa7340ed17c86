package dev.headstart.packing.bins;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What all the pieces are worth at one set of prices, and for each bin type at least what one bin can be worth. */
final class Valuation {
    /** Once the work is spent, bin types get the bound of a search's first step for this much more, and then none. */
    private static final long OVERDRAFT = 100_000_000;

    /** About what a type adds to the work of a {@link Cover}. */
    private static final long WORK_PER_TYPE = 500;

    final long needed;
    final long[] worths;
    /** What is left of the work that the searches were allowed. */
    final long workLeft;

    Valuation(BinPacking problem, int[] prices, long work, double tableWork) {
        List<PricedItem> items = PricedItem.merge(problem.items(), prices);
        long total = items.stream().mapToLong(item -> item.price * item.count).sum();
        Map<long[], Long> byCapacity = new TreeMap<>(Arrays::compare);
        problem.bins().forEach(bin -> byCapacity.put(bin.scaledCapacity(), total));
        WorthTable table = new WorthTable(items, problem.bins());
        long left = work;
        if (table.isAffordable(tableWork)) {
            byCapacity.replaceAll((capacity, unknown) -> table.worth(capacity));
        } else {
            for (Map.Entry<long[], Long> entry : byCapacity.entrySet()) {
                if (left < -OVERDRAFT) {
                    break;
                }
                WorthSearch search = new WorthSearch(items, entry.getKey(), left);
                entry.setValue(search.worth());
                left = search.workLeft() - items.size();
            }
        }
        needed = total;
        workLeft = left - WORK_PER_TYPE * problem.bins().size() - 10L * items.size() * problem.dimensions();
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

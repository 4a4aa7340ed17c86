package dev.headstart.packing.bins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Pieces of one size at one positive price. Prices and counts are below 2^31, and so is the sum of all counts. */
final class PricedItem {
    final long[] size;
    final long price;
    final int count;

    PricedItem(long[] size, long price, int count) {
        this.size = size;
        this.price = price;
        this.count = count;
    }

    /** The items that are worth anything, with those of equal size and price taken together. */
    static List<PricedItem> merge(List<Item> items, int[] prices) {
        List<PricedItem> priced = new ArrayList<>();
        for (int number = 0; number < prices.length; number++) {
            Item item = items.get(number);
            if (prices[number] > 0 && item.count() > 0) {
                priced.add(new PricedItem(item.scaledSize(), prices[number], item.count()));
            }
        }
        Comparator<PricedItem> order = Comparator.<PricedItem>comparingLong(item -> -item.price)
                .thenComparing(item -> item.size, Arrays::compare);
        priced.sort(order);
        List<PricedItem> merged = new ArrayList<>();
        for (PricedItem item : priced) {
            int last = merged.size() - 1;
            if (last >= 0 && order.compare(merged.get(last), item) == 0) {
                merged.set(last, new PricedItem(item.size, item.price, merged.get(last).count + item.count));
            } else {
                merged.add(item);
            }
        }
        return merged;
    }
}

package dev.headstart.impl.arrays;

import java.util.Arrays;

/** Sorts numbered things by a key, in place, with ties by number. The JDK can do this only on boxed values. */
public final class KeySort {
    private static final int SHORT = 20;

    private KeySort() {}

    /** The numbers 0 to {@code keys.length - 1} by rising key. */
    public static int[] order(double[] keys) {
        int[] items = new int[keys.length];
        Arrays.setAll(items, item -> item);
        sort(keys.clone(), items, 0, keys.length);
        return items;
    }

    /** Sorts a range of keys, none of them NaN, and moves the items with them. */
    public static void sort(double[] keys, int[] items, int from, int to) {
        sortFirst(keys, items, from, to, to);
    }

    /** As {@link #sort}, but only the places before {@code sortedTo} are put in order; the rest come after them. */
    public static void sortFirst(double[] keys, int[] items, int from, int to, int sortedTo) {
        while (to - from > SHORT && from < sortedTo) {
            int middle = partition(keys, items, from, to);
            if (middle - from < to - middle) {
                sortFirst(keys, items, from, middle, sortedTo);
                from = middle;
            } else {
                sortFirst(keys, items, middle, to, sortedTo);
                to = middle;
            }
        }
        for (int next = from + 1; from < sortedTo && next < to; next++) {
            double key = keys[next];
            int item = items[next];
            int place = next;
            for (; place > from && isBefore(key, item, keys[place - 1], items[place - 1]); place--) {
                keys[place] = keys[place - 1];
                items[place] = items[place - 1];
            }
            keys[place] = key;
            items[place] = item;
        }
    }

    /** Hoare's partition around a scattered pick, so that no regular pattern in the keys makes it slow. */
    private static int partition(double[] keys, int[] items, int from, int to) {
        long scattered = (((long) from * 31 + to) * 0x9E3779B97F4A7C15L) >>> 33;
        int pick = from + (int) (scattered % (to - from - 1));
        double key = keys[pick];
        int item = items[pick];
        swap(keys, items, from, pick);
        int low = from - 1;
        int high = to;
        while (true) {
            do {
                low++;
            } while (isBefore(keys[low], items[low], key, item));
            do {
                high--;
            } while (isBefore(key, item, keys[high], items[high]));
            if (low >= high) {
                return high + 1;
            }
            swap(keys, items, low, high);
        }
    }

    private static void swap(double[] keys, int[] items, int first, int second) {
        double key = keys[first];
        keys[first] = keys[second];
        keys[second] = key;
        int item = items[first];
        items[first] = items[second];
        items[second] = item;
    }

    private static boolean isBefore(double key, int item, double otherKey, int otherItem) {
        return key < otherKey || (key == otherKey && item < otherItem);
    }
}

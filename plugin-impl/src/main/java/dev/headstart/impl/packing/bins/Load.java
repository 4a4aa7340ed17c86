package dev.headstart.impl.packing.bins;

import java.util.Arrays;

/** What one bin of a type holds: entries of a kind and an amount, by rising kind. Immutable. */
final class Load {
    final int type;
    /** The kind in the high half and the amount in the low half. */
    private final long[] entries;

    private Load(int type, long[] entries) {
        this.type = type;
        this.entries = entries;
    }

    static Load empty(int type) {
        return new Load(type, new long[0]);
    }

    /** The load of the first entries of two lists, in which a kind may be repeated and an amount may be 0 or less. */
    static Load of(int type, int[] kinds, int[] amounts, int length) {
        long[] entries = new long[length];
        int kept = 0;
        for (int entry = 0; entry < length; entry++) {
            if (amounts[entry] > 0) {
                entries[kept++] = (long) kinds[entry] << Integer.SIZE | amounts[entry];
            }
        }
        Arrays.sort(entries, 0, kept);
        int merged = 0;
        for (int entry = 0; entry < kept; entry++) {
            if (merged > 0 && entries[merged - 1] >> Integer.SIZE == entries[entry] >> Integer.SIZE) {
                entries[merged - 1] += (int) entries[entry];
            } else {
                entries[merged++] = entries[entry];
            }
        }
        return new Load(type, merged == length ? entries : Arrays.copyOf(entries, merged));
    }

    int length() {
        return entries.length;
    }

    int kind(int entry) {
        return (int) (entries[entry] >> Integer.SIZE);
    }

    int amount(int entry) {
        return (int) entries[entry];
    }

    Load in(int otherType) {
        return new Load(otherType, entries);
    }

    /** The same with more pieces of a kind, or with fewer of one that it has. */
    Load plus(int kind, int pieces) {
        int place = -Arrays.binarySearch(entries, (long) kind << Integer.SIZE) - 1;
        boolean has = place < entries.length && kind(place) == kind;
        int amount = pieces + (has ? amount(place) : 0);
        int after = has ? place + 1 : place;
        long[] changed = Arrays.copyOf(entries, place + (amount > 0 ? 1 : 0) + entries.length - after);
        if (amount > 0) {
            changed[place++] = (long) kind << Integer.SIZE | amount;
        }
        System.arraycopy(entries, after, changed, place, entries.length - after);
        return new Load(type, changed);
    }

    /** The same without the pieces that exceed a demand. */
    Load within(int[] demand) {
        if (repeats(demand) > 0) {
            return this;
        }
        int[] kinds = new int[entries.length];
        int[] amounts = new int[entries.length];
        Arrays.setAll(kinds, this::kind);
        Arrays.setAll(amounts, entry -> Math.min(amount(entry), demand[kind(entry)]));
        return of(type, kinds, amounts, entries.length);
    }

    /** How many such bins a demand can fill. */
    int repeats(int[] demand) {
        int repeats = Integer.MAX_VALUE;
        for (int entry = 0; entry < entries.length; entry++) {
            repeats = Math.min(repeats, demand[kind(entry)] / amount(entry));
        }
        return repeats;
    }

    double worth(double[] prices) {
        double worth = 0;
        for (int entry = 0; entry < entries.length; entry++) {
            worth += prices[kind(entry)] * amount(entry);
        }
        return worth;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Load load && type == load.type && Arrays.equals(entries, load.entries);
    }

    @Override
    public int hashCode() {
        long hash = type;
        for (long entry : entries) {
            hash = (hash + entry + (entry >> 20)) * 0x9E3779B97F4A7C15L;
        }
        return Long.hashCode(hash);
    }
}

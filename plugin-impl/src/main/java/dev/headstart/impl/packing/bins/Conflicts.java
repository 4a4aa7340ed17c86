package dev.headstart.impl.packing.bins;

import dev.headstart.spi.Context;
import java.util.BitSet;

/** Finds many pieces of which no two fit one bin, greedily in the graph of conflicts. O(d n²). */
final class Conflicts {
    private Conflicts() {}

    /** Marks kinds that conflict with one another. Each either conflicts with itself too, or has only one piece. */
    static boolean[] clique(Instance instance, Context context) {
        boolean[] chosen = new boolean[instance.kinds];
        BitSet open = new BitSet();
        BitSet[] friends = new BitSet[instance.kinds];
        int[] degrees = new int[instance.kinds];
        for (int kind = 0; kind < instance.kinds; kind++) {
            if (context.shouldStop()) {
                return chosen;
            }
            friends[kind] = new BitSet();
            long[] room = instance.largest.clone();
            instance.take(kind, 1, room);
            open.set(kind, instance.counts[kind] == 1 || !instance.fits(kind, room));
            for (int other = 0; open.get(kind) && other < kind; other++) {
                if (open.get(other) && instance.fits(other, room)) {
                    friends[kind].set(other);
                    friends[other].set(kind);
                    degrees[kind] += instance.counts[other];
                    degrees[other] += instance.counts[kind];
                }
            }
        }
        while (!open.isEmpty()) {
            int loneliest = open.nextSetBit(0);
            for (int kind = loneliest; kind >= 0; kind = open.nextSetBit(kind + 1)) {
                if ((long) degrees[kind] * instance.counts[loneliest]
                        < (long) degrees[loneliest] * instance.counts[kind]) {
                    loneliest = kind;
                }
            }
            chosen[loneliest] = true;
            open.clear(loneliest);
            friends[loneliest].and(open);
            open.andNot(friends[loneliest]);
            friends[loneliest].stream()
                    .forEach(shut -> friends[shut].stream().forEach(kind -> degrees[kind] -= instance.counts[shut]));
        }
        return chosen;
    }
}

package dev.headstart.optaplanner.models.packing;

import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.Item;
import java.util.Arrays;

/** What the pieces of one item have in common. */
final class Cargo {
    final Item item;
    final long[] size;

    Cargo(BinPacking problem, int number) {
        item = problem.items().get(number);
        size = new long[problem.dimensions()];
        Arrays.setAll(size, dimension -> problem.scaledSize(number, dimension));
    }

    /** Adds pieces to a load, or takes them off. */
    static void add(long[] load, long[] size, int pieces) {
        for (int dimension = 0; dimension < load.length; dimension++) {
            load[dimension] += pieces * size[dimension];
        }
    }

    /** The sum of its sizes, each as a share of the largest piece's. */
    double bulk(long[] largestSize) {
        double bulk = 0;
        for (int dimension = 0; dimension < size.length; dimension++) {
            bulk += (double) size[dimension] / (double) Math.max(1, largestSize[dimension]);
        }
        return bulk;
    }
}

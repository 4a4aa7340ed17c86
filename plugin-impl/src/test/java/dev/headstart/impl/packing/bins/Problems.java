package dev.headstart.impl.packing.bins;

import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.BinType;
import dev.headstart.packing.bins.Item;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/** Random problems, and the optimum of tiny ones by a programme over subsets. */
public final class Problems {
    private Problems() {}

    /** Up to nine pieces, with zeros, repeats, scarce and free bins, and sizes of very different precision. */
    public static BinPacking tiny(SplittableRandom random) {
        int dimensions = Math.max(1, random.nextInt(4));
        int range = new int[] {10, 60, 1_000_000_000}[random.nextInt(3)];
        int decimals = random.nextInt(-2, 7);
        BinPacking.Builder builder = BinPacking.builder();
        for (int bin = Math.max(1, random.nextInt(4)); bin > 0; bin--) {
            BinType type = BinType.named("b" + bin)
                    .capacity(measure(random, dimensions, range * 6L / 10, range, decimals))
                    .cost(random.nextInt(4) > 0 ? random.nextInt(12) : random.nextDouble());
            builder.bin(random.nextBoolean() ? type : type.count(random.nextInt(6)));
        }
        List<BigDecimal> size = List.of();
        for (int left = random.nextInt(10), item = 0; left > 0; item++) {
            int count = Math.min(left, random.nextInt(4));
            boolean repeats = item > 0 && random.nextInt(6) == 0;
            size = repeats ? size : measure(random, dimensions, 0, range * 13L / 20, decimals);
            builder.item(Item.named("i" + item).size(size).count(count));
            left -= count;
        }
        return builder.build();
    }

    static List<BigDecimal> measure(SplittableRandom random, int dimensions, long least, long most, int decimals) {
        return random.longs(dimensions, least, most + 1)
                .mapToObj(value -> BigDecimal.valueOf(value, decimals))
                .toList();
    }

    /** Items that were cut from this many bins of capacity 1000 with nothing to spare, three from each. */
    static BinPacking.Builder triplets(int bins, int dimensions, SplittableRandom random) {
        BinPacking.Builder builder = BinPacking.builder();
        for (int bin = 0; bin < bins; bin++) {
            List<BigDecimal> first = measure(random, dimensions, 380, 490, 0);
            List<BigDecimal> second = measure(random, dimensions, 251, 259, 0);
            List<BigDecimal> third = new ArrayList<>();
            for (int dimension = 0; dimension < dimensions; dimension++) {
                third.add(BigDecimal.valueOf(1000).subtract(first.get(dimension).add(second.get(dimension))));
            }
            builder.item(Item.named("a" + bin).size(first))
                    .item(Item.named("b" + bin).size(second));
            builder.item(Item.named("c" + bin).size(third));
        }
        return builder;
    }

    /** Infinite if there is no plan. */
    public static double optimum(BinPacking problem) {
        List<List<BigDecimal>> pieces = new ArrayList<>();
        problem.items().forEach(item -> pieces.addAll(Collections.nCopies(item.count(), item.size())));
        double[] least = new double[1 << pieces.size()];
        Arrays.fill(least, 1, least.length, Double.POSITIVE_INFINITY);
        for (BinType bin : problem.bins()) {
            boolean[] fits = new boolean[least.length];
            for (int set = 0; set < fits.length; set++) {
                fits[set] = fits(pieces, set, bin.capacity());
            }
            for (int copy = 0; copy < bin.count().orElse(pieces.size()); copy++) {
                for (int set = least.length - 1; set > 0; set--) {
                    for (int part = set; part > 0; part = (part - 1) & set) {
                        least[set] = fits[part] ? Math.min(least[set], least[set - part] + bin.cost()) : least[set];
                    }
                }
            }
        }
        return least[least.length - 1];
    }

    private static boolean fits(List<List<BigDecimal>> pieces, int set, List<BigDecimal> capacity) {
        for (int dimension = 0; dimension < capacity.size(); dimension++) {
            BigDecimal room = capacity.get(dimension);
            for (int piece = 0; piece < pieces.size(); piece++) {
                room = (set >> piece & 1) == 0
                        ? room
                        : room.subtract(pieces.get(piece).get(dimension));
            }
            if (room.signum() < 0) {
                return false;
            }
        }
        return true;
    }
}

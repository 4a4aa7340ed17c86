package dev.headstart.impl.packing.bins;

import dev.headstart.packing.bins.BinPacking;
import dev.headstart.packing.bins.BinType;
import dev.headstart.spi.Applicability;
import dev.headstart.spi.Context;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A problem in the form that the algorithms share. Items of equal size are one kind, and equal bins one type. Kinds
 * are numbered by falling bulk, a weighted sum of the sizes. Sizes are whole multiples of their dimension's step.
 */
final class Instance {
    final BinPacking problem;
    final int dimensions;
    final int kinds;
    final int types;
    final long[] steps;
    final long[][] sizes;
    final int[] counts;
    final double[] bulks;
    final long[][] capacities;
    final double[] costs;
    /** An unlimited supply is the number of pieces. */
    final int[] supplies;
    /** The largest capacity in each dimension, and at least 1. */
    final long[] largest;
    /** For each kind, the numbers of its items in the problem. */
    final int[][] itemsOfKind;
    /** For each type, the numbers of its bins in the problem. */
    final int[][] binsOfType;
    /** The prices of a step of each dimension that give the best bound on totals. */
    final double[] resourcePrices;

    private final double[] weights;

    private Instance(BinPacking problem) {
        this.problem = problem;
        dimensions = problem.dimensions();
        steps = new long[dimensions];
        long[][] itemSizes = reducedSizes();
        binsOfType = groupBins();
        types = binsOfType.length;
        capacities = Arrays.stream(binsOfType).map(bins -> capacity(bins[0])).toArray(long[][]::new);
        costs = Arrays.stream(binsOfType)
                .mapToDouble(bins -> problem.bins().get(bins[0]).cost())
                .toArray();
        supplies = Arrays.stream(binsOfType).mapToInt(this::supply).toArray();
        largest = new long[dimensions];
        Arrays.fill(largest, 1);
        for (long[] capacity : capacities) {
            Arrays.setAll(largest, dimension -> Math.max(largest[dimension], capacity[dimension]));
        }
        double[] totals = new double[dimensions];
        for (int item = 0; item < itemSizes.length; item++) {
            for (int dimension = 0; dimension < dimensions; dimension++) {
                totals[dimension] += (double) itemSizes[item][dimension] * count(item);
            }
        }
        ResourceBalance balance = new ResourceBalance(totals, capacities, costs, supplies, largest);
        resourcePrices = balance.prices();
        weights = balance.weights(resourcePrices);
        double[] itemBulks = Arrays.stream(itemSizes).mapToDouble(this::bulk).toArray();
        itemsOfKind = group(IntStream.range(0, itemSizes.length).filter(item -> count(item) > 0), (first, second) -> {
            int order = Double.compare(itemBulks[second], itemBulks[first]);
            return order != 0 ? order : Arrays.compare(itemSizes[second], itemSizes[first]);
        });
        kinds = itemsOfKind.length;
        sizes = new long[kinds][];
        counts = new int[kinds];
        bulks = new double[kinds];
        for (int kind = 0; kind < kinds; kind++) {
            sizes[kind] = itemSizes[itemsOfKind[kind][0]];
            bulks[kind] = itemBulks[itemsOfKind[kind][0]];
            for (int item : itemsOfKind[kind]) {
                counts[kind] += count(item);
            }
        }
    }

    static Instance of(BinPacking problem, Context context) {
        return context.shared(Instance.class, () -> new Instance(problem));
    }

    /** The number of bins in supply that differ in capacity or cost. */
    static long differentBins(BinPacking problem) {
        return problem.bins().stream()
                .filter(bin -> bin.count().orElse(1) > 0)
                .map(bin -> List.of(bin.cost(), bin.capacity()))
                .distinct()
                .count();
    }

    /** Whether an algorithm applies that takes up to this many different sizes. */
    static Applicability hasFewSizes(BinPacking problem, int most) {
        Set<List<BigDecimal>> sizes = new HashSet<>();
        for (int item = 0;
                problem.items().size() > most && item < problem.items().size();
                item++) {
            if (problem.items().get(item).count() > 0
                    && sizes.add(problem.items().get(item).size())
                    && sizes.size() > most) {
                return Applicability.no("The number of different sizes is past its limit of " + most
                        + ". Maybe round the sizes up to fewer values.");
            }
        }
        return Applicability.applies();
    }

    private int count(int item) {
        return problem.items().get(item).count();
    }

    private long[][] reducedSizes() {
        long[][] reduced = new long[problem.items().size()][dimensions];
        for (int dimension = 0; dimension < dimensions; dimension++) {
            long step = 0;
            for (int item = 0; item < reduced.length; item++) {
                step = divisor(step, count(item) == 0 ? 0 : problem.scaledSize(item, dimension));
            }
            steps[dimension] = step == 0 ? Long.MAX_VALUE : step;
            for (int item = 0; item < reduced.length; item++) {
                reduced[item][dimension] = problem.scaledSize(item, dimension) / steps[dimension];
            }
        }
        return reduced;
    }

    private static long divisor(long first, long second) {
        return first == 0 ? second : divisor(second % first, first);
    }

    private long[] capacity(int bin) {
        long[] capacity = new long[dimensions];
        Arrays.setAll(capacity, dimension -> problem.scaledCapacity(bin, dimension) / steps[dimension]);
        return capacity;
    }

    private int[][] groupBins() {
        List<BinType> bins = problem.bins();
        return group(
                IntStream.range(0, bins.size())
                        .filter(bin -> bins.get(bin).count().orElse(1) > 0),
                Comparator.<Integer>comparingDouble(bin -> bins.get(bin).cost())
                        .thenComparing(this::capacity, Arrays::compare));
    }

    private int supply(int[] bins) {
        long supply = 0;
        for (int bin : bins) {
            supply += problem.bins().get(bin).count().orElse(Integer.MAX_VALUE);
        }
        return (int) Math.min(supply, problem.pieceCount());
    }

    /** Sorts numbers, and puts those that compare as equal together. */
    private static int[][] group(IntStream numbers, Comparator<Integer> order) {
        int[] sorted = numbers.boxed().sorted(order).mapToInt(Integer::intValue).toArray();
        List<int[]> groups = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= sorted.length; to++) {
            if (to == sorted.length || order.compare(sorted[from], sorted[to]) != 0) {
                groups.add(Arrays.copyOfRange(sorted, from, to));
                from = to;
            }
        }
        return groups.toArray(int[][]::new);
    }

    /** The weighted sum of a size or a room. It never falls when one of the terms rises. */
    double bulk(long[] size) {
        double bulk = 0;
        for (int dimension = 0; dimension < dimensions; dimension++) {
            bulk += weights[dimension] * (double) size[dimension];
        }
        return bulk;
    }

    boolean isLimited(int type) {
        return supplies[type] < problem.pieceCount();
    }

    boolean fits(int kind, long[] room) {
        long[] size = sizes[kind];
        for (int dimension = 0; dimension < size.length; dimension++) {
            if (size[dimension] > room[dimension]) {
                return false;
            }
        }
        return true;
    }

    /** How many pieces of a kind fit a room, up to the number available. */
    int copies(int kind, long[] room, int available) {
        long[] size = sizes[kind];
        long copies = available;
        for (int dimension = 0; dimension < size.length; dimension++) {
            if (size[dimension] > room[dimension]) {
                return 0;
            }
            if (copies > 1 && size[dimension] > 0) {
                copies = Math.min(copies, room[dimension] / size[dimension]);
            }
        }
        return (int) copies;
    }

    /** Takes pieces out of a room, or gives them back if their number is negative. */
    void take(int kind, int pieces, long[] room) {
        long[] size = sizes[kind];
        for (int dimension = 0; dimension < size.length; dimension++) {
            room[dimension] -= size[dimension] * pieces;
        }
    }

    /** Whether a load's pieces fit a bin of a type, in exact arithmetic. */
    boolean holds(int type, Load load) {
        long[] room = capacities[type].clone();
        for (int entry = 0; entry < load.length(); entry++) {
            if (copies(load.kind(entry), room, load.amount(entry)) < load.amount(entry)) {
                return false;
            }
            take(load.kind(entry), load.amount(entry), room);
        }
        return true;
    }
}

package dev.headstart.packing.bins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * At least the worth of the best pattern for one capacity, by branch and bound in whole numbers. The answer is exact
 * unless the work runs out; each branch that is then left open counts with its bound.
 *
 * <p>Bounds come from one surrogate constraint: a piece's bulk is a weighted sum of its sizes, each rounded down, so
 * the bulks of pieces that fit a room add up to at most the room's bulk. Any weights from 0 up are valid.
 */
final class WorthSearch {
    private static final int DEEPEST = 200;
    private static final int TUNING_ROUNDS = 12;
    /** A capacity's bulk is about this at most, so that a bulk times a price fits a long. */
    private static final double FULL_BULK = 0x1p30;

    private static final int SIZE_BITS = 20;

    @SuppressWarnings("ArrayRecordComponent") // never compared, and the size is never changed
    private record Choice(long[] size, long price, int count, long bulk) {}

    private final long[] room;
    private final int[] shifts;
    private final long[] weights;
    private final List<Choice[]> levels = new ArrayList<>();
    private Choice[] choices;
    private long workLeft;
    private long best;

    WorthSearch(List<PricedItem> items, long[] capacity, long work) {
        room = capacity.clone();
        workLeft = work;
        shifts = new int[room.length];
        weights = new long[room.length];
        int bits = room.length == 1 ? 30 : SIZE_BITS;
        Arrays.setAll(shifts, dimension -> Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(room[dimension]) - bits));
        choices = items.stream()
                .filter(item -> Measures.fits(item.size, room))
                .map(item -> new Choice(item.size, item.price, Measures.copies(item.size, room, item.count), 0))
                .toArray(Choice[]::new);
    }

    long workLeft() {
        return workLeft;
    }

    long worth() {
        tuneWeights();
        explore(choices, choices.length, 0, 0);
        return best;
    }

    /** Shifts weight to the dimensions that the best fractional pattern overloads, and keeps the tightest weights. */
    private void tuneWeights() {
        double[] shares = new double[room.length];
        Arrays.fill(shares, 1);
        double[] tightest = shares.clone();
        long least = Long.MAX_VALUE;
        for (int round = 0; room.length > 1 && round < TUNING_ROUNDS && workLeft > 0; round++) {
            weigh(shares);
            long hope = hope(choices, 0, choices.length, bulk(room));
            if (hope < least) {
                least = hope;
                tightest = shares.clone();
            }
            double[] loads = fractionalLoads();
            for (int dimension = 0; dimension < room.length; dimension++) {
                shares[dimension] *= 1 + (Math.min(2, loads[dimension]) - 1) * 2 / (round + 3);
            }
        }
        weigh(tightest);
    }

    private double[] fractionalLoads() {
        double[] loads = new double[room.length];
        double left = (double) bulk(room);
        for (int index = 0; index < choices.length && left > 0; index++) {
            Choice choice = choices[index];
            double pieces = Math.min(choice.count(), left / (double) choice.bulk());
            left -= pieces * (double) choice.bulk();
            for (int dimension = 0; dimension < room.length; dimension++) {
                loads[dimension] += pieces * (double) choice.size()[dimension] / (double) Math.max(1, room[dimension]);
            }
        }
        return loads;
    }

    /** Sets the bulks, and sorts by falling price for each unit of bulk, compared exactly. */
    private void weigh(double[] shares) {
        double total = Arrays.stream(shares).sum();
        for (int dimension = 0; dimension < room.length; dimension++) {
            long full = Math.max(1, room[dimension] >> shifts[dimension]);
            weights[dimension] = (long) (FULL_BULK * shares[dimension] / total / (double) full);
        }
        for (int index = 0; index < choices.length; index++) {
            Choice choice = choices[index];
            choices[index] = new Choice(choice.size(), choice.price(), choice.count(), bulk(choice.size()));
        }
        Arrays.sort(
                choices, (first, second) -> Long.compare(second.price() * first.bulk(), first.price() * second.bulk()));
        workLeft -= 20L * choices.length;
    }

    private long bulk(long[] size) {
        long bulk = 0;
        for (int dimension = 0; dimension < size.length; dimension++) {
            bulk += (size[dimension] >> shifts[dimension]) * weights[dimension];
        }
        return bulk;
    }

    /** The most that these choices give in a room of this bulk if the last piece may be cut. */
    private long hope(Choice[] open, int from, int to, long space) {
        long worth = 0;
        for (int index = from; index < to; index++) {
            Choice choice = open[index];
            workLeft--;
            if (choice.bulk() * choice.count() > space) {
                return worth + choice.price() * space / choice.bulk();
            }
            space -= choice.bulk() * choice.count();
            worth += choice.price() * choice.count();
        }
        return worth;
    }

    /** Tries each open choice, all of which fit the room, as the next one in the pattern. */
    private void explore(Choice[] open, int count, int depth, long worth) {
        best = Math.max(best, worth);
        long space = bulk(room);
        for (int index = 0; index < count; index++) {
            Choice choice = open[index];
            long hope = worth + hope(open, index, count, space);
            if (hope <= best) {
                return;
            }
            for (int pieces = Measures.copies(choice.size(), room, choice.count()); pieces > 0; pieces--) {
                if (workLeft <= 0 || depth == DEEPEST) {
                    best = Math.max(best, hope);
                    return;
                }
                long gained = worth + choice.price() * pieces;
                if (gained + hope(open, index + 1, count, space - choice.bulk() * pieces) <= best) {
                    break; // fewer pieces only make room for choices that give less for their bulk
                }
                Measures.take(choice.size(), room, pieces);
                descend(open, index + 1, count, depth, gained);
                Measures.take(choice.size(), room, -pieces);
            }
        }
    }

    private void descend(Choice[] open, int from, int to, int depth, long worth) {
        if (levels.size() == depth) {
            levels.add(new Choice[to - from]);
        } else if (levels.get(depth).length < to - from) {
            levels.set(depth, new Choice[choices.length]);
        }
        Choice[] fitting = levels.get(depth);
        int count = 0;
        for (int index = from; index < to; index++) {
            if (Measures.fits(open[index].size(), room)) {
                fitting[count++] = open[index];
            }
        }
        workLeft -= to - from + room.length;
        explore(fitting, count, depth + 1, worth);
    }
}

package dev.headstart.packing.bins;

import dev.headstart.internal.DirectedSum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Tries every packing of a small problem: each piece goes into a bin that is open, or into a new one. */
final class EnumerationCheck {
    private static final int MOST_PIECES = 40;

    private final List<BinType> bins;
    private final List<long[]> pieces = new ArrayList<>();
    private final int[] supplies;
    private final List<long[]> rooms = new ArrayList<>();
    private double best = Double.POSITIVE_INFINITY;
    private final int stepsPerFit;
    private long workLeft;

    private EnumerationCheck(BinPacking problem, long work) {
        workLeft = work;
        bins = problem.bins().stream()
                .sorted(Comparator.comparingDouble(BinType::cost))
                .toList();
        stepsPerFit = Measures.stepsPerFit(problem.dimensions());
        supplies = bins.stream().mapToInt(problem::supply).toArray();
        double[] totals = new double[problem.dimensions()];
        for (Item item : problem.items()) {
            for (int piece = 0; piece < item.count(); piece++) {
                pieces.add(item.scaledSize());
                Arrays.setAll(totals, dimension -> totals[dimension] + (double) item.scaledSize()[dimension]);
            }
        }
        pieces.sort(
                Comparator.<long[]>comparingDouble(size -> -share(size, totals)).thenComparing(Arrays::compare));
    }

    private static double share(long[] size, double[] totals) {
        double share = 0;
        for (int dimension = 0; dimension < size.length; dimension++) {
            share += (double) size[dimension] / Math.max(1, totals[dimension]);
        }
        return share;
    }

    /** At most the optimum, which is infinite if no packing exists; 0 if the problem is too large to tell. */
    static double leastCost(BinPacking problem, long work) {
        if (problem.pieceCount() > MOST_PIECES) {
            return 0;
        }
        EnumerationCheck check = new EnumerationCheck(problem, work);
        check.place(0, 0, 0);
        return check.isSpent() ? 0 : check.best;
    }

    private boolean isSpent() {
        return workLeft < 0;
    }

    /** Equal pieces are interchangeable, so none goes into an earlier bin than the one before it did. */
    private void place(int piece, int previousBin, double cost) {
        if (piece == pieces.size()) {
            best = Math.min(best, cost);
            return;
        }
        long[] size = pieces.get(piece);
        int open = rooms.size();
        int first = piece > 0 && Arrays.equals(size, pieces.get(piece - 1)) ? previousBin : 0;
        workLeft -= (long) stepsPerFit * (open + bins.size());
        for (int bin = first; bin < open && cost < best && !isSpent(); bin++) {
            long[] room = rooms.get(bin);
            if (Measures.fits(size, room)) {
                Measures.take(size, room, 1);
                place(piece + 1, bin, cost);
                Measures.take(size, room, -1);
            }
        }
        for (int type = 0; type < supplies.length && !isSpent(); type++) {
            double raised = DirectedSum.differenceBelow(cost, -bins.get(type).cost());
            long[] capacity = bins.get(type).scaledCapacity();
            if (raised < best && supplies[type] > 0 && Measures.fits(size, capacity)) {
                supplies[type]--;
                rooms.add(capacity.clone());
                Measures.take(size, rooms.get(open), 1);
                place(piece + 1, open, raised);
                rooms.remove(open);
                supplies[type]++;
            }
        }
    }
}
